package dev.arcbreak.rank.contests;

import static dev.arcbreak.rank.contests.ContestSchemas.ALL_MARKS;
import static dev.arcbreak.rank.contests.ContestSchemas.COUNT;
import static dev.arcbreak.rank.contests.ContestSchemas.ITEM;
import static dev.arcbreak.rank.contests.ContestSchemas.VOTER;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells how places or scores are laid out: by the headings, or by the way that places run. */
final class MarkShapes {
  private MarkShapes() {}

  /** In a grid, unlike a long table, the column that names the rows has each name once. */
  static List<Fit> ofLongTable(Sample sample, Match match) {
    Column item = match.of(ITEM).get(0);
    List<Column> keys = match.filled().get(1);
    boolean told = sample.reading().has("contest");
    boolean grouped = keys.stream().anyMatch(key -> key.values().size() < key.cells().size());
    boolean keyed = told || match.of(ContestSchemas.ANY_CONTEST).isEmpty();
    // The first rows may all belong to the first contest, or to the first item.
    boolean isLong =
        (keyed && match.filled().get(2).size() == 1)
            ? grouped || Sheet.hasRepeats(item)
            : grouped && Sheet.hasRepeats(item) && (keyed || !keys.get(0).shares(item));
    boolean given = sample.reading().has("item");
    boolean headed =
        given || Stream.of(Vocabulary.ITEM, Vocabulary.NAME, Vocabulary.GROUP).anyMatch(item::says);
    // A date, which is in no place of that list, comes last.
    List<Column> sorted =
        keys.stream()
            .sorted(
                Comparator.comparingInt(
                    key -> told ? 0 : Vocabulary.EVENT.placeOf(key.heading()) & 0xffff))
            .toList();
    return isLong || (told && given)
        ? List.of(
            new Fit(
                ContestSchemas.with(match, match.schema().roles().get(1), sorted), headed && keyed))
        : List.of();
  }

  static List<Fit> ofItems(Sample sample, Match match) {
    Column item = match.of(ITEM).get(0);
    List<Column> columns = match.filled().get(1);
    if (sample.reading().has("item")) {
      return List.of(new Fit(match, true));
    } else if (Sheet.hasRepeats(item)
        || !columns.stream().allMatch(Marks::fill)
        || (!item.says(Vocabulary.ITEM)
            && sample.columns().stream().anyMatch(c -> c.isText() && c.shares(item)))) {
      return List.of();
    }
    List<double[]> rows = firstRows(sample, columns);
    boolean across = columns.size() > 1 && Marks.arePlaces(rows);
    boolean down = Marks.arePlaces(Marks.turned(rows, columns.size()));
    boolean form = isForm(sample) && (across || !questions(columns).isEmpty());
    boolean voters = Sheet.isHeaded(item, Vocabulary.EVENT, Vocabulary.STAMP);
    boolean alone = sample.columns().stream().filter(ContestSchemas::holdsNames).count() == 1;
    boolean measures =
        questions(columns).isEmpty()
            && columns.stream()
                .allMatch(
                    c -> isNumberedEvent(c) || Direction.named(c.heading()) != Direction.UNSTATED);
    boolean headed = item.says(Vocabulary.ITEM) || Sheet.isHeaded(item, Vocabulary.GROUP);
    boolean named = !voters && (alone || item.says(Vocabulary.NAME));
    // Teams can be the voters, which places that run the other way show.
    boolean turned = across && !down && Math.min(rows.size(), columns.size()) > 2;
    boolean evident =
        !turned && (headed || (named && (measures || (down && !across && columns.size() > 1))));
    return List.of(new Fit(match, evident && !form && !sample.header().isEmpty()));
  }

