package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Checks;
import dev.arcbreak.text.Figures;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether the lowest or the highest value wins a contest. */
enum Direction {
  LOW,
  HIGH,
  UNSTATED;

  /** A form may explain its scale, as in "(5 = best)". */
  private static final Pattern SAYS_HIGH =
      Pattern.compile(
          "(?i)\u2191|(?<!\\d)(?:[2-9]|10)\\h*+(?:=|is|being)\\h*+(?:the |your )?(?:best|most|highest|favou?rite)");

  private static final Pattern SAYS_LOW =
      Pattern.compile("(?i)\u2193|(err|loss|fail|miss|false|halluc).*rate|[(\\[](s|h|min)[)\\]]$");

  /** What the name of a measure says. */
  static Direction named(String name) {
    if (SAYS_HIGH.matcher(name).find()) {
      return HIGH;
    } else if (SAYS_LOW.matcher(name).find() || Vocabulary.PLACE.names(name)) {
      return LOW;
    }
    boolean low = Vocabulary.LOW.isIn(name) || Vocabulary.ORDERING.isIn(name);
    boolean high = Vocabulary.HIGH.isIn(name) || Vocabulary.HIGH.names(name);
    return low == high ? UNSTATED : low ? LOW : HIGH;
  }

  /** What a column's cells say, and else the name of its measure. */
  static Direction of(Column column, String name) {
    return column.mostly(Marks::isPlaceOrTime) ? LOW : named(name);
  }

  /** What the values say: places, or a leaderboard's marks out of 100. */
  static Direction ofValues(List<double[]> contests, Fit fit) {
    var all = contests.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
    int items = contests.stream().mapToInt(values -> values.length).max().orElse(0);
    List<List<String>> rows = fit.sample().table().sample();
    int titles = Math.max(0, rows.size() - fit.sample().rows().size() - 1);
    boolean leaderboard =
        fit.of("item").stream().anyMatch(column -> column.says(Vocabulary.MODEL))
            && fit.of("values").stream().anyMatch(c -> Vocabulary.SKILL.names(c.heading()))
            && !Vocabulary.LOW.isIn(rows.subList(0, titles).toString())
            && Arrays.stream(all).allMatch(v -> v >= 0 && v <= 100)
            && !Arrays.stream(all).allMatch(v -> v >= 1 && v <= items && 2 * v == Math.rint(2 * v));
    return Marks.arePlaces(contests) ? LOW : leaderboard ? HIGH : UNSTATED;
  }

  Direction orElse(Direction other) {
    return this == UNSTATED ? other : this;
  }

  /**
   * Returns the measures whose lowest value wins, and settles them.
   *
   * @param stated what the file says of each measure, by its word in {@code --low}
   * @throws InputException with a question, unless the file or a flag speaks for each
   */
  static Set<String> lowAmong(Sample sample, Map<String, Direction> stated) throws InputException {
    Reading reading = sample.reading();
    Set<String> all = stated.keySet();
    List<String> low = all.stream().filter(word -> stated.get(word) == LOW).toList();
    if (reading.has("best") || reading.has("low")) {
      List<String> listed = Words.split(reading.words().getOrDefault("low", ""), ",");
      Checks.require(all.containsAll(listed), "--low takes some of " + String.join(",", all));
      low = "low".equals(reading.get("best")) ? List.copyOf(all) : listed;
    } else if (stated.containsValue(UNSTATED)) {
      String doubt = "nothing says whether the lowest or the highest value is best";
      throw sample.ask(doubt, choice(all, all), choice(low, all));
    }
    Choice taken = choice(low, all);
    taken.options().forEach(sample.findings()::settle);
    sample.findings().note("took " + taken.meaning());
    return Set.copyOf(low);
  }

  private static Choice choice(Collection<String> low, Set<String> all) {
    if (low.size() == all.size()) {
      return Choice.of("the lowest as best, as of places or times", "best", "low");
    }
    String but = " but in " + Figures.some(List.copyOf(low), InputException::quote);
    return low.isEmpty()
        ? Choice.of("the highest as best", "best", "high")
        : Choice.of("the highest as best" + but, "best", "high", "low", String.join(",", low));
  }
}
