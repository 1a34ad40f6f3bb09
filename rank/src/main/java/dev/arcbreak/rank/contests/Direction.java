package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Whether the lowest or the highest value wins a contest. */
enum Direction {
  LOW,
  HIGH,
  UNSTATED;

  /** A form may explain its scale, as in "(5 = best)". */
  private static final Pattern TOP_OF_SCALE =
      Pattern.compile(
          "(?i)(?<!\\d)(?:[2-9]|10)\\h*+(?:=|is|being)\\h*+(?:the |your )?(?:best|most|highest|favou?rite)");

  /** What the name of a measure says. */
  static Direction named(String name) {
    if (name.contains("\u2191") || TOP_OF_SCALE.matcher(name).find()) {
      return HIGH;
    } else if (name.contains("\u2193")
        || Vocabulary.PLACE.names(name)
        || name.matches(
            "(?i).*((err|loss|fail|miss|false|halluc).*rate.*|[(\\[](s|h|min)[)\\]])")) {
      return LOW;
    }
    boolean low = Vocabulary.LOW.isIn(name) || Vocabulary.ORDERING.isIn(name);
    boolean high = Vocabulary.HIGH.isIn(name) || Vocabulary.HIGH.names(name);
    return low == high ? UNSTATED : low ? LOW : HIGH;
  }

  /** What a column's cells say, and else the name of its measure. */
  static Direction of(Column column, String name) {
    return Sheet.mostly(column, cell -> Marks.isTime(cell) || Ordinals.placeIn(cell) > 0)
        ? LOW
        : named(name);
  }

  /** What the values say: places, or a leaderboard's marks out of 100. */
  static Direction ofValues(List<double[]> contests, boolean leaderboard) {
    if (Marks.arePlaces(contests)) {
      return LOW;
    }
    double[] all =
        contests.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
    int items = contests.stream().mapToInt(values -> values.length).max().orElse(0);
    boolean mayBePlaces =
        Arrays.stream(all).allMatch(v -> v >= 1 && v <= items && 2 * v == Math.rint(2 * v));
    return leaderboard && !mayBePlaces && Arrays.stream(all).allMatch(v -> v >= 0 && v <= 100)
        ? HIGH
        : UNSTATED;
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
    Set<String> all = stated.keySet();
    if (sample.reading().has("best") || sample.reading().has("low")) {
      List<String> listed =
          List.of(sample.reading().words().getOrDefault("low", "").split(",", -1));
      if (sample.reading().has("low") && !all.containsAll(listed)) {
        throw new IllegalArgumentException("--low takes some of " + String.join(",", all));
      }
      return "low".equals(sample.reading().get("best"))
          ? all
          : Set.copyOf(sample.reading().has("low") ? listed : List.of());
    }
    List<String> low = all.stream().filter(word -> stated.get(word) == LOW).toList();
    if (stated.containsValue(UNSTATED)) {
      throw sample.ask(
          "nothing says whether the lowest or the highest value is best",
          Choice.of("the lowest as best, as of places or times", "best", "low"),
          low.isEmpty()
              ? Choice.of("the highest as best", "best", "high")
              : Choice.of(
                  "the highest as best but in " + Words.some(low, word -> word),
                  "best",
                  "high",
                  "low",
                  String.join(",", low)));
    }
    sample.findings().settle("best", low.size() == all.size() ? "low" : "high");
    if (!low.isEmpty() && low.size() < all.size()) {
      sample.findings().settle("low", String.join(",", low));
    }
    return Set.copyOf(low);
  }

  /** Says which value wins. */
  static String describe(Set<String> low, Set<String> all) {
    String exceptions =
        all.stream()
            .filter(low::contains)
            .map(InputException::quote)
            .collect(Collectors.joining(", "));
    return low.size() == all.size()
        ? "values (the lowest is best)"
        : "scores (the highest is best, "
            + (low.isEmpty() ? "unless --best low)" : "but the lowest in " + exceptions + ")");
  }
}
