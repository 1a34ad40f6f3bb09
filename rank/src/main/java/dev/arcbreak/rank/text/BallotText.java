package dev.arcbreak.rank.text;

import java.util.ArrayList;
import java.util.List;

/** One ballot as people type it. */
public final class BallotText {
  private BallotText() {}

  /** Tells whether the character stands between two candidates. */
  public static boolean isSeparator(int c) {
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
      boolean atEnd = i == ballot.length();
      char c = atEnd ? '>' : ballot.charAt(i);
      boolean spaced = i == 0 || Character.isWhitespace(ballot.charAt(i - 1));
      if (c == '"' && (quoted || name.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted) {
        name.append(c);
      } else if (c == '#' && spaced && ballot.startsWith("# ", i)) {
        i = ballot.length() - 1;
      } else if (c == '<' && spaced && ballot.startsWith("< ", i)) {
        throw new IllegalArgumentException("'<' is not understood; list the best first, with '>'");
      } else if (ballot.startsWith("{}", i) && !braced && name.toString().isBlank()) {
        // PrefLib's older files write an empty group where a ballot leaves nobody out.
        int comma = ballot.indexOf(',', i);
        if (comma < 0) {
          break;
        }
        i = comma;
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
