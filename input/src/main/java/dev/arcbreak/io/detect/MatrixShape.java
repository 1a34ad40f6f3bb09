package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells a square matrix from a list of arcs, and where its labels stand. */
public final class MatrixShape {
  /** Narrower rows without an empty corner could be arcs, and are read as such. */
  private static final int LEAST_WIDTH = 4;

  private static final Set<String> NO_ENTRY =
      Set.of("", "-", "--", "\u2013", "\u2014", ".", "na", "n/a");

  public enum Labels {
    NONE,
    ABOVE,
    BOTH
  }

  private MatrixShape() {}

  /** Tells whether a cell is a number or one of the usual fillers. */
  public static boolean isEntry(String cell) {
    return Decimals.isNumber(cell) || NO_ENTRY.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * The number that a cell stands for, or the cell as it is.
   *
   * @param ticked whether the matrix has ticks in place of numbers; among numbers an x is a gap
   */
  public static String asNumber(String cell, boolean ticked) {
    if (cell.isEmpty() || cell.charAt(0) <= '9') {
      return cell;
    }
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true" -> "1";
      case "false" -> "0";
      case "x", "\u2713" -> ticked ? "1" : cell;
      case "\u00bd" -> "0.5";
      default -> cell;
    };
  }

  /** Tells whether these rows have no number after their labels. */
  public static boolean isTicked(List<List<String>> rows) {
    return rows.stream().flatMap(row -> row.stream().skip(1)).noneMatch(Decimals::isNumber);
  }

