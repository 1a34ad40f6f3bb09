package dev.arcbreak.rank.table;

import static dev.arcbreak.rank.table.Sheet.where;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells how places or scores are laid out: by the headings, or by the way that places run. */
final class MarkShapes {
  private MarkShapes() {}

  /** In a grid, unlike a long table, the column that names the rows has each name once. */
  static List<Fit> ofLongTable(Fit fit) {
    Column item = fit.of("item").get(0);
    List<Column> keys = new ArrayList<>(fit.of("contest"));
    boolean grouped = keys.stream().anyMatch(key -> key.values().size() < key.cells().size());
    boolean repeated = item.hasRepeats();
    // The first rows may all belong to the first contest, or to the first item.
    boolean isLong = fit.of("values").size() == 1 ? grouped || repeated : grouped && repeated;
    if (!isLong && !(fit.isGiven("item") && fit.isGiven("contest"))) {
      return List.of();
    } else if (!fit.isGiven("contest")) {
      // A date, which is in no place of that list, comes last.
      keys.sort(Comparator.comparingInt(key -> Vocabulary.EVENT.placeOf(key.heading()) & 0xffff));
    }
    boolean headed = item.says(Vocabulary.ITEM, Vocabulary.NAME, Vocabulary.GROUP);
    return fit.with("contest", keys).evidentIf(headed || fit.isGiven("item"));
  }

  /** A column whose heading names no contest may still tell them apart, which is only offered. */
  static List<Fit> ofAnyKey(Fit fit) {
    Column item = fit.of("item").get(0);
    Column key = fit.of("contest").get(0);
    boolean grouped = key.values().size() < key.cells().size() && item.hasRepeats();
    return grouped && !key.shares(item) ? List.of(fit) : List.of();
  }

  static List<Fit> ofItems(Fit fit) {
    Column item = fit.of("item").get(0);
    List<Column> values = fit.of("values");
    boolean headed = item.says(Vocabulary.ITEM);
    if (fit.isGiven("item")) {
      return fit.evidentIf(true);
    } else if (item.hasRepeats()
        || !values.stream().allMatch(Marks::fill)
        || !(headed || fit.spare(c -> c.isText() && c.shares(item)).isEmpty())) {
      return List.of();
    }
    boolean across = runAcross(fit, values);
    boolean down = runDown(fit, values);
    boolean asked = !questions(fit.sample().columns()).isEmpty();
    boolean stamped = fit.sample().columns().stream().anyMatch(c -> c.isHeaded(Vocabulary.STAMP));
    // Teams can be the voters, which places that run the other way show.
    boolean turned = across && !down && Math.min(fit.sample().rows().size(), values.size()) > 2;
    boolean ofGames = !fit.spare(c -> c.isHeaded(Vocabulary.WINNER) && c.shares(item)).isEmpty();
    if (turned || ofGames || (stamped && (across || asked)) || fit.sample().header().isEmpty()) {
      return fit.evidentIf(false);
    }
    boolean named =
        !item.isHeaded(Vocabulary.EVENT, Vocabulary.STAMP)
            && (item.says(Vocabulary.NAME) || fit.spare(ContestSchemas::holdsNames).isEmpty());
    boolean measures = !asked && values.stream().allMatch(MarkShapes::namesAContest);
    boolean places = down && !across && values.size() > 1;
    boolean group = item.isHeaded(Vocabulary.GROUP);
    return fit.evidentIf(headed || group || (named && (measures || places)));
  }

  static List<Fit> ofContests(Fit fit) {
    List<Column> all = where(fit.of("values"), column -> !column.heading().isEmpty());
    List<Column> labels = where(fit.sample().columns(), ContestSchemas::holdsNames);
    boolean told = fit.has("contest") || fit.isGiven("contest");
    Fit labelled = told || labels.isEmpty() ? fit : fit.with("contest", labels.subList(0, 1));
    if (all.isEmpty() || all.stream().anyMatch(labels::contains)) {
      return List.of();
    }
    List<Fit> fits = new ArrayList<>();
    for (List<Column> items : fit.isGiven("values") ? List.of(all) : itemSets(fit, all)) {
      boolean bare = fit.isGiven("values") || items.stream().noneMatch(Column::isNumber);
      boolean places = runAcross(fit, items) && (labels.isEmpty() || !runDown(fit, items));
      boolean asked = Vocabulary.ORDERING.isIn(FormHeading.questionOf(items.get(0)));
      boolean evident = told || places || asked || (labels.isEmpty() && bare);
      List<Column> counts = where(fit.of("weight"), column -> !items.contains(column));
      fits.addAll(labelled.with("values", items).with("weight", counts).evidentIf(evident));
    }
    return fits;
  }

