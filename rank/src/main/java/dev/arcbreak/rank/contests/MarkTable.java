package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads places or scores. Without a column of items, each row is a contest among the headings. With
 * one, each column of values holds a contest for each group of rows that the keys tell apart.
 */
final class MarkTable {
  private record Row(List<String> keys, String item, long count, double[] values, long line) {}

  /** The measure is what {@code --low} calls it, and the direction what its name or cells say. */
  private record Contest(
      String measure, Direction stated, long count, List<String> items, double[] marks) {}

  private final Sheet sheet;
  private final Sample sample;
  private final List<Column> items;
  private final List<Column> values;
  private final List<Column> counts;

  /** The columns that may tell contests apart, the likeliest first. */
  private final List<Column> keys;

  private final List<Row> rows = new ArrayList<>();

  MarkTable(Sheet sheet, Match match) throws IOException {
    this.sheet = sheet;
    sample = sheet.sample();
    items = Sheet.columnsOf(match, "item");
    values = Sheet.columnsOf(match, "values");
    keys = items.isEmpty() ? List.of() : Sheet.columnsOf(match, "contest");
    counts = Sheet.columnsOf(match, "weight");
    List<String> labels = new ArrayList<>();
    sheet.forEachRow(
        () -> {
          labels.add(
              sample.columns().stream()
                  .map(sheet::text)
                  .filter(cell -> !cell.isEmpty())
                  .findFirst()
                  .orElse(""));
          rows.add(
              new Row(
                  keysOfRow(),
                  items.isEmpty() ? "" : sheet.unified(sheet.name(items.get(0))),
                  sheet.count(counts),
                  values.stream()
                      .mapToDouble(c -> Marks.valueOf(sheet.text(c), sheet.decimals()))
                      .toArray(),
                  sheet.line()));
        });
    List<Row> all = List.copyOf(rows);
    if (keys.isEmpty()) {
      rows.clear();
      Marks.dataRows(labels, all.stream().map(Row::values).toList())
          .mapToObj(all::get)
          .forEach(rows::add);
    }
    if (rows.size() < all.size()) {
      sample
          .findings()
          .note(
              "left out "
                  + Figures.count(all.size() - rows.size(), "row")
                  + " without results, such as totals");
    }
  }

  /**
   * People name a race in its first row only. Its name is never shown, so a slip of spelling would
   * split it unseen.
   */
  private List<String> keysOfRow() {
    List<String> own = new ArrayList<>();
    for (Column key : keys) {
      String name = Spellings.loose(sheet.text(key));
      boolean continued = name.isEmpty() && !rows.isEmpty() && sheet.text(keys.get(0)).isEmpty();
      own.add(continued ? rows.get(rows.size() - 1).keys().get(own.size()) : name);
    }
    return own;
  }

  /** Casts a ballot for each contest, and says what was read. */
  void read(Poll poll) throws InputException {
    List<Column> needed = neededKeys();
    List<Contest> contests = items.isEmpty() ? ofRows(poll) : ofColumns(needed, poll);
    List<double[]> unstated =
        contests.stream()
            .filter(c -> c.stated() == Direction.UNSTATED)
            .map(Contest::marks)
            .toList();
    // An event may be called "Time trial" or "Points race", and still list places.
    boolean places =
        !unstated.isEmpty() && Marks.arePlaces(contests.stream().map(Contest::marks).toList());
    boolean leaderboard =
        items.stream().anyMatch(c -> c.says(Vocabulary.MODEL))
            && values.stream().anyMatch(c -> Vocabulary.SKILL.names(c.heading()));
    Direction others = Direction.ofValues(unstated, leaderboard);
    Map<String, Direction> stated = new LinkedHashMap<>();
    contests.forEach(
        c -> stated.put(c.measure(), places ? Direction.LOW : c.stated().orElse(others)));
    Set<String> low = Direction.lowAmong(sample, stated);
    contests.forEach(
        c -> poll.add(c.count(), Marks.tiers(c.items(), c.marks(), low.contains(c.measure()))));
    String ballot = "a ballot of " + Direction.describe(low, stated.keySet());
    if (!keys.isEmpty()) {
      sample.findings().settle("contest", Sheet.words(needed));
      ballot += " for each " + Sheet.labels(needed);
    }
    sheet.describe(
        items.isEmpty()
            ? ballot
                + " in each row, on "
                + Sheet.labels(values)
                + (counts.isEmpty() ? "" : ", counts in " + Sheet.labels(counts))
            : "items in "
                + Sheet.labels(items)
                + ", and "
                + ballot
                + (values.size() > 1 ? " in each of " : " in ")
                + Sheet.labels(values),
        Stream.of(items, needed, values, counts).flatMap(List::stream).toList());
  }

