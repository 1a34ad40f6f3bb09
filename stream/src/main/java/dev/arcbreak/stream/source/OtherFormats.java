package dev.arcbreak.stream.source;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises files that would split into fields, but not into the arcs that they mean. */
final class OtherFormats {
  private static final int LEAST_MATRIX_ROW = 4;
  private static final Pattern EXTENSION =
      Pattern.compile(
          ".*\\.(dot|gv|graphml|gml|net|mtx|json|d|gr|lolib|lop|adjlist|[st]o[ci]|wmd)(\\.gz)?");
  private static final Pattern MARK =
      Pattern.compile(
          "(?im)\\A\\s*(%%MatrixMarket|<\\?xml|<graphml|\\{\\s*(\"|$)|\\[\\s*[{\\[]|creator \")"
              + "|^(\\*vertices\\s+\\d|p\\s+\\S+\\s+\\d+\\s+\\d+\\s*$|graph\\s*\\["
              + "|(strict\\s+)?(di)?graph\\b[^\r\n,]*\\s*\\{|# DATA TYPE: "
              + "|\\|[ :]*--[- :|]*$)");
  private static final Pattern OTHER_ARROW = Pattern.compile("-->|=>|<-?|>|\\xE2\\x86\\x92");

  private OtherFormats() {}

  /** Whether the name, in lower case, or the first lines show a format with a syntax of its own. */
  static boolean isMarked(String fileName, String head) {
    return EXTENSION.matcher(fileName).matches() || MARK.matcher(head).find();
  }

  /** Whether lines of words are an adjacency list, or use an arrow other than {@code ->}. */
  static boolean isOtherList(List<List<String>> rows) {
    return (!rows.isEmpty() && rows.stream().allMatch(row -> firstOf(row).endsWith(":")))
        || rows.stream()
            .anyMatch(row -> row.size() > 2 && OTHER_ARROW.matcher(row.get(1)).matches());
  }

  /** The rows are the file's first ones, or all of them if {@code whole}. */
  static boolean isMatrix(List<List<String>> rows, boolean whole, Choices choices) {
    if (rows.size() < 2 || choices.from != null || ArcColumns.areNamedBy(rows.get(0), choices)) {
      return false;
    }
    List<String> top = rows.get(0);
    if (top.size() > 2 && top.get(0).isEmpty() && top.contains(firstOf(rows.get(1)))) {
      return true;
    }
    return top.size() >= LEAST_MATRIX_ROW
        && (whole ? rows.size() == top.size() : rows.size() <= top.size())
        && rows.stream()
            .allMatch(row -> row.size() == top.size() && row.stream().allMatch(Numbers::isNumber));
  }

  /** Gephi gives each edge's direction in a column of its own. */
  static boolean isUndirected(List<String> header, List<List<String>> rows) {
    int type = ArcColumns.indexOf(header, "type");
    return type >= 0
        && rows.stream()
            .anyMatch(row -> type < row.size() && row.get(type).equalsIgnoreCase("undirected"));
  }

  private static String firstOf(List<String> row) {
    return row.isEmpty() ? "" : row.get(0);
  }
}
