package dev.arcbreak.rank.text;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Ballots and their counts as people type them. */
public final class BallotText {
  private static final String SEPARATORS = ">=\u227b~";
  private static final Pattern SIGNS = Pattern.compile("[" + SEPARATORS + ",{}]");
  private static final String LISTS_MARKS = ".*\\d(?:\\h*+[,;>].*|[^/:]*+[/:].*)";
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(?:[,' \u00a0\u202f]\\d{3}){1,5}");
  private static final int LONGEST_SCORED = 2000;
  private static final Pattern SCORED =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\p{L}[^,;>=/:\\d]{0,60}+)(?:[/:=]\\h*+|(?<=\\h))-?\\d++(?:\\.\\d++)?+\\h*+(?=[,;>=]|$|(?<=\\h)\\p{L})");

  private BallotText() {}

  /** All that stands between the signs of a line; at least one text. */
  public static List<String> names(String line) {
    return Arrays.stream(SIGNS.split(line, -1)).map(Words::trim).toList();
  }

  /** Tells whether a line could be a ballot of more than one candidate. */
  public static boolean ranksSomething(String line, boolean commasRank) {
    return line.chars().anyMatch(c -> SEPARATORS.indexOf(c) >= 0 || (commasRank && c == ','));
  }

  /** Tells whether the lists differ in their order at most. */
  public static boolean haveSameNames(List<List<String>> lists) {
    return lists.stream().map(Set::copyOf).distinct().count() == 1;
  }

  /** Reads a number of ballots, whose thousands may be set off. */
  public static long ballotCount(String text) {
    long plain = Decimals.wholeNumber(text.strip());
    if (plain < 0 && !GROUPED.matcher(text.strip()).matches()) {
      throw Words.fault(text.strip(), "is not a whole number of ballots; write it in plain digits");
    }
    return plain < 0 ? Long.parseLong(text.replaceAll("\\D", "")) : plain;
  }

  /**
   * Tells whether the numbers beside ballots may be the voters' rather than counts: they rise, and
   * do so by one, or equal ballots were not added up.
   */
  public static boolean mayNumberVoters(List<String> numbers, List<?> ballots) {
    long[] all = numbers.stream().map(String::strip).mapToLong(Decimals::wholeNumber).toArray();
    boolean rising =
        all.length > 2 && IntStream.range(1, all.length).allMatch(i -> all[i] > all[i - 1]);
    boolean repeats = Set.copyOf(ballots).size() < ballots.size();
    return rising && (repeats || all[all.length - 1] - all[0] < all.length);
  }

  /** Splits {@code a > b = c}, or if commas rank, {@code a, {b, c}}. */
  public static List<List<String>> tiers(String ballot, boolean commasRank) {
    List<List<String>> tiers = new ArrayList<>();
    List<String> tier = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean quoted = false;
    boolean braced = false;
    for (int i = 0; !ballot.isBlank() && i <= ballot.length(); i++) {
      char c = i == ballot.length() ? '>' : ballot.charAt(i);
      if (c == '"' && (quoted || name.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted) {
        name.append(c);
      } else if (c == '<' && ballot.startsWith(" < ", i - 1)) {
        throw new IllegalArgumentException("'<' is not understood; list the best first, with '>'");
      } else if (c == (braced ? '}' : '{')) {
        braced = !braced;
      } else if (SEPARATORS.indexOf(c) >= 0 || (c == ',' && (commasRank || braced))) {
        tier.add(Words.trim(name.toString()));
        Checks.require(
            !tier.get(tier.size() - 1).isEmpty(), "a candidate is missing beside a sign");
        name.setLength(0);
        if (!braced && c != '=' && c != '~') {
          tiers.add(tier);
          tier = new ArrayList<>();
        }
      } else {
        name.append(c);
      }
    }
    Checks.require(
        !quoted && !braced, quoted ? "a quote is never closed" : "a brace is never closed");
    return tiers;
  }

  /**
   * Refuses ballots that give each candidate a number, such as {@code Kim=5, Lou=3}. They differ
   * from names with numbers in that the same names come again with other numbers.
   *
   * @param least how many candidates a line must have to show that
   */
  public static void refuseScores(List<String> lines, int least) {
    Map<String, Set<String>> marks = new HashMap<>();
    int scored = 0;
    for (String line : lines) {
      var found = SCORED.matcher(line.length() > LONGEST_SCORED ? "" : line).results().toList();
      long different = found.stream().map(mark -> mark.group(1)).distinct().count();
      boolean signed = found.stream().anyMatch(mark -> mark.group().matches(".*[/:=].*"));
      if (different == Math.max(least, found.size()) && (signed || !line.contains(">"))) {
        scored++;
        found.forEach(m -> marks.computeIfAbsent(m.group(1), n -> new HashSet<>()).add(m.group()));
      }
    }
    boolean signs = marks.values().stream().flatMap(Set::stream).allMatch(m -> m.contains("="));
    boolean varied = marks.values().stream().anyMatch(own -> own.size() > 1);
    if (2 * scored > lines.size() && (signs || (varied && lines.get(0).matches(LISTS_MARKS)))) {
      throw Words.fault(
          lines.get(0),
          "and the rest are scored ballots; write each as a ranking, '3: Ann > Bo > Cy', or as a table with a row for each voter");
    }
  }
}
