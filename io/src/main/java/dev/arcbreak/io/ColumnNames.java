package dev.arcbreak.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words by which people head the columns of a list of arcs. */
final class ColumnNames {
  static final Set<String> FROM =
      Set.of(
          "from",
          "source",
          "src",
          "tail",
          "origin",
          "start",
          "parent",
          "caller",
          "sender",
          "winner",
          "predecessor",
          "pre",
          "before");
  static final Set<String> TO =
      Set.of(
          "to",
          "target",
          "dst",
          "dest",
          "destination",
          "head",
          "end",
          "child",
          "callee",
          "receiver",
          "recipient",
          "loser",
          "successor",
          "post",
          "after",
          "tgt");
  static final List<String> WEIGHT =
      List.of("weight", "weights", "cost", "count", "value", "w", "amount", "capacity");

  private static final List<String> PADDING = List.of("id", "name", "node", "vertex", "edge");

  private ColumnNames() {}

  /** Reduces a heading such as {@code FromNodeId} or {@code " source_id"} to its telling word. */
  static String key(String heading) {
    StringBuilder letters = new StringBuilder();
    for (char c : heading.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    String key = letters.toString();
    for (String padding : PADDING) {
      if (key.length() > padding.length() && key.endsWith(padding)) {
        key = key.substring(0, key.length() - padding.length());
      } else if (key.length() > padding.length() && key.startsWith(padding)) {
        key = key.substring(padding.length());
      }
    }
    return key;
  }

  /** The first column whose heading is one of the words, or -1. */
  static int find(List<String> headings, Set<String> words) {
    for (int column = 0; column < headings.size(); column++) {
      if (words.contains(key(headings.get(column)))) {
        return column;
      }
    }
    return -1;
  }
}
