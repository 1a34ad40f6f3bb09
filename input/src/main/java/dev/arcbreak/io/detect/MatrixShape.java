package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a square matrix stands in a table.
 *
 * @param firstRow the place in the table's sample of the first row of entries
 * @param firstColumn the column of each row's first entry
 * @param labels those above the columns; empty if there are none
 * @param labelledRows whether each row has its label before its entries
 */
public record MatrixShape(
    int firstRow, int firstColumn, int size, List<String> labels, boolean labelledRows) {
  /** Narrower rows of numbers could be arcs. */
  private static final int LEAST_WIDTH = 4;

  private static final int MOST_TITLES = 30;
  private static final String STAMP = "1\\d{9}(\\d{3})?(\\.\\d+)?";

  /** Tells whether a cell is a number or one of the usual fillers. */
  public static boolean isEntry(String cell) {
    return Decimals.isNumber(cell)
        || Column.isMissing(cell)
        || List.of(".", "inf", "\u221e").contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * The number that a cell stands for, or the cell as it is.
   *
   * @param ticked whether the matrix has ticks in place of numbers; among numbers an x is a gap
   */
  public static String asNumber(String cell, boolean ticked) {
    return cell.isEmpty() || cell.charAt(0) <= '9'
        ? cell
        : switch (cell.toLowerCase(Locale.ROOT)) {
          case "true" -> "1";
          case "false" -> "0";
          case "x", "\u2713" -> ticked ? "1" : cell;
          case "\u00bd" -> "0.5";
          default -> cell;
        };
  }

  /** Returns a label without Markdown's bold. */
  public static String label(String cell) {
    boolean bold = cell.length() > 4 && cell.startsWith("**") && cell.endsWith("**");
    return Table.nameIn(bold ? cell.substring(2, cell.length() - 2) : cell);
  }

  /** Finds a matrix that is unlike a list of arcs, or returns null. */
  public static @Nullable MatrixShape of(Table table) throws InputException {
    MatrixShape shape = find(table);
    if (shape == null || shape.labelledRows) {
      return shape;
    }
    List<List<String>> body = shape.entries(table);
    int after = shape.firstColumn + shape.size;
    if (body.size() == shape.size
        && shape.size > 1
        && table.sample().stream()
            .skip(shape.firstRow)
            .allMatch(row -> row.size() == after + 1 && shape.labels.contains(row.get(after)))) {
      return shape; // Its labels stand on the right, which reading it will report.
    }
    if (shape.size < 2
        || body.size() > shape.size
        || body.stream().anyMatch(row -> row.size() != shape.size)
        || !body.stream().flatMap(List::stream).allMatch(MatrixShape::isEntry)
        || LayoutFinder.namesEnds(shape.labels)
        || areArcsEndingIn(STAMP + "|", body)) {
      return null;
    }
    // Fewer rows are the first of many or, with zeros on the diagonal, a matrix that is cut short.
    boolean square =
        body.size() == shape.size || !table.isAllInSample() || (body.size() > 2 && isHollow(body));
    // A small square cannot be arcs if fractions stand where its vertices would.
    boolean unlikeArcs =
        shape.labels.size() == 3
            || ends(body).anyMatch(cell -> cell.matches("\\d*[.,]\\d*[1-9].*"));
    return square && (shape.size >= LEAST_WIDTH || (isHollow(body) && unlikeArcs)) ? shape : null;
  }

  /** Finds where a table that is known to be a matrix has its labels and entries; null if empty. */
  public static @Nullable MatrixShape find(Table table) throws InputException {
    List<List<String>> rows = table.sample();
    int top = 0;
    while (top < Math.min(MOST_TITLES, rows.size() - 1)
        && (Words.filled(rows.get(top)) < 2
            || rows.get(top).size() != rows.get(rows.size() - 1).size())) {
      top++;
    }
    // Labels may be narrower than the rows, or stand below a row that groups them.
    for (int above = 0; above < Math.min(top + 2, rows.size() - 1); above++) {
      MatrixShape labelled = labelled(table, above);
      if (labelled != null
          && (above <= top || rows.get(above).get(labelled.firstColumn - 1).isEmpty())) {
        return labelled;
      }
    }
    if (rows.size() - top < 1) {
      return null;
    }
    List<String> first = rows.get(top);
    int margin = margin(rows.subList(top, rows.size()));
    List<String> cells = first.subList(margin, first.size());
    boolean headed = !cells.stream().allMatch(MatrixShape::isEntry);
    List<String> labels = headed ? labelsIn(cells) : List.of();
    return new MatrixShape(
        top + (headed ? 1 : 0), margin, headed ? labels.size() : cells.size(), labels, false);
  }

  static boolean hasLabels(Table table) throws InputException {
    MatrixShape shape = of(table);
    return shape != null && !shape.labels.isEmpty();
  }

  /** The matrix whose labels stand in this row and again on the left, or null. */
  private static @Nullable MatrixShape labelled(Table table, int top) throws InputException {
    List<String> header = table.sample().get(top);
    // pandas prints the name of the index on a line of its own.
    int first = top + (table.sample().get(top + 1).size() == 1 ? 2 : 1);
    List<List<String>> body = table.sample().subList(first, table.sample().size());
    int margin = margin(body);
    boolean lacksCorner = !body.isEmpty() && body.get(0).size() == header.size() + 1;
    if (body.isEmpty() || header.size() < margin + 2) {
      return null;
    }
    List<String> labels = labelsIn(header.subList(margin + (lacksCorner ? 0 : 1), header.size()));
    labels = asRowsSpellThem(labels, body, margin);
    boolean crossed = !lacksCorner && namesTails(header.get(margin));
    boolean vouched = lacksCorner || crossed || header.get(margin).isEmpty();
    boolean numbered = Decimals.areNumbers(labels);
    if (labels.size() < (vouched ? 2 : 3)
        || (numbered
            && (lacksCorner ? !isIndented(table, top) : Decimals.isNumber(header.get(margin))))) {
      return null;
    }
    Set<String> unseen = new HashSet<>(labels);
    // Below an empty corner, a row without its column is a fault and no sign of another format.
    boolean sure = vouched && !lacksCorner && !numbered && !LayoutFinder.namesEnds(labels);
    for (List<String> row : body) {
      String label = row.size() > margin + 1 ? label(row.get(margin)) : "";
      boolean known = unseen.remove(label);
      if (known && !sure && row.size() <= margin + labels.size()) {
        return null;
      } else if (!known
          && !(crossed && Decimals.isNumber(label) == numbered)
          && !Footers.isTotal(label)
          && row.size() > 1
          && (label.isEmpty() || Decimals.isNumber(label) || !(sure || unseen.isEmpty()))) {
        return null;
      }
      List<String> words =
          row.stream()
              .skip(margin + 1L)
              .limit(labels.size())
              .filter(cell -> !isEntry(asNumber(cell, true)) && !cell.equals(label))
              .toList();
      if (known && words.stream().anyMatch(cell -> cell.matches("\\d+ ?[-:\u2013] ?\\d+"))) {
        String advice = "write a row for each game, with home, away and score, for 'arcbreak rank'";
        throw table.text().error(0, "this is a cross table of scores; " + advice);
      } else if (words.size() > (known && body.size() >= labels.size() ? 1 : 0)
          || !Collections.disjoint(words, labels)) {
        // One word is the diagonal's filler or a fault. Labels there are lists of heads.
        return null;
      }
    }
    boolean complete = unseen.isEmpty() || !table.isAllInSample();
    return (unseen.size() == labels.size() && (crossed || !sure))
            || (!complete && ((numbered && !crossed) || (!vouched && body.size() < 2)))
        ? null
        : new MatrixShape(first, margin + 1, labels.size(), labels, true);
  }

  /**
   * Tells whether a corner says what the rows are, as that of a cross-tabulation does. It has no
   * row for a vertex without arcs out, and no column for one without arcs in.
   */
  public static boolean namesTails(String corner) {
    return corner.length() > 2
        && (Vocabulary.WINNER.names(corner) || Vocabulary.FROM.names(corner));
  }

  /** Returns a name as R's data frames head a column with it: "Man.City", "X1860". */
  public static String asInR(String name) {
    return (name.matches("(?s)(\\p{L}|\\.(?!\\d)).*") ? name : "X" + name)
        .replaceAll("[^\\p{L}\\p{N}._]", ".");
  }

  private static List<String> asRowsSpellThem(
      List<String> labels, List<List<String>> body, int margin) {
    if (labels.stream().noneMatch(label -> label.startsWith("X") || label.contains("."))) {
      return labels;
    }
    Map<String, String> spelled = new HashMap<>();
    for (List<String> row : body) {
      String label = row.size() > margin ? label(row.get(margin)) : "";
      spelled.put(labels.contains(label) ? label : asInR(label), label);
    }
    return labels.stream().map(label -> spelled.getOrDefault(label, label)).toList();
  }

  private static boolean isIndented(Table table, int row) {
    return table.isBetweenBlanks()
        && table.text().headLines().get((int) table.lineOf(row) - 1).startsWith(" ");
  }

  private static List<String> labelsIn(List<String> cells) {
    return Words.trimmed(cells).stream().map(MatrixShape::label).toList();
  }

  /** How many columns on the left are empty in all rows, as in Markdown. */
  private static int margin(List<List<String>> rows) {
    int margin = rows.isEmpty() ? 0 : rows.get(0).size() - 1;
    for (List<String> row : rows) {
      for (int column = 0; column < Math.min(margin, row.size()) && row.size() > 1; column++) {
        margin = row.get(column).isEmpty() ? margin : column;
      }
    }
    // A matrix without labels may have an empty column, but then its rows are no longer than its
    // columns.
    return rows.isEmpty()
            || (rows.size() == rows.get(0).size()
                && rows.get(0).stream().allMatch(MatrixShape::isEntry))
        ? 0
        : margin;
  }

  /** Returns the entries of the rows in the table's sample. */
  public List<List<String>> entries(Table table) {
    long width = labels.isEmpty() ? Long.MAX_VALUE : size;
    return table.sample().stream()
        .skip(firstRow)
        .map(row -> row.stream().skip(firstColumn).limit(width).toList())
        .toList();
  }

  /** Tells whether lines are perhaps a title, then a matrix's size, and then its entries. */
  static boolean followsItsSize(List<List<String>> rows) {
    int first = rows.size() > 2 && !Decimals.isNumber(rows.get(0).get(0)) ? 1 : 0;
    if (rows.size() < first + 2 || rows.get(first).size() != 1) {
      return false;
    }
    long size = Decimals.wholeNumber(rows.get(first).get(0));
    List<List<String>> body = rows.subList(first + 1, rows.size());
    boolean arcsBelowACount =
        size < LEAST_WIDTH
            && body.stream().mapToLong(List::size).sum() > size * size
            && areArcs(body);
    return size > 0
        && body.get(0).size() >= Math.min(size, LEAST_WIDTH)
        && Decimals.areNumbers(body.get(0))
        && !arcsBelowACount;
  }

  /** Three rows look like a matrix if their diagonal is zero, and four like arcs if it is not. */
  static boolean mayAsWellBeArcs(Table table) {
    List<List<String>> rows = table.sample();
    return (rows.size() == 3 || rows.size() == 4)
        && rows.stream().allMatch(row -> row.size() == rows.size() && Decimals.areNumbers(row))
        && (rows.size() == 3
            ? isHollow(rows) && areIds(rows)
            : !isHollow(rows) && areArcs(rows) && !areArcsEndingIn(STAMP, rows));
  }

  /** Tells whether each row begins with two different vertices' numbers. */
  private static boolean areArcs(List<List<String>> rows) {
    return areIds(rows)
        && rows.stream()
            .allMatch(
                row ->
                    row.size() > 1 && row.size() <= LEAST_WIDTH && !row.get(0).equals(row.get(1)));
  }

  private static boolean areIds(List<List<String>> rows) {
    return ends(rows).allMatch(cell -> Decimals.wholeNumber(cell) >= 0);
  }

  private static Stream<String> ends(List<List<String>> rows) {
    return rows.stream().flatMap(row -> row.stream().limit(2));
  }

  private static boolean isHollow(List<List<String>> square) {
    return IntStream.range(0, square.size())
        .allMatch(row -> square.get(row).get(row).matches("[-+0.,]+([eE].*)?"));
  }

  private static boolean areArcsEndingIn(String pattern, List<List<String>> rows) {
    return areArcs(rows) && rows.stream().allMatch(row -> row.get(row.size() - 1).matches(pattern));
  }
}
