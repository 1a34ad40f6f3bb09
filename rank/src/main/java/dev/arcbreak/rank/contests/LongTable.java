package dev.arcbreak.rank.contests;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A row for each item in each contest, with its place or score there.
 *
 * @param keys the columns that may tell contests apart, the likeliest first
 * @param values each is a contest of its own, as several measures on one task are
 */
record LongTable(Sheet sheet, List<Integer> keys, int item, List<Integer> values) implements Shape {
  private record Entry(List<String> keys, String item, double[] values, long line) {}

  @Override
  public void read(Poll poll) throws IOException {
    List<Entry> entries = new ArrayList<>();
    Map<String, String> spelled = new HashMap<>();
    sheet.forEachRow(
        false,
        () -> {
          List<String> own =
              keys.stream().map(column -> firstSpelling(sheet.text(column), spelled)).toList();
          entries.add(
              new Entry(
                  filledDown(own, entries),
                  sheet.name(item),
                  values.stream().mapToDouble(sheet::value).toArray(),
                  sheet.line()));
        });
    List<Integer> needed = neededKeys(entries);
    List<List<Entry>> contests = List.copyOf(contests(entries, needed).values());
    entries.forEach(entry -> poll.candidate(entry.item()));
    List<String> measures = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      measures.add(add(contests, i, poll) + " in " + sheet.label(values.get(i)));
    }
    List<Integer> used = new ArrayList<>(needed.stream().map(keys::get).toList());
    String reading =
        "a ballot for each "
            + sheet.labels(used)
            + ", with items in "
            + sheet.label(item)
            + " and "
            + Words.some(measures);
    used.add(item);
    used.addAll(values);
    sheet.describe(reading, used, -1);
  }

  /** A contest's name is never shown, so a slip in it would split the contest unseen. */
  private static String firstSpelling(String name, Map<String, String> spelled) {
    String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return spelled.computeIfAbsent(
        key.endsWith(".") ? key.substring(0, key.length() - 1) : key, absent -> name);
  }

  /** People name a race in its first row only. */
  private static List<String> filledDown(List<String> own, List<Entry> above) {
    return above.isEmpty() || !own.get(0).isEmpty()
        ? own
        : IntStream.range(0, own.size())
            .mapToObj(
                i -> own.get(i).isEmpty() ? above.get(above.size() - 1).keys().get(i) : own.get(i))
            .toList();
  }

  /** Adds one column's contests, and says which way it was read. */
  private String add(List<List<Entry>> contests, int index, Poll poll) throws InputException {
    int column = values.get(index);
    List<double[]> marks =
        contests.stream()
            .map(contest -> contest.stream().mapToDouble(e -> e.values()[index]).toArray())
            .toList();
    Direction direction = Direction.of(sheet, List.of(column), sheet.heading(column), marks);
    int metric = keys.stream().map(c -> Words.key(sheet.heading(c))).toList().indexOf("metric");
    Set<String> turned = new HashSet<>();
    for (int i = 0; i < contests.size(); i++) {
      List<String> names = namesIn(contests.get(i));
      String measure = metric < 0 ? "" : contests.get(i).get(0).keys().get(metric);
      boolean turn =
          sheet.wishes().lowWins() == null && !direction.lowWins() && Cue.saysLowWins(measure);
      if (turn && turned.add(measure)) {
        sheet
            .findings()
            .warn(
                "took the lowest "
                    + InputException.quote(measure)
                    + " for the best; --best high or --best low sets all alike");
      }
      poll.add(1, Marks.tiers(names, marks.get(i), direction.lowWins() || turn));
    }
    return direction.words();
  }

  private List<String> namesIn(List<Entry> contest) throws InputException {
    Set<String> seen = new HashSet<>();
    for (Entry entry : contest) {
      if (!seen.add(entry.item())) {
        throw sheet.error(
            entry.line(),
            InputException.quote(entry.item())
                + " stands twice in "
                + InputException.quote(entry.keys().get(0))
                + "; remove one row, or name all the columns that tell contests apart with --contest"
                + sheet.choices());
      }
    }
    return contest.stream().map(Entry::item).toList();
  }

  /** As many keys as it takes for no item to stand twice in a contest, by their index. */
  private List<Integer> neededKeys(List<Entry> entries) {
    if (!sheet.wishes().contest().isEmpty()) {
      return IntStream.range(0, keys.size()).boxed().toList();
    }
    List<Integer> needed = new ArrayList<>(List.of(0));
    long repeats = repeats(entries, needed);
    for (int key = 1; key < keys.size() && repeats > 0; key++) {
      needed.add(key);
      long left = repeats(entries, needed);
      if (left == repeats) {
        needed.remove(needed.size() - 1);
      }
      repeats = left;
    }
    return needed;
  }

  private static long repeats(List<Entry> entries, List<Integer> keys) {
    return entries.size()
        - contests(entries, keys).values().stream()
            .mapToLong(contest -> contest.stream().map(Entry::item).distinct().count())
            .sum();
  }

  private static Map<List<String>, List<Entry>> contests(List<Entry> entries, List<Integer> keys) {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                entry -> keys.stream().map(entry.keys()::get).toList(),
                LinkedHashMap::new,
                Collectors.toList()));
  }
}
