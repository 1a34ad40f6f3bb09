package dev.arcbreak.io;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold an arc's tail, head and weight, counted from 0.
 *
 * @param weight -1 if there is none
 */
record Columns(int from, int to, int weight) {
  /** Headings, the most telling first. */
  private static final List<String> FROM =
      List.of(
          "from",
          "source",
          "src",
          "tail",
          "origin",
          "parent",
          "caller",
          "sender",
          "winner",
          "predecessor",
          "before",
          "pre",
          "start",
          "von",
          "quelle",
          "origen",
          "node1",
          "v1",
          "u",
          "importer",
          "package",
          "module",
          "task");

  private static final List<String> TO =
      List.of(
          "to",
          "target",
          "dst",
          "dest",
          "destination",
          "tgt",
          "head",
          "child",
          "callee",
          "receiver",
          "recipient",
          "loser",
          "successor",
          "after",
          "post",
          "end",
          "nach",
          "ziel",
          "destino",
          "cible",
          "node2",
          "v2",
          "v",
          "imported",
          "imports",
          "dependency",
          "dependson",
          "requires",
          "needs");
  private static final List<String> WEIGHT =
      List.of(
          "weight",
          "weights",
          "cost",
          "count",
          "value",
          "w",
          "amount",
          "capacity",
          "gewicht",
          "poids",
          "peso");
  private static final List<String> PADDING = List.of("id", "name", "node", "vertex", "edge");

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Tells whether the row names the two ends, as the options say or in the usual words. */
  static boolean isHeader(List<String> row, ReadOptions options) {
    String from = options.from();
    String to = options.to();
    if (isName(from) || isName(to)) {
      return row.size() > 1
          && (!isName(from) || indexOf(row, from) >= 0)
          && (!isName(to) || indexOf(row, to) >= 0);
    }
    return (find(row, FROM) >= 0 && find(row, TO) >= 0)
        || (row.size() > 2 && isName(options.weight()) && indexOf(row, options.weight()) >= 0);
  }

  /**
   * Tells whether a first row is a header in the usual words, and not an arc between such names.
   */
  static boolean isUsualHeader(List<String> first, List<List<String>> below) {
    // Single letters head a table, but in an edge list they are more likely vertices.
    if (first.size() < 2 || first.get(0).length() < 3 || !isHeader(first, ReadOptions.defaults())) {
      return false;
    }
    for (String word : first) {
      if (Decimals.isNumber(word)) {
        return false;
      }
    }
    return find(first, WEIGHT) >= 0
        || (!recurs(first, below)
            && !first.contains("start")
            && !first.contains("v1")
            && !first.contains("node1"));
  }

  /** Tells whether the options give a column by name, so that there must be a header. */
  static boolean needHeader(ReadOptions options) {
    return isName(options.from()) || isName(options.to()) || isName(options.weight());
  }

  private static boolean isName(@Nullable String column) {
    return column != null && Collector.wholeNumber(column) < 0;
  }