  private List<Contest> ofRows(Poll poll) {
    List<FormHeading> headings = values.stream().map(c -> FormHeading.of(c.heading())).toList();
    boolean oneQuestion = headings.stream().map(FormHeading::text).distinct().count() == 1;
    List<String> names =
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    sheet.unified(
                        oneQuestion ? headings.get(i).item() : Words.trim(values.get(i).heading())))
            .toList();
    if (Set.copyOf(names).size() < names.size() || names.contains("")) {
      throw new IllegalArgumentException(
          "each of the columns "
              + Sheet.labels(values)
              + " needs a heading of its own; correct them, or choose columns with --values");
    }
    names.forEach(poll::candidate);
    Column filled = values.stream().filter(Marks::fill).findFirst().orElse(values.get(0));
    Direction stated = Direction.of(filled, oneQuestion ? headings.get(0).text() : "");
    return rows.stream()
        .map(row -> new Contest("all", stated, row.count(), names, row.values()))
        .toList();
  }

  private List<Contest> ofColumns(List<Column> needed, Poll poll) throws InputException {
    rows.forEach(row -> poll.candidate(row.item()));
    int metric =
        keys.stream()
            .map(key -> needed.contains(key) ? Words.key(key.heading()) : "")
            .toList()
            .indexOf("metric");
    List<Direction> stated = values.stream().map(c -> Direction.of(c, c.heading())).toList();
    List<Contest> contests = new ArrayList<>();
    for (List<Row> group : groups(needed)) {
      askIfRepeated(group, needed);
      List<String> names = group.stream().map(Row::item).toList();
      List<double[]> marks = Marks.turned(group.stream().map(Row::values).toList(), values.size());
      for (int i = 0; i < values.size(); i++) {
        String measure =
            metric < 0 ? values.get(i).word() : group.get(0).keys().get(metric).replace(',', ' ');
        Direction own = metric < 0 ? stated.get(i) : Direction.named(measure).orElse(stated.get(i));
        contests.add(new Contest(measure, own, 1, names, marks.get(i)));
      }
    }
    return contests;
  }

  private void askIfRepeated(List<Row> group, List<Column> needed) throws InputException {
    Set<String> seen = new HashSet<>();
    for (Row row : group) {
      if (!seen.add(row.item())) {
        throw sample.ask(
            "%s stands twice in one contest, on line %d; remove one row, or name all the columns that tell contests apart with --contest"
                .formatted(InputException.quote(row.item()), row.line()),
            sample.columns().stream()
                .filter(
                    c ->
                        !sample.reading().has("contest")
                            && !needed.contains(c)
                            && !items.contains(c)
                            && !values.contains(c))
                .map(
                    c ->
                        Choice.of(
                            "contests that " + c.label() + " tells apart",
                            "item",
                            Sheet.words(items),
                            "contest",
                            Sheet.words(Stream.concat(needed.stream(), Stream.of(c)).toList())))
                .toList());
      }
    }
  }

  /** Those that were given, or else as many as it takes for no item to stand twice in a contest. */
  private List<Column> neededKeys() {
    List<Column> needed = new ArrayList<>();
    long entries = -1;
    for (Column key : keys) {
      needed.add(key);
      long more =
          groups(needed).stream()
              .mapToLong(group -> group.stream().map(Row::item).distinct().count())
              .sum();
      if (more == entries && !sample.reading().has("contest")) {
        needed.remove(key);
      }
      entries = more;
    }
    return needed;
  }

  private Collection<List<Row>> groups(List<Column> needed) {
    List<Integer> places = needed.stream().map(keys::indexOf).toList();
    Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      List<String> key = places.stream().map(row.keys()::get).toList();
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
    return groups.values();
  }
}
