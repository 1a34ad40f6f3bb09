package dev.arcbreak.rank.table;

import static dev.arcbreak.rank.table.Sheet.where;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.BallotText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Tells whether cells that name items are ballots, and which of them belong together. */
final class NameShapes {
  private static final int MOST_COMPARED = 64;

  private NameShapes() {}

  /** The place from 1 whose item a column names, or 0. */
  static int placeOf(Column column) {
    String key = Vocabulary.letters(FormHeading.of(column.heading()).item());
    if (Decimals.wholeNumber(key) >= 0) {
      return Marks.fill(column) || key.length() > 3 ? 0 : Integer.parseInt(key);
    }
    int podium = List.of("winner", "runnerup").indexOf(key) + 1;
    return podium > 0 ? podium : Ordinals.placeIn(column.heading());
  }

  /** A place that comes again begins another question. */
  static List<Fit> byHeadings(Fit fit) {
    List<Column> all = fit.of("values");
    // Beside an item, Rank1 and Rank2 are its places.
    boolean ofItem =
        fit.isGiven("best") || !fit.spare(c -> c.isText() && c.says(Vocabulary.ITEM)).isEmpty();
    Predicate<Collection<Column>> marks =
        some -> ofItem && some.stream().noneMatch(ContestSchemas::holdsNames);
    if (fit.isGiven("values")) {
      boolean placed = all.size() > 1 && all.stream().allMatch(column -> placeOf(column) > 0);
      return placed && !marks.test(all) ? fit.evidentIf(true) : List.of();
    }
    List<Map<Integer, Column>> questions = new ArrayList<>();
    for (Column column : all) {
      if (questions.isEmpty() || questions.get(questions.size() - 1).containsKey(placeOf(column))) {
        questions.add(new TreeMap<>());
      }
      questions.get(questions.size() - 1).put(placeOf(column), column);
    }
    questions.removeIf(
        places -> !places.containsKey(1) || !places.containsKey(2) || marks.test(places.values()));
    var fits = questions.stream().map(places -> fit.with("values", List.copyOf(places.values())));
    return fits.flatMap(one -> one.evidentIf(true).stream()).toList();
  }

  /** Without a header, rows are ballots if they reorder the same names, or begin alike. */
  static List<Fit> byValues(Fit fit) {
    List<Column> all = fit.of("values");
    List<Column> names = where(all, ContestSchemas::holdsNames);
    boolean headed = !fit.sample().header().isEmpty();
    if ((headed && names.isEmpty()) || (fit.isGiven("values") && fit.isGiven("best"))) {
      return List.of();
    } else if (fit.isGiven("values")) {
      return fit.evidentIf(true);
    }
    Predicate<Column> shared =
        c -> all.stream().limit(MOST_COMPARED).anyMatch(o -> !o.equals(c) && o.shares(c));
    // The voters' own columns come first.
    List<Column> columns =
        (names.isEmpty() ? where(all, Column::isNumber) : names)
            .stream().dropWhile(c -> !shared.test(c) && (headed || !c.hasRepeats())).toList();
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : fit.sample().rows()) {
      var cells = columns.stream().map(Column::index).filter(at -> at < row.size()).map(row::get);
      rows.add(cells.filter(cell -> !ChoiceTable.isGap(cell)).toList());
    }
    long repeating = rows.stream().filter(row -> Set.copyOf(row).size() < row.size()).count();
    if (columns.size() < (fit.isGiven("format") ? 2 : 3) || 5 * repeating > rows.size()) {
      return List.of();
    }
    boolean ballots =
        BallotText.haveSameNames(rows)
            ? Set.copyOf(rows).size() > 1
            : columns.get(0).hasRepeats() && columns.stream().allMatch(shared);
    boolean bare = !names.isEmpty() && !headed && !Sheet.mayBeHeaded(fit.sample());
    return fit.with("values", columns).evidentIf(ballots && bare);
  }

  static List<Fit> downward(Fit fit) {
    if (fit.isGiven("ballots")) {
      return fit.evidentIf(true);
    }
    List<Column> all = fit.of("ballots");
    List<Column> columns =
        where(all, c -> all.stream().limit(MOST_COMPARED).anyMatch(o -> overlap(c, o)));
    boolean lists = columns.size() > 1 && columns.stream().noneMatch(Column::hasRepeats);
    boolean said = fit.has("place") || columns.stream().allMatch(MarkShapes::isNumberedEvent);
    return lists && !fit.sample().header().isEmpty()
        ? fit.with("ballots", columns).evidentIf(said)
        : List.of();
  }

  private static boolean overlap(Column one, Column other) {
    return !one.equals(other) && !Collections.disjoint(one.values(), other.values());
  }

  /** Lists of dependencies and ticked boxes look alike, but are not in anyone's order. */
  static List<Fit> inOneCell(Fit fit) {
    Column column = fit.of("values").get(0);
    if (fit.isGiven("values")) {
      return ContestSchemas.holdsNames(column) ? fit.evidentIf(true) : List.of();
    }
    char separator = ChoiceTable.separator(column);
    List<List<String>> lists = new ArrayList<>();
    for (String cell : column.values()) {
      lists.add(Words.split(cell, "[]=" + separator).stream().map(Vocabulary::letters).toList());
    }
    List<String> names = lists.stream().flatMap(List::stream).filter(n -> !n.isEmpty()).toList();
    boolean alike = lists.size() > 1 && BallotText.haveSameNames(lists);
    boolean asked = column.says(Vocabulary.ORDERING) && separator != ' ';
    boolean recurring = Set.copyOf(names).size() < names.size();
    return asked || recurring || separator == '>'
        ? fit.evidentIf(asked || alike || (separator == '>' && recurring))
        : List.of();
  }

  static boolean holdsLists(Column column) {
    boolean spaced = column.says(Vocabulary.ORDERING) && column.mostly(c -> c.contains(" "));
    return ContestSchemas.holdsNames(column)
        && (spaced || ChoiceTable.separator(column) != ' ')
        && !column.mostly(cell -> cell.contains("->") || cell.contains("</"));
  }
}
