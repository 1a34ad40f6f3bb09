package dev.arcbreak.rank.contests;

import static dev.arcbreak.rank.contests.ContestSchemas.BALLOTS;
import static dev.arcbreak.rank.contests.ContestSchemas.COUNT;
import static dev.arcbreak.rank.contests.ContestSchemas.NAMES;
import static dev.arcbreak.rank.contests.ContestSchemas.PLACED;
import static dev.arcbreak.rank.contests.ContestSchemas.ROW_PLACE;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cells that name the items, best first: a ballot in each row, or one in each column. */
final class Choices {
  private static final Pattern TIE = Pattern.compile("\\h*+[=|]\\h*+");

  private Choices() {}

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
    questions.forEach(columns -> columns.sort(Comparator.comparingInt(Choices::placeOf)));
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
      return sample.reading().has("best") ? List.of() : List.of(new Fit(match, true));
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
                        .filter(cell -> !FilledBallots.isGap(cell))
                        .toList())
            .toList();
    if (columns.size() < 3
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
    return ContestSchemas.counted(
        sample, new Fit(ContestSchemas.with(match, NAMES, columns), evident), rows);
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
        !match.of(ROW_PLACE).isEmpty() || columns.stream().allMatch(GridShape::isNumberedEvent);
    return columns.size() < 2
            || columns.stream().anyMatch(Sheet::hasRepeats)
            || sample.header().isEmpty()
        ? List.of()
        : List.of(new Fit(ContestSchemas.with(match, BALLOTS, columns), said));
  }

  static void readRows(Sheet sheet, Match match, Poll poll) throws IOException {
    List<Column> columns = match.filled().get(0);
    Sample sample = sheet.sample();
    Table table = sample.table();
    int width = sample.columns().size();
    // Without a header, a later ballot may be longer than any of the first.
    boolean open =
        sample.header().isEmpty() && columns.get(columns.size() - 1).index() == width - 1;
    FilledBallots ballots = new FilledBallots(sheet, poll);
    table.allowAnyWidth();
    sheet.forEachRow(
        () -> {
          List<List<String>> tiers = new ArrayList<>();
          columns.forEach(column -> tiers.add(tier(sheet.text(column))));
          for (int column = width; column < table.count(); column++) {
            if (!open && !table.isEmpty(column)) {
              throw new IllegalArgumentException(
                  "this row has more cells than the table; put quotes round a name that holds the delimiter");
            }
            tiers.add(tier(table.name(column)));
          }
          ballots.add(sheet.count(match.of(COUNT)), tiers);
        });
    ballots.finish(match);
  }

  static void readColumns(Sheet sheet, Match match, Poll poll) throws IOException {
    record Row(double place, List<List<String>> cells) {}
    List<Column> columns = match.of(BALLOTS);
    List<Column> places = match.of(ROW_PLACE);
    List<Row> rows = new ArrayList<>();
    sheet.forEachRow(
        () ->
            rows.add(
                new Row(
                    places.isEmpty()
                        ? 0
                        : Marks.valueOf(sheet.text(places.get(0)), sheet.decimals()),
                    columns.stream().map(column -> tier(sheet.text(column))).toList())));
    rows.sort(Comparator.comparingDouble(Row::place));
    FilledBallots ballots = new FilledBallots(sheet, poll);
    IntStream.range(0, columns.size())
        .forEach(i -> ballots.add(1, rows.stream().map(row -> row.cells().get(i)).toList()));
    ballots.finish(match);
  }

  private static List<String> tier(String cell) {
    if (FilledBallots.isGap(cell)) {
      return List.of();
    }
    return cell.indexOf('=') < 0 && cell.indexOf('|') < 0
        ? List.of(cell)
        : List.of(TIE.split(cell, -1));
  }
}
