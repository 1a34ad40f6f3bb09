package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.rank.text.Words;

/**
 * A heading as forms write it for each line of a grid: {@code Rank the lunches [Soup]} or {@code
 * Rank the lunches - Soup}.
 *
 * @param text the question; empty if the heading has none
 */
record FormHeading(String text, String item) {
  static FormHeading of(String padded) {
    String heading = Words.trim(padded);
    int bracket = heading.lastIndexOf('[');
    int dash = heading.indexOf(" - ");
    if (bracket >= 0 && heading.endsWith("]")) {
      return split(heading, bracket, heading.substring(bracket + 1, heading.length() - 1));
    } else if (dash > 0) {
      return split(heading, dash, heading.substring(dash + " - ".length()));
    }
    // A nested field of JSON, or a column that a script has named.
    for (int end = 1; end < heading.length() - 1; end++) {
      if ("._:".indexOf(heading.charAt(end)) >= 0) {
        String prefix = heading.substring(0, end);
        boolean asks =
            Vocabulary.ORDERING.names(prefix)
                || prefix.matches("(?i)scores?|ratings?|points|q\\d++");
        return asks
            ? split(heading, end, heading.substring(end + 1))
            : new FormHeading("", heading);
      }
    }
    return new FormHeading("", heading);
  }

  private static FormHeading split(String heading, int end, String item) {
    return new FormHeading(Words.trim(heading.substring(0, end)), Words.trim(item));
  }
}
