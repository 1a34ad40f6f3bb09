package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a header from a row of data, and knows the usual headings. */
public final class Headers {
  /** Headings, the most telling first. */
  static final List<String> FROM =
      words(
          "from source src tail origin parent caller sender winner predecessor before pre"
              + " start von quelle origen node1 v1 u importer package module task");

  static final List<String> TO =
      words(
          "to target dst dest destination tgt head child callee receiver recipient loser"
              + " successor after post end nach ziel destino cible node2 v2 v imported imports"
              + " dependency dependson requires needs");
  static final List<String> WEIGHT =
      words("weight weights cost count value w amount capacity gewicht poids peso");
  private static final List<String> PADDING = List.of("id", "name", "node", "vertex", "edge");

  private static final List<String> FAILED_NUMBERS = words("nan inf infinity na n/a null ");

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

  private Headers() {}

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" ", -1));
  }

  /** Tells whether a heading is a usual one for an end or a weight. */
  public static boolean isUsual(String heading) {
    String key = key(heading);
    return FROM.contains(key) || TO.contains(key) || WEIGHT.contains(key);
  }

  /** Tells whether some two of these headings are sure to name an arc's ends. */
  public static boolean nameEnds(List<String> header) {
    return (find(header, FROM) >= 0 && find(header, TO) >= 0)
        || Headings.directedTwins(header) != null;
  }

  /** The place of the most usual heading for an arc's tail, or -1. */
  public static int placeOfTail(List<String> header) {
    return find(header, FROM);
  }

  public static int placeOfHead(List<String> header) {
    return find(header, TO);
  }

  public static int placeOfWeight(List<String> header) {
    return find(header, WEIGHT);
  }

  /** Tells whether a cell is empty, or stands for a number that could not be had. */
  static boolean isFailedNumber(String cell) {
    return cell.length() < 10
        && FAILED_NUMBERS.contains(cell.toLowerCase(Locale.ROOT).replace("+", "").replace("-", ""));
  }

  /** Tells whether the row names the two ends, as the options say or in the usual words. */
  public static boolean isHeader(List<String> row, ColumnOptions options) {
    String from = options.from();
    String to = options.to();
    if (ColumnOptions.isHeading(from) || ColumnOptions.isHeading(to)) {
      return row.size() > 1
          && (!ColumnOptions.isHeading(from) || indexOf(row, from) >= 0)
          && (!ColumnOptions.isHeading(to) || indexOf(row, to) >= 0);
    }
    return (find(row, FROM) >= 0 && find(row, TO) >= 0)
        || (row.size() > 2
            && ColumnOptions.isHeading(options.weight())
            && indexOf(row, options.weight()) >= 0);
  }

  /**
   * Tells whether a first row is a header in the usual words, and not an arc between such names.
   */
  public static boolean isUsualHeader(List<String> first, List<List<String>> below) {
    // Single letters head a table, but in an edge list they are more likely vertices.
    if (first.size() < 2 || first.get(0).length() < 3 || !isHeader(first, ColumnOptions.NONE)) {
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

  /** Tells whether a name of the first row comes up again, which a heading would not. */
  public static boolean recurs(List<String> first, List<List<String>> below) {
    List<String> names = leading(first);
    for (List<String> row : below) {
      if (!row.equals(first) && !Collections.disjoint(names, leading(row))) {
        return true;
      }
    }
    return false;
  }

  /** The first two cells that are not empty. */
  private static List<String> leading(List<String> row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.size() && cells.size() < 2; column++) {
      if (!row.get(column).isEmpty()) {
        cells.add(row.get(column));
      }
    }
    return cells;
  }

  /** Tells whether the row is the 0, 1, 2 that pandas writes above columns without names. */
  static boolean numbersColumns(List<String> first, List<List<String>> below) {
    int index = first.get(0).isEmpty() ? 1 : 0;
    for (int column = index; column < first.size(); column++) {
      if (Decimals.wholeNumber(first.get(column)) != column - index) {
        return false;
      }
    }
    return !below.isEmpty()
        && (index == 1
            ? isNumeric(below, 0, true)
            : !isNumeric(below, 0, false) && !isNumeric(below, 1, false));
  }

  /** Tells whether a word stands above a column that otherwise holds only numbers. */
  static boolean headsNumbers(List<String> first, List<List<String>> below) {
    for (int column = 0; column < first.size(); column++) {
      String word = first.get(column).toLowerCase(Locale.ROOT);
      if (!isFailedNumber(word)
          && !Decimals.isNumber(word)
          && isNumeric(below, column, true)
          && (column > 1 || isNumeric(below, 1 - column, true))) {
        return !recurs(first, below);
      }
    }
    return false;
  }

  static boolean isNumeric(List<List<String>> rows, int column, boolean all) {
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

  /** Finds a heading as it is spelled, else in any letter case, else by its letters and digits. */
  public static int indexOf(List<String> header, @Nullable String name) {
    int column = name == null ? -1 : header.indexOf(name);
    for (int i = 0; name != null && column < 0 && i < header.size(); i++) {
      column = header.get(i).strip().equalsIgnoreCase(name.strip()) ? i : -1;
    }
    String letters = name == null || column >= 0 ? "" : lettersOf(name);
    for (int i = 0; !letters.isEmpty() && column < 0 && i < header.size(); i++) {
      column = lettersOf(header.get(i)).equals(letters) ? i : -1;
    }
    return column;
  }

  private static String lettersOf(String heading) {
    String plain = Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    return NOT_ALPHANUMERIC.matcher(plain).replaceAll("");
  }

  static int find(List<String> header, List<String> words) {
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