  /**
   * The columns of each ranking question. A form may ask for other numbers beside the ranks, and an
   * item may be called Size or Weight, so columns that hold places together are preferred.
   */
  private static List<List<Column>> itemSets(Fit fit, List<Column> all) {
    List<List<Column>> questions = questions(all);
    List<List<Column>> ranked = questions.stream().filter(q -> runAcross(fit, q)).toList();
    if (!questions.isEmpty()) {
      return ranked.isEmpty() ? questions : ranked;
    }
    List<Column> marks = where(all, Marks::fill);
    List<Column> counts = fit.isGiven("weight") ? List.of() : fit.of("weight");
    var counted = where(fit.sample().columns(), c -> marks.contains(c) || counts.contains(c));
    List<Column> contests = where(marks, ContestSchemas::mayBeAContest);
    Predicate<String> mayBePlace = cell -> Decimals.wholeNumber(cell) <= contests.size();
    List<Column> small = where(contests, column -> column.mostly(mayBePlace));
    var sets = Stream.of(marks, counted, contests, small.size() > 2 ? small : contests);
    List<Column> items = sets.filter(set -> runAcross(fit, set)).findFirst().orElse(contests);
    return items.size() > 1 ? List.of(items) : List.of();
  }

  /** The columns of each question of a form, as in {@code Rank the lunches [Soup]}. */
  private static List<List<Column>> questions(List<Column> columns) {
    Map<String, List<Column>> byText = new LinkedHashMap<>();
    for (Column column :
        where(columns, c -> !FormHeading.of(c.heading()).item().equals(c.heading()))) {
      byText.computeIfAbsent(FormHeading.questionOf(column), text -> new ArrayList<>()).add(column);
    }
    byText.values().removeIf(lines -> lines.size() < 2 || lines.stream().noneMatch(Marks::fill));
    return List.copyOf(byText.values());
  }

  private static boolean namesAContest(Column column) {
    return isNumberedEvent(column) || Direction.named(column.heading()) != Direction.UNSTATED;
  }

  /** Tells whether a column is headed as {@code Judge 3} is. */
  static boolean isNumberedEvent(Column column) {
    String event = column.heading().replaceFirst("(?<!\\d)\\d++$", "");
    return !event.equals(column.heading()) && Vocabulary.EVENT.names(event);
  }

  private static boolean runAcross(Fit fit, List<Column> columns) {
    return columns.size() > 1 && Marks.arePlaces(firstRows(fit.sample(), columns));
  }

  private static boolean runDown(Fit fit, List<Column> columns) {
    return Marks.arePlaces(Marks.turned(firstRows(fit.sample(), columns), columns.size()));
  }

  /** The first rows' values without any totals; what is no mark counts as absent. */
  private static List<double[]> firstRows(Sample sample, List<Column> columns) {
    Decimals decimals = sample.table().decimals(sample.reading().decimalMark());
    List<double[]> marks = new ArrayList<>();
    for (Column column : columns) {
      marks.add(column.cells().stream().mapToDouble(cell -> markIn(cell, decimals)).toArray());
    }
    List<double[]> rows = Marks.turned(marks, sample.rows().size());
    return Marks.dataRows(sample.column(0).cells(), rows).mapToObj(rows::get).toList();
  }

  private static double markIn(String cell, Decimals decimals) {
    try {
      return Marks.valueOf(cell, decimals);
    } catch (IllegalArgumentException reportedWhenTheRowIsRead) {
      return Marks.ABSENT;
    }
  }
}
