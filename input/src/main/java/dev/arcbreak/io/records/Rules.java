package dev.arcbreak.io.records;

import java.util.List;

/** The lines of dashes that frame a printed table. */
final class Rules {
  private static final int MOST_LINES_ABOVE = 30;

  private Rules() {}

  /** The place of the first rule, or -1. Markdown's usual rule is left to the delimited reader. */
  static int first(List<String> head) {
    for (int index = 0; index < Math.min(MOST_LINES_ABOVE, head.size()); index++) {
      String line = head.get(index);
      if (isRule(line) && !line.strip().matches("-+|=+|\u2500+")) {
        boolean markdown = line.matches("\\|( *:?--+:? *\\|)+\\s*");
        return markdown || head.size() == 1 ? -1 : index;
      }
    }
    return -1;
  }

  static boolean isRule(String line) {
    int dashes = 0;
    int longest = 0;
    for (int at = 0, run = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (!isDash(c) && " +|:".indexOf(c) < 0 && (c < '\u2500' || c > '\u257f')) {
        return false;
      }
      run = isDash(c) ? run + 1 : 0;
      dashes += isDash(c) ? 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest > 1 || (dashes > 1 && line.indexOf(' ') < 0);
  }

  static boolean isDash(char c) {
    return "-=\u2500\u2501\u2550\u254c".indexOf(c) >= 0;
  }
}
