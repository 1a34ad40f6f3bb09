package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a square matrix stands in a table.
 *
 * @param firstRow the place in the table's sample of the first row of entries
 * @param firstColumn the column of each row's first entry
 * @param labels those above the columns; empty if there are none
 * @param labelledRows whether each row has its label before its entries
 * @param crossed whether the corner says what the rows are, as that of a cross-tabulation does.
 *     That has no row for a vertex without arcs out, and no column for one without arcs in
 */
public record MatrixShape(
    int firstRow,
    int firstColumn,
    int size,
    List<String> labels,
    boolean labelledRows,
    boolean crossed) {
  private static final int MOST_TITLES = 30;
  private static final Map<String, String> NUMBERS =
      Map.of("true", "1", "false", "0", "\u00bd", "0.5");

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
    String word = cell.isEmpty() || cell.charAt(0) <= '9' ? "" : cell.toLowerCase(Locale.ROOT);
    boolean tick = ticked && (word.equals("x") || word.equals("\u2713"));
    return tick ? "1" : NUMBERS.getOrDefault(word, cell);
  }

  /** Returns a label without Markdown's bold. */
  public static String label(String cell) {
    boolean bold = cell.length() > 4 && cell.startsWith("**") && cell.endsWith("**");
    return TableWriter.unguard(bold ? cell.substring(2, cell.length() - 2) : cell);
  }

  /**
   * Returns a matrix's format, or else the given one for arcs. A square without labels is a matrix
   * if its rows are too wide for arcs, or if its diagonal is zero and they cannot be arcs.
   *
   * @throws InputException a question, if a small square may be either
   */
  static String formatOf(Table table, String asArcs) throws InputException {
    MatrixShape shape = find(table);
    if (shape == null || !(shape.labelledRows || shape.isSquare(table))) {
      return asArcs;
    }
    String asMatrix = table.isBetweenBlanks() && shape.labels.isEmpty() ? "matrix" : "csv-matrix";
    // Labels on the right are a fault, which reading will report.
    if (shape.labelledRows
        || shape.size > 4
        || !Collections.disjoint(shape.labels, table.sample().get(shape.firstRow))) {
      return asMatrix;
    }
    List<List<String>> body = shape.entries(table);
    boolean hollow = isHollow(body);
    boolean arcs = shape.labels.size() < 3 && body.stream().allMatch(MatrixShape::mayBeArc);
    // A fourth field that is a timestamp, or empty, is an arc's.
    if (shape.size < 4
        ? !hollow || (arcs && shape.size < 3)
        : (arcs || !hollow) && body.stream().allMatch(row -> row.get(3).matches("|1\\d{9}.*"))) {
      return asArcs;
    } else if (arcs && hollow == (shape.size == 3)) {
      Choice rows = Choice.of("an arc in each row", "format", asArcs);
      Choice matrix = Choice.of("a matrix", "format", asMatrix);
      throw table.text().ask("the rows may be arcs, or a square matrix", rows, matrix);
    }
    return asMatrix;
  }

  /** Fewer rows are the first of many or, with a diagonal of zeros, a matrix that is cut short. */
  private boolean isSquare(Table table) {
    List<List<String>> body = table.sample().size() > firstRow + size ? List.of() : entries(table);
    return size > 1
        && !body.isEmpty()
        && body.stream()
            .allMatch(row -> row.size() == size && row.stream().allMatch(MatrixShape::isEntry))
        && !LayoutFinder.namesEnds(labels)
        && (body.size() == size || !table.isAllInSample() || (body.size() > 2 && isHollow(body)));
  }

  /** Finds where a table that is known to be a matrix has its labels and entries; null if empty. */
  public static @Nullable MatrixShape find(Table table) throws InputException {
    List<List<String>> rows = table.sample();
    if (rows.isEmpty()) {
      return null;
    }
    // Where zeros are left blank, a square's first rows may be as empty as a title.
    boolean square =
        rows.stream()
            .allMatch(
                row -> row.size() == rows.size() && row.stream().allMatch(MatrixShape::isEntry));
    int top = 0;
    while (!square
        && top < Math.min(MOST_TITLES, rows.size() - 1)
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
    List<String> first = rows.get(top);
    boolean headed = !first.stream().allMatch(MatrixShape::isEntry);
    // An empty column of a square is that of a vertex which no arc enters.
    int margin =
        !headed && rows.size() - top == first.size() ? 0 : margin(rows.subList(top, rows.size()));
    List<String> labels = headed ? labelsIn(first, margin) : List.of();
    return new MatrixShape(
        top + (headed ? 1 : 0),
        margin,
        headed ? labels.size() : first.size() - margin,
        labels,
        false,
        false);
  }

  /**
   * The matrix whose labels stand in this row, or null. Entries must stand below them, and on the
   * left the same labels; or labels of their kind, if the corner is empty or says what the rows
   * are.
   */
  private static @Nullable MatrixShape labelled(Table table, int top) throws InputException {
    List<List<String>> rows = table.sample();
    List<String> header = rows.get(top);
    // pandas prints the name of the index on a line of its own.
    int first = top + (rows.get(top + 1).size() == 1 ? 2 : 1);
    List<List<String>> body = rows.subList(first, rows.size());
    int margin = margin(body);
    if (body.isEmpty() || header.size() < margin + 2) {
      return null;
    }
    boolean lacksCorner = body.get(0).size() == header.size() + 1;
    String corner = lacksCorner ? "" : rows.get(first - 1).get(first > top + 1 ? 0 : margin);
    List<String> labels = labelsIn(header, margin + (lacksCorner ? 0 : 1));
    boolean crossed =
        corner.length() > 2 && (Vocabulary.WINNER.names(corner) || Vocabulary.FROM.names(corner));
    boolean numbered = !labels.isEmpty() && Decimals.isNumber(labels.get(0));
    // Numbers may as well be counts or a first row, unless something sets them apart.
    boolean apart =
        lacksCorner
            ? table.isBetweenBlanks()
                && table.text().headLines().get((int) table.lineOf(top) - 1).startsWith(" ")
            : !Decimals.isNumber(corner);
    if (labels.size() < (crossed || corner.isEmpty() ? 2 : 3)
        || labels.get(0).isEmpty()
        || (numbered && !apart)) {
      return null;
    }
    boolean anyWords =
        corner.isEmpty() && !lacksCorner && !numbered && !LayoutFinder.namesEnds(labels);
    Set<Integer> seen = new HashSet<>();
    for (List<String> row : body) {
      String label = row.size() > margin + 1 ? label(row.get(margin)) : "";
      int column = columnOf(label, labels);
      boolean known = column >= 0 && seen.add(column);
      if (known && labels.get(column).equals(asInR(label, labels))) {
        labels.set(column, label);
      }
      boolean ofItsKind =
          !label.isEmpty()
              && Decimals.isNumber(label) == numbered
              && (crossed || anyWords || (!numbered && seen.size() == labels.size()));
      List<String> words =
          row.stream()
              .skip(margin + 1L)
              .limit(labels.size())
              .filter(cell -> !isEntry(asNumber(cell, true)) && !cell.equals(label))
              .toList();
      if (known && words.stream().anyMatch(cell -> cell.matches("\\d+ ?[-:\u2013] ?\\d+"))) {
        String advice = "write a row for each game, with home, away and score, for 'arcbreak rank'";
        throw table.text().error("this is a cross table of scores; " + advice);
      } else if (!(known || ofItsKind || row.size() == 1 || Footers.isTotal(label))
          || words.size() > (known && body.size() >= labels.size() ? 1 : 0)
          || !Collections.disjoint(words, labels)) {
        // One word is the diagonal's filler or a fault. Labels there are lists of heads.
        return null;
      }
    }
    int least = anyWords ? 0 : numbered && !crossed && table.isAllInSample() ? labels.size() : 1;
    return seen.size() < least
        ? null
        : new MatrixShape(first, margin + 1, labels.size(), labels, true, crossed);
  }

  /** Returns the column of a row's label, or -1. Letter case and accents' coding may differ. */
  public static int columnOf(String label, List<String> labels) {
    int column = labels.indexOf(label);
    for (int at = 0; column < 0 && at < labels.size(); at++) {
      column = Words.plain(labels.get(at)).equalsIgnoreCase(Words.plain(label)) ? at : -1;
    }
    return column < 0 ? labels.indexOf(asInR(label, labels)) : column;
  }

  /** A name as R's data frames head a column with it, if they may have: "Man.City", "X1860". */
  private static String asInR(String name, List<String> labels) {
    return labels.stream().noneMatch(label -> label.startsWith("X") || label.contains("."))
        ? name
        : name.replaceFirst("^(?!\\p{L}|\\.(?!\\d))", "X").replaceAll("[^\\p{L}\\p{N}._]", ".");
  }

  private static List<String> labelsIn(List<String> row, int first) {
    List<String> labels = new ArrayList<>(Words.trimmed(row.subList(first, row.size())));
    labels.replaceAll(MatrixShape::label);
    return labels;
  }

  /** How many columns on the left are empty in all rows, as in Markdown. */
  private static int margin(List<List<String>> rows) {
    IntPredicate empty =
        column -> rows.stream().allMatch(row -> row.size() < 2 || row.get(column).isEmpty());
    return rows.isEmpty()
        ? 0
        : (int) IntStream.range(0, rows.get(0).size() - 1).takeWhile(empty).count();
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
    // Rows of fewer than four numbers may be arcs below a count of vertices.
    long entries = body.stream().mapToLong(List::size).sum();
    boolean arcs =
        size == 3
            && entries == 9
            && body.stream()
                .allMatch(row -> String.join(" ", row).matches("([0-3]) (?!\\1)[0-3] \\S+"))
            && !isHollow(body);
    boolean fits = size > 3 || (size > 0 && entries <= size * size && !arcs);
    return fits && body.get(0).size() >= Math.min(size, 4) && Decimals.areNumbers(body.get(0));
  }

  /** Among rows of four, a self-loop is more likely a matrix's. */
  private static boolean mayBeArc(List<String> row) {
    return row.stream().limit(2).allMatch(cell -> cell.matches("\\d+(\\.0+)?"))
        && (row.size() < 4 || !row.get(0).equals(row.get(1)));
  }

  private static boolean isHollow(List<List<String>> square) {
    return IntStream.range(0, square.size())
        .allMatch(row -> square.get(row).get(row).matches("|[-+0.,]+([eE].*)?"));
  }
}
