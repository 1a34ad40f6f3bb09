package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.Names;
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
  private record Row(List<String> keys, String item, long count, double[] marks, long line) {}

  /** The measure is what {@code --low} calls it, and the direction what its name or cells say. */
  private record Contest(
      String measure, Direction stated, long count, List<String> items, double[] marks) {}

  private final Sheet sheet;
  private final Poll poll;
  private final List<Column> values;
  private final List<Row> rows = new ArrayList<>();
  private final List<Contest> contests = new ArrayList<>();

  /** The columns that may tell contests apart, the likeliest first. */
  private final List<Column> keys;

  private Fit fit;

  MarkTable(Fit fit, Poll poll) {
    this.fit = fit;
    this.poll = poll;
    sheet = new Sheet(fit);
    values = fit.of("values");
    keys = fit.has("item") ? fit.of("contest") : List.of();
  }

  /** Casts a ballot for each contest, and says what was read. */
  void read() throws IOException {
    List<String> labels = new ArrayList<>();
    sheet.forEachRow(() -> labels.add(addRow()));
    List<Row> data =
        keys.isEmpty() ? Marks.dataRows(labels, marksOf(rows)).mapToObj(rows::get).toList() : rows;
    if (fit.has("item")) {
      addColumns(data);
    } else {
      addRows(data);
    }
    fit.settle(List.of());
    if (data.size() < rows.size()) {
      String others = Figures.count(rows.size() - data.size(), "row");
      fit.sample().findings().note("left out " + others + " without results, such as totals");
    }
    Set<String> low = Direction.lowAmong(fit.sample(), directions());
    for (Contest each : contests) {
      var tiers = Marks.tiers(each.items, each.marks, low.contains(each.measure));
      poll.ballots().accept(each.count, tiers);
    }
  }

  /** Returns the row's label, which is its first cell that is not empty. */
  private String addRow() throws InputException {
    // People name a race in its first row only, and a slip of spelling would split it unseen.
    List<String> own = sheet.texts(keys);
    boolean continued = !keys.isEmpty() && own.get(0).isEmpty() && !rows.isEmpty();
    for (int i = 0; i < own.size(); i++) {
      boolean same = continued && own.get(i).isEmpty();
      own.set(i, same ? rows.get(rows.size() - 1).keys.get(i) : Names.loose(own.get(i)));
    }
    String item = fit.has("item") ? sheet.name(fit.of("item").get(0)) : "";
    var marks = sheet.texts(values).stream().mapToDouble(c -> Marks.valueOf(c, sheet.decimals));
    rows.add(new Row(own, item, sheet.count(fit), marks.toArray(), sheet.table.line()));
    Stream<String> cells = IntStream.range(0, sheet.table.count()).mapToObj(sheet.table::name);
    return cells.map(Words::trim).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  private static List<double[]> marksOf(List<Row> rows) {
    return rows.stream().map(Row::marks).toList();
  }

  private void addRows(List<Row> data) {
    boolean asked = values.stream().map(FormHeading::questionOf).distinct().count() == 1;
    List<String> names = new ArrayList<>();
    for (Column column : values) {
      names.add(asked ? FormHeading.of(column.heading()).item() : Words.trim(column.heading()));
    }
    long different = names.stream().map(poll.names()::id).distinct().count();
    if (different < names.size() || names.contains("")) {
      throw new IllegalArgumentException("give each column a heading of its own, or give --values");
    }
    Column filled = values.stream().filter(Marks::fill).findFirst().orElse(values.get(0));
    Direction stated = Direction.of(filled, asked ? FormHeading.questionOf(filled) : "");
    data.forEach(row -> contests.add(new Contest("all", stated, row.count, names, row.marks)));
  }

  private void addColumns(List<Row> data) throws InputException {
    data.forEach(row -> poll.names().id(row.item));
    List<Column> needed = fit.isGiven("contest") ? keys : neededKeys(data);
    fit = fit.with("contest", needed);
    List<Column> metrics = Sheet.where(needed, MarkTable::isMetric);
    List<Direction> stated = values.stream().map(c -> Direction.of(c, c.heading())).toList();
    for (List<Row> group : groups(data, needed)) {
      askIfRepeated(group);
      List<String> names = group.stream().map(Row::item).toList();
      List<double[]> marks = Marks.turned(marksOf(group), values.size());
      String metric = metrics.isEmpty() ? "" : group.get(0).keys.get(keys.indexOf(metrics.get(0)));
      for (int i = 0; i < values.size(); i++) {
        String measure = metric.isEmpty() ? values.get(i).word() : metric.replace(',', ' ');
        Direction own = Direction.named(metric).orElse(stated.get(i));
        contests.add(new Contest(measure, own, 1, names, marks.get(i)));
      }
    }
  }

  private static boolean isMetric(Column key) {
    return Vocabulary.letters(key.heading()).equals("metric");
  }

  /** As many as it takes for no item to stand twice in a contest. */
  private List<Column> neededKeys(List<Row> data) {
    List<Column> needed = new ArrayList<>();
    long entries = -1;
    for (Column key : keys) {
      needed.add(key);
      var groups = groups(data, needed).stream();
      long more = groups.mapToLong(g -> g.stream().map(Row::item).distinct().count()).sum();
      if (more == entries && !isMetric(key)) {
        needed.remove(key);
      }
      entries = more;
    }
    return needed;
  }

  private Collection<List<Row>> groups(List<Row> data, List<Column> needed) {
    Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : data) {
      List<String> key = needed.stream().map(keys::indexOf).map(row.keys::get).toList();
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(row);
    }
    return groups.values();
  }

  private void askIfRepeated(List<Row> group) throws InputException {
    Set<Integer> seen = new HashSet<>();
    for (Row row : group) {
      if (!seen.add(poll.names().id(row.item))) {
        List<Choice> choices = new ArrayList<>();
        for (Column key : fit.spare(column -> !fit.isGiven("contest"))) {
          List<Column> more = Stream.concat(fit.of("contest").stream(), Stream.of(key)).toList();
          choices.add(fit.with("contest", more).choice());
        }
        String doubt =
            "%s stands twice in one contest, on line %d; remove one row, or name all the columns that tell contests apart with --contest";
        throw fit.sample().ask(doubt.formatted(InputException.quote(row.item), row.line), choices);
      }
    }
  }

  /** What the file says of each measure: by its name or cells, and else by the values of all. */
  private Map<String, Direction> directions() {
    List<double[]> all = contests.stream().map(Contest::marks).toList();
    var unstated = contests.stream().filter(contest -> contest.stated == Direction.UNSTATED);
    List<double[]> open = unstated.map(Contest::marks).toList();
    // An event may be called "Time trial" or "Points race", and still list places.
    boolean places = !open.isEmpty() && Marks.arePlaces(all);
    Direction others = Direction.ofValues(open, fit);
    Map<String, Direction> stated = new LinkedHashMap<>();
    contests.forEach(c -> stated.put(c.measure, places ? Direction.LOW : c.stated.orElse(others)));
    return stated;
  }
}
