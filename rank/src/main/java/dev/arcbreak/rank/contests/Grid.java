package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.table.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads places or scores with the items along one side and the contests along the other. */
final class Grid {
  private record Row(String name, long count, double[] values, long line) {}

  private Grid() {}

  static void readContests(Sheet sheet, Match match, Poll poll) throws IOException {
    List<Column> columns = match.of(ContestSchemas.ALL_MARKS);
    List<FormHeading> headings =
        columns.stream().map(c -> FormHeading.of(Table.nameIn(c.heading()))).toList();
    boolean oneQuestion = headings.stream().map(FormHeading::text).distinct().count() == 1;
    List<String> names =
        IntStream.range(0, columns.size())
            .mapToObj(
                i -> sheet.unified(oneQuestion ? headings.get(i).item() : columns.get(i).heading()))
            .toList();
    if (new HashSet<>(names).size() < names.size() || names.contains("")) {
      throw new IllegalArgumentException(
          "each of the columns "
              + Sheet.labels(columns)
              + " needs a heading of its own; correct them, or choose columns with --values");
    }
    List<Row> rows = rows(sheet, List.of(), columns, match.of(ContestSchemas.COUNT));
    Column filled = columns.stream().filter(Marks::fill).findFirst().orElse(columns.get(0));
    Direction stated =
        Direction.of(filled, oneQuestion ? headings.get(0).text() : "")
            .orElse(Direction.ofValues(rows.stream().map(Row::values).toList(), false));
    Set<String> low = Direction.lowAmong(sheet.sample(), Map.of("all", stated));
    names.forEach(poll::candidate);
    rows.forEach(row -> poll.add(row.count(), Marks.tiers(names, row.values(), !low.isEmpty())));
    sheet.describe(match, ", as " + Direction.describe(low, Set.of("all")));
  }

  static void readItems(Sheet sheet, Match match, Poll poll) throws IOException {
    Column item = match.of(ContestSchemas.ITEM).get(0);
    List<Column> columns = match.filled().get(1);
    List<Row> rows = rows(sheet, List.of(item), columns, List.of());
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      if (!seen.add(row.name())) {
        throw sheet.error(
            row.line(),
            InputException.quote(row.name())
                + " has a second row; give each item one, or name the column that tells them apart with --contest");
      }
    }
    List<double[]> contests = turned(rows.stream().map(Row::values).toList(), columns.size());
    List<double[]> unnamed = new ArrayList<>();
    Map<String, Direction> stated = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      Direction own = Direction.of(columns.get(i), columns.get(i).heading());
      stated.put(columns.get(i).word(), own);
      if (own == Direction.UNSTATED) {
        unnamed.add(contests.get(i));
      }
    }
    // An event may be called "Time trial" or "Points race", and still list places.
    boolean places =
        columns.size() > 1 && stated.containsValue(Direction.UNSTATED) && Marks.arePlaces(contests);
    Direction others = Direction.ofValues(unnamed, item.says(Vocabulary.MODEL));
    stated.replaceAll((word, own) -> places ? Direction.LOW : own.orElse(others));
    Set<String> low = Direction.lowAmong(sheet.sample(), stated);
    List<String> names = rows.stream().map(Row::name).toList();
    names.forEach(poll::candidate);
    for (int i = 0; i < columns.size(); i++) {
      poll.add(1, Marks.tiers(names, contests.get(i), low.contains(columns.get(i).word())));
    }
    sheet.describe(
        "items in %s, and a ballot of %s in each of %s"
            .formatted(
                item.label(), Direction.describe(low, stated.keySet()), Sheet.labels(columns)),
        Stream.concat(Stream.of(item), columns.stream()).toList());
  }

  /** All rows but those of totals or means. */
  private static List<Row> rows(
      Sheet sheet, List<Column> item, List<Column> columns, List<Column> counts)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    sheet.forEachRow(
        () -> {
          if (rows.size() > 1 && isSummary(sheet.sample().columns().stream().map(sheet::text))) {
            sheet.sample().findings().note("left out the totals on line " + sheet.line());
            return;
          }
          double[] values =
              columns.stream()
                  .mapToDouble(c -> Marks.valueOf(sheet.text(c), sheet.decimals()))
                  .toArray();
          rows.add(
              new Row(
                  item.isEmpty() ? "" : sheet.name(item.get(0)),
                  sheet.count(counts),
                  values,
                  sheet.line()));
        });
    if (item.isEmpty() && endsWithSums(rows.stream().map(Row::values).toList())) {
      sheet
          .sample()
          .findings()
          .note("left out the totals on line " + rows.remove(rows.size() - 1).line());
    }
    return rows;
  }

  static boolean isSummary(Stream<String> cells) {
    return cells
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .anyMatch(cell -> Vocabulary.SUMMARY.names(cell) || Footers.isTotal(cell));
  }

  static boolean endsWithSums(List<double[]> rows) {
    int last = rows.size() - 1;
    return last > 2
        && IntStream.range(0, rows.get(last).length)
            .allMatch(
                i -> {
                  double sum =
                      rows.stream()
                          .limit(last)
                          .mapToDouble(row -> row[i])
                          .filter(Double::isFinite)
                          .sum();
                  return sum > 1 && sum == rows.get(last)[i];
                });
  }

  static List<double[]> turned(List<double[]> rows, int width) {
    return IntStream.range(0, width)
        .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).toArray())
        .toList();
  }
}
