package dev.arcbreak.rank.contests;

import static dev.arcbreak.rank.contests.ContestSchemas.BALLOTS;
import static dev.arcbreak.rank.contests.ContestSchemas.NAMES;
import static dev.arcbreak.rank.contests.ContestSchemas.PLACED;
import static dev.arcbreak.rank.contests.ContestSchemas.ROW_PLACE;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells whether cells that name items are ballots, and which of them belong together. */
final class NameShapes {
  private NameShapes() {}

  /** The place from 1 whose item a column names, or 0. */
  static int placeOf(Column column) {
    String key = Words.key(FormHeading.of(column.heading()).item());
    if (Decimals.wholeNumber(key) >= 0) {
      return Marks.fill(column) || key.length() > 3 ? 0 : Integer.parseInt(key);
    }
    return key.equals("winner")
        ? 1
        : key.equals("runnerup") ? 2 : Ordinals.placeIn(column.heading());
  }

  /** A place that comes again begins another question. */
  static List<Fit> byHeadings(Sample sample, Match match) {
    List<Column> all = match.of(PLACED);
    // Beside an item, Rank1 and Rank2 are its places.
    boolean marks =
        all.stream().noneMatch(ContestSchemas::holdsNames)
            && (sample.reading().has("best")
                || sample.columns().stream()
                    .anyMatch(c -> !all.contains(c) && c.isText() && c.says(Vocabulary.ITEM)));
    if (marks || sample.reading().has("values")) {
      boolean placed = !marks && all.size() > 1 && all.stream().allMatch(c -> placeOf(c) > 0);
      return placed ? List.of(new Fit(match, true)) : List.of();
    }
    List<List<Column>> questions = new ArrayList<>();
    List<Column> question = List.of();
    for (Column column : all) {
      if (questions.isEmpty() || question.stream().anyMatch(c -> placeOf(c) == placeOf(column))) {
        question = new ArrayList<>();
        questions.add(question);
      }
      question.add(column);
    }
    questions.forEach(columns -> columns.sort(Comparator.comparingInt(NameShapes::placeOf)));
    return questions.stream()
        .filter(
            columns ->
                columns.size() > 1 && placeOf(columns.get(0)) == 1 && placeOf(columns.get(1)) == 2)
        .map(columns -> new Fit(ContestSchemas.with(match, PLACED, columns), true))
        .toList();
  }

  /** Without a header, rows are ballots if they reorder the same names, or begin alike. */
  static List<Fit> byValues(Sample sample, Match match) {
    if (sample.reading().has("values")) {
      boolean marks =
          !sample.header().isEmpty()
              && match.of(NAMES).stream().noneMatch(ContestSchemas::holdsNames);
      return (marks || sample.reading().has("best")) ? List.of() : List.of(new Fit(match, true));
    }
    List<Column> all = match.of(NAMES);
    boolean named = all.stream().anyMatch(ContestSchemas::holdsNames);
    List<Column> columns =
        all.stream()
            .filter(c -> named ? ContestSchemas.holdsNames(c) : c.isNumber())
            .dropWhile(
                c ->
                    sample.header().isEmpty()
                        ? !Sheet.hasRepeats(c) && !sharesAny(c, all)
                        : !sharesAny(c, all))
            .toList();
    List<List<String>> rows =
        IntStream.range(0, sample.rows().size())
            .mapToObj(
                row ->
                    columns.stream()
                        .map(c -> c.cells().get(row))
                        .filter(cell -> !ChoiceTable.tiers(cell, (char) 0).isEmpty())
                        .toList())
            .toList();
    if (columns.size() < (sample.reading().has("format") ? 2 : 3)
        || (!named && !sample.header().isEmpty())
        || 5 * rows.stream().filter(row -> Set.copyOf(row).size() < row.size()).count()
            > rows.size()) {
      return List.of();
    }
    boolean ballots =
        rows.stream().map(Set::copyOf).distinct().count() == 1
            ? rows.stream().distinct().count() > 1
            : Sheet.hasRepeats(columns.get(0)) && columns.stream().allMatch(c -> sharesAny(c, all));
    boolean evident = ballots && named && sample.header().isEmpty() && !Sheet.mayBeHeaded(sample);
    return List.of(new Fit(ContestSchemas.with(match, NAMES, columns), evident));
  }

  private static boolean sharesAny(Column column, List<Column> all) {
    return all.stream().limit(64).anyMatch(other -> !other.equals(column) && other.shares(column));
  }

  static List<Fit> downward(Sample sample, Match match) {
    List<Column> all = match.of(BALLOTS);
    if (sample.reading().has("ballots")) {
      return List.of(new Fit(match, true));
    }
    List<Column> columns =
        all.stream()
            .filter(
                c ->
                    all.stream()
                        .limit(64)
                        .anyMatch(
                            o ->
                                !o.equals(c) && o.values().stream().anyMatch(c.values()::contains)))
            .toList();
    boolean said =
        !match.of(ROW_PLACE).isEmpty() || columns.stream().allMatch(MarkShapes::isNumberedEvent);
    return columns.size() < 2
            || columns.stream().anyMatch(Sheet::hasRepeats)
            || sample.header().isEmpty()
        ? List.of()
        : List.of(new Fit(ContestSchemas.with(match, BALLOTS, columns), said));
  }

  /** Lists of dependencies and ticked boxes look alike, but are not in anyone's order. */
  static List<Fit> inOneCell(Sample sample, Match match) {
    Column column = match.filled().get(0).get(0);
    if (sample.reading().has("values")) {
      return ContestSchemas.holdsNames(column) ? List.of(new Fit(match, true)) : List.of();
    }
    char separator = ChoiceTable.separator(column);
    List<List<String>> lists =
        column.values().stream()
            .map(
                cell ->
                    Arrays.stream(cell.split("[\\[\\]=" + separator + "]", -1))
                        .map(Words::key)
                        .filter(key -> !key.isEmpty())
                        .toList())
            .toList();
    List<String> names = lists.stream().flatMap(List::stream).toList();
    boolean alike = lists.size() > 1 && lists.stream().map(Set::copyOf).distinct().count() == 1;
    boolean asked = column.says(Vocabulary.ORDERING) && separator != ' ';
    boolean recurring = Set.copyOf(names).size() < names.size();
    return asked || recurring || separator == '>'
        ? List.of(new Fit(match, asked || alike || (separator == '>' && recurring)))
        : List.of();
  }

  static boolean holdsLists(Column column) {
    return ContestSchemas.holdsNames(column)
        && (ChoiceTable.separator(column) != ' '
            || (column.says(Vocabulary.ORDERING)
                && Sheet.mostly(column, cell -> cell.contains(" "))))
        && !Sheet.mostly(column, cell -> cell.contains("->") || cell.contains("</"));
  }
}