  /** Tells whether a name of the first row comes up again, which a heading would not. */
  static boolean recurs(List<String> first, List<List<String>> below) {
    for (List<String> row : below) {
      for (int column = 0; column < Math.min(2, row.size()) && !row.equals(first); column++) {
        if (first.subList(0, Math.min(2, first.size())).contains(row.get(column))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether a word stands above a column that otherwise holds only numbers. */
  static boolean headsNumbers(List<String> first, List<List<String>> below) {
    for (int column = 0; column < first.size(); column++) {
      String word = first.get(column).toLowerCase(Locale.ROOT);
      boolean badWeight = word.matches("[+-]?(nan|inf|infinity)|n/?a|null|");
      if (!badWeight
          && !Decimals.isNumber(word)
          && isNumeric(below, column, true)
          && (column > 1 || isNumeric(below, 1 - column, true))) {
        return !recurs(first, below);
      }
    }
    return false;
  }

  private static boolean isNumeric(List<List<String>> rows, int column, boolean all) {
    int numbers = 0;
    int filled = 0;
    for (List<String> row : rows) {
      if (column < row.size() && !row.get(column).isEmpty()) {
        filled++;
        numbers += Decimals.isNumber(row.get(column)) ? 1 : 0;
      }
    }
    return numbers > 0 && (!all || numbers == filled);
  }

  /** Picks the columns and notes the choice. The header is empty if there is none. */
  static Columns choose(List<String> header, List<List<String>> rows, int width, Collector into)
      throws InputException {
    ReadOptions options = into.options;
    int from =
        options.from() == null
            ? find(header, FROM)
            : given("--from", options.from(), header, width, into);
    int to =
        options.to() == null ? find(header, TO) : given("--to", options.to(), header, width, into);
    int weight =
        options.weight() == null
            ? find(header, WEIGHT)
            : given("--weight", options.weight(), header, width, into);
    boolean named = from >= 0 && to >= 0;
    if (!named) {
      List<Integer> free = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        if (column != from
            && column != to
            && column != weight
            && (header.isEmpty() || !header.get(column).isEmpty())) {
          free.add(column);
        }
      }
      int missing = (from < 0 ? 1 : 0) + (to < 0 ? 1 : 0);
      boolean lastIsWeight =
          free.size() == missing + 1 && weight < 0 && isNumeric(rows, free.get(missing), false);
      if (free.size() < missing || (!header.isEmpty() && free.size() > missing && !lastIsWeight)) {
        throw into.text.error(
            0,
            "cannot tell which columns hold the arcs; give --from and --to"
                + choices(header, width));
      }
      from = from < 0 ? free.remove(0) : from;
      to = to < 0 ? free.remove(0) : to;
      weight =
          weight < 0 && !free.isEmpty() && isNumeric(rows, free.get(0), false)
              ? free.get(0)
              : weight;
    }
    if (from == to) {
      throw into.text.error(0, "--from and --to name the same column");
    }
    boolean guessedAnEnd = options.weight() == null && (weight == from || weight == to);
    Columns columns = new Columns(from, to, guessedAnEnd ? -1 : weight);
    columns.note(header, rows, width, into);
    return columns;
  }

  private void note(List<String> header, List<List<String>> rows, int width, Collector into) {
    boolean weighted = weight >= 0 && into.wantsWeights();
    into.note(
        (header.isEmpty() ? "no header; " : "")
            + "arcs from "
            + label(header, from)
            + " to "
            + label(header, to)
            + (weighted ? ", weights from " + label(header, weight) : ""));
    for (int column = 0; column < width && weight < 0 && into.wantsWeights(); column++) {
      if (column != from && column != to && isNumeric(rows, column, true)) {
        into.note("no weights (--weight picks a column, such as " + label(header, column) + ")");
        return;
      }
    }
  }

  private static String label(List<String> header, int column) {
    return header.isEmpty() ? "column " + (column + 1) : InputException.quote(header.get(column));
  }

  private static int given(String flag, String name, List<String> header, int width, Collector into)
      throws InputException {
    int column = indexOf(header, name);
    long number = Collector.wholeNumber(name);
    if (column < 0 && (number < 1 || number > width)) {
      throw into.text.error(
          0,
          "there is no column "
              + InputException.quote(name)
              + " for "
              + flag
              + choices(header, width));
    }
    return column < 0 ? (int) number - 1 : column;
  }

  private static String choices(List<String> header, int width) {
    return header.isEmpty()
        ? " (there is no header, and the columns are 1 to " + width + ")"
        : header.stream()
            .limit(20)
            .map(InputException::quote)
            .collect(Collectors.joining(", ", " (the columns are ", ")"));
  }

  private static int indexOf(List<String> header, @Nullable String name) {
    int column = name == null ? -1 : header.indexOf(name);
    for (int i = 0; name != null && column < 0 && i < header.size(); i++) {
      column = header.get(i).strip().equalsIgnoreCase(name.strip()) ? i : -1;
    }
    return column;
  }

  private static int find(List<String> header, List<String> words) {
    int best = -1;
    int bestPlace = words.size();
    for (int column = 0; column < header.size(); column++) {
      int place = words.indexOf(key(header.get(column)));
      if (place >= 0 && place < bestPlace) {
        best = column;
        bestPlace = place;
      }
    }
    return best;
  }

  /** Reduces a heading such as {@code FromNodeId} or {@code " source_id"} to its telling word. */
  private static String key(String heading) {
    String key = NOT_ALPHANUMERIC.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    for (String padding : PADDING) {
      if (key.length() > padding.length() + 1 && key.endsWith(padding)) {
        key = key.substring(0, key.length() - padding.length());
      } else if (key.length() > padding.length() + 1 && key.startsWith(padding)) {
        key = key.substring(padding.length());
      }
    }
    return key;
  }
}