  /** A league's table of results has the same labels above and on the left, and scores within. */
  static boolean isCrossTable(Table table) {
    if (table.evenRows() < 3) {
      return false;
    }
    List<List<String>> rows = table.sample().subList(table.firstWideRow(), table.sample().size());
    return rows.size() > 2
        && rows.size() == rows.get(0).size()
        && labels(rows) == Labels.BOTH
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.stream().skip(1).anyMatch(cell -> cell.matches("\\d+ ?[-:\u2013] ?\\d+")));
  }

  /**
   * Tells whether lines between blanks are a matrix: perhaps a title and a size, then the entries.
   */
  static boolean fits(List<List<String>> rows, boolean whole) {
    int first = rows.size() > 2 && !Decimals.isNumber(rows.get(0).get(0)) ? 1 : 0;
    if (rows.size() <= first) {
      return false;
    }
    List<String> top = rows.get(first);
    if (top.size() == 1 && rows.size() > first + 1) {
      long size = Decimals.wholeNumber(top.get(0));
      List<List<String>> body = rows.subList(first + 1, rows.size());
      long entries = body.stream().mapToLong(List::size).sum();
      boolean arcsBelowACount = size < LEAST_WIDTH && entries > size * size && areArcs(body, size);
      return size > 0
          && body.get(0).size() >= Math.min(size, LEAST_WIDTH)
          && Decimals.areNumbers(body.get(0))
          && !arcsBelowACount;
    }
    for (List<String> row : rows) {
      if (row.size() != top.size() || !Decimals.areNumbers(row)) {
        return false;
      }
    }
    return top.size() < LEAST_WIDTH
        ? whole && hasFractionsForEnds(rows)
        : (whole ? rows.size() == top.size() : rows.size() <= top.size()) && !hasTimestamps(rows);
  }

  /** Tells whether each row begins with two different vertices' numbers, up to a limit. */
  static boolean areArcs(List<List<String>> rows, long limit) {
    for (List<String> row : rows) {
      for (int end = 0; end < 2; end++) {
        long vertex = end < row.size() ? Decimals.wholeNumber(row.get(end)) : -1;
        if (vertex < 0
            || vertex > limit
            || row.size() > LEAST_WIDTH
            || (end == 1 && row.get(0).equals(row.get(1)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether the rows are a square of numbers whose diagonal is zero, as a matrix's is. */
  static boolean isHollowSquare(List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      if (cells.size() != rows.size()
          || !Decimals.areNumbers(cells)
          || !cells.get(row).matches("[-+0.,]+([eE].*)?")) {
        return false;
      }
    }
    return rows.size() > 1;
  }

  /** A small square cannot be a list of arcs if fractions stand where its vertices would. */
  private static boolean hasFractionsForEnds(List<List<String>> rows) {
    return isHollowSquare(rows)
        && rows.stream()
            .flatMap(row -> row.stream().limit(2))
            .anyMatch(
                cell ->
                    cell.matches("\\d*\\.\\d+([eE][-+]?\\d\\d?)?")
                        && new BigDecimal(cell).stripTrailingZeros().scale() > 0);
  }

  private static boolean hasTimestamps(List<List<String>> rows) {
    return areArcs(rows, 100_000_000)
        && rows.stream()
            .allMatch(row -> row.get(row.size() - 1).matches("1\\d{9}(\\d{3})?(\\.\\d+)?"));
  }

  /** Tells whether a table's first rows look like a matrix and unlike a list of arcs. */
  static boolean fits(Table table, boolean sampleIsWhole) {
    if (table.evenRows() < 2) {
      return false;
    }
    List<List<String>> rows = table.sample().subList(table.firstWideRow(), table.sample().size());
    List<String> top = rows.get(0);
    Labels labels = labels(rows);
    int size = size(top, labels);
    int body = rows.size() - (labels == Labels.NONE ? 0 : 1);
    if (hasLabelsOnTheRight(rows)) {
      return true;
    } else if (labels == Labels.BOTH) {
      // A row too many, such as one of totals, is then refused by its label.
      boolean complete = column(rows, 0).containsAll(top.subList(1, top.size()));
      return (top.get(0).isEmpty() || top.size() >= LEAST_WIDTH)
          && (body <= size || complete)
          && isNumeric(rows.subList(1, rows.size()), 1)
          && !listsLabels(rows);
    }
    if (size < LEAST_WIDTH) {
      return sampleIsWhole
          && (hasFractionsForEnds(rows)
              || (labels == Labels.ABOVE
                  && size == 3
                  && top.stream().noneMatch(Headers::isUsual)
                  && !Headers.nameEnds(top)
                  && body == size
                  && isHollowSquare(rows.subList(1, rows.size()))));
    }
    return !hasTimestamps(rows)
        && (sampleIsWhole ? body == size : body <= size)
        && !Headers.isHeader(top, ColumnOptions.NONE)
        && isNumeric(rows.subList(1, rows.size()), 0);
  }

  /** The one word that a row may have is its diagonal's filler, and so no other row's label. */
  private static boolean listsLabels(List<List<String>> rows) {
    Set<String> labels = new HashSet<>(rows.get(0));
    for (List<String> row : rows.subList(1, rows.size())) {
      for (String cell : row.subList(1, row.size())) {
        if (labels.contains(cell)
            && !cell.equals(row.get(0))
            && !isEntry(cell)
            && !cell.equalsIgnoreCase("x")) {
          return true;
        }
      }
    }
    return false;
  }

  /** The cells of a column, below the first row. */
  private static Set<String> column(List<List<String>> rows, int column) {
    Set<String> cells = new HashSet<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      cells.add(column < row.size() ? row.get(column) : "");
    }
    return cells;
  }

  public static boolean hasLabelsOnTheRight(List<List<String>> rows) {
    List<String> top = rows.get(0);
    int last = top.size() - 1;
    return last > 1
        && top.get(last).isEmpty()
        && column(rows, last).equals(new HashSet<>(top.subList(0, last)))
        && !Decimals.areNumbers(top.subList(0, last));
  }

  public static Labels labels(List<List<String>> rows) {
    List<String> top = rows.get(0);
    Set<String> above = new HashSet<>(top.subList(1, top.size()));
    Set<String> left = column(rows, 0);
    left.removeIf(label -> !above.contains(label) && Footers.isTotal(label));
    boolean numericTop = isNumeric(List.of(top), 0) && !top.get(0).isEmpty();
    if (!numericTop
        && !left.isEmpty()
        && !left.contains("")
        && (above.containsAll(left)
            || (top.get(0).isEmpty()
                && !isNumeric(List.of(top), 0)
                && !isNumeric(List.of(List.copyOf(left)), 0)))) {
      return Labels.BOTH;
    }
    return isNumeric(List.of(top), 0) ? Labels.NONE : Labels.ABOVE;
  }

  public static int size(List<String> top, Labels labels) {
    int size = top.size();
    while (labels != Labels.NONE && size > 1 && top.get(size - 1).isEmpty()) {
      size--;
    }
    return labels == Labels.BOTH ? size - 1 : size;
  }

  /** Most cells must be entries; a diagonal may hold any filler. */
  private static boolean isNumeric(List<List<String>> rows, int firstColumn) {
    boolean ticked = firstColumn > 0 && isTicked(rows);
    for (List<String> row : rows) {
      int others = 0;
      for (int column = firstColumn; column < row.size(); column++) {
        others +=
            isEntry(firstColumn > 0 ? asNumber(row.get(column), ticked) : row.get(column)) ? 0 : 1;
      }
      if (others > firstColumn) {
        return false;
      }
    }
    return true;
  }
}
