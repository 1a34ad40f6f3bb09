package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row for each item in each contest, with its place or score there. Each column of values is a
 * contest of its own, as several measures on one task are.
 */
final class LongTable {
  private record Entry(List<String> keys, String item, double[] values, long line) {}

  private final Sheet sheet;
  private final Column item;

  /** The columns that may tell contests apart, the likeliest first. */
  private final List<Column> keys;

  private final List<Column> values;
  private final List<Entry> entries = new ArrayList<>();

  private LongTable(Sheet sheet, Match match) {
    this.sheet = sheet;
    item = match.filled().get(0).get(0);
    keys = match.filled().get(1);
    values = match.filled().get(2);
  }

  /** In a grid, the column that names the rows has each name once. */
  static List<Fit> judge(Sample sample, Match match) {
    Column item = match.filled().get(0).get(0);
    List<Column> keys = match.filled().get(1);
    boolean told = sample.reading().has("contest");
    if (told && sample.reading().has("item")) {
      return List.of(new Fit(match, true));
    }
    boolean oneMeasure = match.filled().get(2).size() == 1;
    boolean grouped = keys.stream().anyMatch(key -> key.values().size() < key.cells().size());
    // The first rows may all belong to the first contest, or to the first item.
    boolean isLong =
        oneMeasure ? grouped || Sheet.hasRepeats(item) : grouped && Sheet.hasRepeats(item);
    boolean headed =
        sample.reading().has("item")
            || Stream.of(Vocabulary.ITEM, Vocabulary.NAME, Vocabulary.GROUP).anyMatch(item::says);
    boolean keyed = told || match.of(ContestSchemas.ANY_CONTEST).isEmpty();
    if (!isLong || (!keyed && (!grouped || !Sheet.hasRepeats(item) || keys.get(0).shares(item)))) {
      return List.of();
    }
    Comparator<Column> likeliest =
        Comparator.comparingInt(
            key -> Math.floorMod(Vocabulary.EVENT.placeOf(key.heading()), Short.MAX_VALUE));
    List<Column> sorted = told ? keys : keys.stream().sorted(likeliest).toList();
    return List.of(
        new Fit(
            ContestSchemas.with(match, match.schema().roles().get(1), sorted), headed && keyed));
  }

  static void read(Sheet sheet, Match match, Poll poll) throws IOException {
    new LongTable(sheet, match).read(match, poll);
  }

  private void read(Match match, Poll poll) throws IOException {
    sheet.forEachRow(
        () ->
            entries.add(
                new Entry(
                    keysOfRow(),
                    sheet.name(item),
                    values.stream()
                        .mapToDouble(c -> Marks.valueOf(sheet.text(c), sheet.decimals()))
                        .toArray(),
                    sheet.line())));
    List<Integer> needed = neededKeys();
    List<Column> used = needed.stream().map(keys::get).toList();
    Collection<List<Entry>> contests = contests(needed);
    for (List<Entry> contest : contests) {
      askIfRepeated(contest, used);
    }
    int metric = used.stream().map(key -> Words.key(key.heading())).toList().indexOf("metric");
    Map<String, Direction> stated = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      int index = i;
      Column column = values.get(i);
      Direction own =
          Direction.of(column, column.heading())
              .orElse(
                  Direction.ofValues(
                      contests.stream().map(contest -> marks(contest, index)).toList(), false));
      for (List<Entry> contest : contests) {
        stated.computeIfAbsent(
            measure(contest, i, metric < 0 ? -1 : needed.get(metric)),
            name -> metric < 0 ? own : Direction.named(name).orElse(own));
      }
    }
    Set<String> low = Direction.lowAmong(sheet.sample(), stated);
    entries.forEach(entry -> poll.candidate(entry.item()));
    for (int i = 0; i < values.size(); i++) {
      for (List<Entry> contest : contests) {
        boolean lowWins = low.contains(measure(contest, i, metric < 0 ? -1 : needed.get(metric)));
        poll.add(
            1, Marks.tiers(contest.stream().map(Entry::item).toList(), marks(contest, i), lowWins));
      }
    }
    sheet.sample().findings().settle("contest", Sheet.words(used));
    sheet.describe(
        ContestSchemas.with(match, match.schema().roles().get(1), used),
        ", as " + Direction.describe(low, stated.keySet()));
  }

  /** The contest's metric if a key names it, and else the column of values. */
  private String measure(List<Entry> contest, int value, int metricKey) {
    return metricKey < 0
        ? values.get(value).word()
        : contest.get(0).keys().get(metricKey).replace(',', ' ');
  }

  private static double[] marks(List<Entry> contest, int value) {
    return contest.stream().mapToDouble(entry -> entry.values()[value]).toArray();
  }

  /**
   * People name a race in its first row only. Its name is never shown, so a slip of spelling would
   * split it unseen.
   */
  private List<String> keysOfRow() {
    List<String> own = new ArrayList<>();
    boolean continued = !entries.isEmpty() && sheet.text(keys.get(0)).isEmpty();
    for (Column key : keys) {
      String name =
          Normalizer.normalize(sheet.text(key), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      own.add(
          continued && name.isEmpty()
              ? entries.get(entries.size() - 1).keys().get(own.size())
              : name.substring(0, name.length() - (name.endsWith(".") ? 1 : 0)));
    }
    return own;
  }

  private void askIfRepeated(List<Entry> contest, List<Column> used) throws InputException {
    Set<String> seen = new HashSet<>();
    for (Entry entry : contest) {
      if (!seen.add(entry.item())) {
        throw sheet
            .sample()
            .ask(
                "%s stands twice in one contest, on line %d; remove one row, or name all the columns that tell contests apart with --contest"
                    .formatted(InputException.quote(entry.item()), entry.line()),
                sheet.sample().columns().stream()
                    .filter(
                        c ->
                            !sheet.sample().reading().has("contest")
                                && !used.contains(c)
                                && !c.equals(item)
                                && !values.contains(c))
                    .map(
                        c ->
                            Choice.of(
                                "contests that " + c.label() + " tells apart",
                                "item",
                                item.word(),
                                "contest",
                                Sheet.words(used) + "," + c.word()))
                    .toList());
      }
    }
  }

  /** As many keys as it takes for no item to stand twice in a contest, by their index. */
  private List<Integer> neededKeys() {
    if (sheet.sample().reading().has("contest")) {
      return IntStream.range(0, keys.size()).boxed().toList();
    }
    List<Integer> needed = new ArrayList<>(List.of(0));
    long repeats = repeats(needed);
    for (int key = 1; key < keys.size() && repeats > 0; key++) {
      needed.add(key);
      long left = repeats(needed);
      if (left == repeats) {
        needed.remove(needed.size() - 1);
      }
      repeats = left;
    }
    return needed;
  }

  private long repeats(List<Integer> needed) {
    return entries.size()
        - contests(needed).stream()
            .mapToLong(contest -> contest.stream().map(Entry::item).distinct().count())
            .sum();
  }

  private Collection<List<Entry>> contests(List<Integer> needed) {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                entry -> needed.stream().map(entry.keys()::get).toList(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }
}
