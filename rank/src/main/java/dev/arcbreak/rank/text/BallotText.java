package dev.arcbreak.rank.text;

import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One ballot as people type it. */
public final class BallotText {
  private static final Pattern SIGNS = Pattern.compile("[>=\u227b~,{}]");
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
    return line.chars().anyMatch(c -> isSeparator(c) || (commasRank && c == ','));
  }

  /** Tells whether the character stands between two candidates. */
  private static boolean isSeparator(int c) {
    return c == '>' || c == '\u227b' || c == '=' || c == '~';
  }

  /** Splits {@code a > b = c}, or if commas rank, {@code a, {b, c}}. */
  public static List<List<String>> tiers(String ballot, boolean commasRank) {
    List<List<String>> tiers = new ArrayList<>();
    if (ballot.isBlank()) {
      return tiers;
    }
    List<String> tier = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean quoted = false;
    boolean braced = false;
    for (int i = 0; i <= ballot.length(); i++) {
      char c = i == ballot.length() ? '>' : ballot.charAt(i);
      if (c == '"' && (quoted || name.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted) {
        name.append(c);
      } else if (c == '<' && ballot.startsWith(" < ", i - 1)) {
        throw new IllegalArgumentException("'<' is not understood; list the best first, with '>'");
      } else if (c == (braced ? '}' : '{')) {
        braced = !braced;
      } else if (isSeparator(c) || (c == ',' && (commasRank || braced))) {
        tier.add(candidate(name));
        if (!braced && c != '=' && c != '~') {
          tiers.add(tier);
          tier = new ArrayList<>();
        }
      } else {
        name.append(c);
      }
    }
    if (quoted || braced) {
      throw new IllegalArgumentException((quoted ? "a quote" : "a brace") + " is never closed");
    }
    return tiers;
  }

  /**
   * Refuses ballots that give each candidate a number, such as {@code Kim=5, Lou=3}. They differ
   * from names with numbers in that the same names come again with other numbers.
   *
   * @param least how many candidates a line must have to show that
   */
  public static void refuseScores(List<String> lines, int least) {
    Set<String> names = new HashSet<>();
    Set<String> marks = new HashSet<>();
    int scored = 0;
    for (String line : lines) {
      List<MatchResult> found =
          line.length() > LONGEST_SCORED ? List.of() : SCORED.matcher(line).results().toList();
      long different = found.stream().map(mark -> mark.group(1)).distinct().count();
      boolean signed = found.stream().anyMatch(mark -> mark.group().matches(".*[/:=].*"));
      if (different == Math.max(least, found.size()) && (signed || !line.contains(">"))) {
        scored++;
        found.forEach(mark -> names.add(mark.group(1)));
        found.forEach(mark -> marks.add(mark.group()));
      }
    }
    boolean signs = marks.stream().allMatch(mark -> mark.contains("="));
    boolean varied =
        marks.size() > names.size() && lines.get(0).matches(".*\\d(?:\\h*+[,;>].*|[^/:]*+[/:].*)");
    if (2 * scored > lines.size() && (signs || varied)) {
      throw new IllegalArgumentException(
          "these are scored ballots, such as "
              + InputException.quote(lines.get(0))
              + "; write each as a ranking, '3: Ann > Bo > Cy', or as a table with a row for each voter");
    }
  }

  private static String candidate(StringBuilder pending) {
    String name = Words.trim(pending.toString());
    if (name.isEmpty()) {
      throw new IllegalArgumentException(
          "a candidate is missing before or after a separator; write a ballot as '3: a > b = c'");
    }
    pending.setLength(0);
    return name;
  }
}