  static List<Fit> ofContests(Sample sample, Match match) {
    List<Column> all = match.of(ALL_MARKS).stream().filter(c -> !c.heading().isEmpty()).toList();
    boolean told = sample.reading().has("contest");
    List<Column> labels =
        sample.columns().stream().filter(ContestSchemas::holdsNames).limit(1).toList();
    Match labelled =
        match.of(VOTER).isEmpty() && !told ? ContestSchemas.with(match, VOTER, labels) : match;
    if (all.isEmpty() || all.stream().anyMatch(ContestSchemas::holdsNames)) {
      return List.of();
    } else if (sample.reading().has("values")) {
      return List.of(new Fit(labelled, told || labels.isEmpty() || isEvident(sample, match, all)));
    }
    List<Column> counts = match.of(COUNT);
    List<Column> withCounts =
        sample.columns().stream().filter(c -> all.contains(c) || counts.contains(c)).toList();
    if (!sample.reading().has("weight")
        && !arePlaces(sample, all)
        && arePlaces(sample, withCounts)) {
      // An item may be called Weight.
      Match uncounted = ContestSchemas.with(labelled, COUNT, List.of());
      return List.of(new Fit(ContestSchemas.with(uncounted, ALL_MARKS, withCounts), true));
    }
    List<List<Column>> questions = questions(all);
    List<List<Column>> ranked =
        questions.stream().filter(columns -> arePlaces(sample, columns)).toList();
    List<List<Column>> ways =
        !ranked.isEmpty() ? ranked : !questions.isEmpty() ? questions : List.of(items(sample, all));
    return ways.stream()
        .filter(columns -> columns.size() > 1)
        .map(
            columns ->
                new Fit(
                    ContestSchemas.with(labelled, ALL_MARKS, columns),
                    told || isEvident(sample, match, columns)))
        .toList();
  }

  private static boolean isEvident(Sample sample, Match match, List<Column> columns) {
    boolean labelled = sample.columns().stream().anyMatch(ContestSchemas::holdsNames);
    boolean down =
        labelled && Marks.arePlaces(Marks.turned(firstRows(sample, columns), columns.size()));
    return !match.of(VOTER).isEmpty()
        || (!down && arePlaces(sample, columns))
        || (!labelled && columns.stream().noneMatch(Column::isNumber))
        || questions(columns).stream()
            .anyMatch(q -> Vocabulary.ORDERING.isIn(FormHeading.of(q.get(0).heading()).text()));
  }

  /** A form may ask for other numbers beside the ranks, and an item may be called Size or Total. */
  private static List<Column> items(Sample sample, List<Column> all) {
    List<Column> marks = all.stream().filter(Marks::fill).toList();
    List<Column> contests = marks.stream().filter(ContestSchemas::mayBeAContest).toList();
    List<Column> small =
        contests.stream()
            .filter(c -> Sheet.mostly(c, cell -> Decimals.wholeNumber(cell) <= contests.size()))
            .toList();
    return Stream.of(marks, contests, small.size() > 2 ? small : contests)
        .filter(columns -> arePlaces(sample, columns))
        .findFirst()
        .orElse(contests);
  }

  /** The columns of each question of a form, as in {@code Rank the lunches [Soup]}. */
  private static List<List<Column>> questions(List<Column> columns) {
    Map<String, List<Column>> byText =
        columns.stream()
            .filter(column -> !FormHeading.of(column.heading()).item().equals(column.heading()))
            .collect(
                Collectors.groupingBy(
                    c -> FormHeading.of(c.heading()).text(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byText.values().stream()
        .filter(question -> question.size() > 1 && question.stream().anyMatch(Marks::fill))
        .toList();
  }

  private static boolean isForm(Sample sample) {
    return sample.columns().stream().anyMatch(c -> Sheet.isHeaded(c, Vocabulary.STAMP));
  }

  /** Tells whether a column is headed as {@code Judge 3} is. */
  static boolean isNumberedEvent(Column column) {
    List<String> words = Vocabulary.tokens(column.heading());
    return words.size() == 2
        && Vocabulary.EVENT.names(words.get(0))
        && Decimals.wholeNumber(words.get(1)) >= 0;
  }

  private static boolean arePlaces(Sample sample, List<Column> columns) {
    return columns.size() > 1 && Marks.arePlaces(firstRows(sample, columns));
  }

  /** The first rows' values without any totals; what is no mark counts as absent. */
  private static List<double[]> firstRows(Sample sample, List<Column> columns) {
    Decimals decimals = sample.table().decimals(sample.reading().decimalMark());
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < sample.rows().size(); row++) {
      double[] values = new double[columns.size()];
      for (int i = 0; i < values.length; i++) {
        try {
          values[i] = Marks.valueOf(columns.get(i).cells().get(row), decimals);
        } catch (IllegalArgumentException reportedWhenTheRowIsRead) {
          values[i] = Marks.ABSENT;
        }
      }
      rows.add(values);
    }
    return Marks.dataRows(sample.column(0).cells(), rows).mapToObj(rows::get).toList();
  }
}
