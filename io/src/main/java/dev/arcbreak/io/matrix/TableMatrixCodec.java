package dev.arcbreak.io.matrix;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A square matrix in a table, with labels above it and perhaps on its left, or with none. */
public final class TableMatrixCodec extends LineCodec {
  /** Labels that differ may be a slip, or meant. */
  private static final Choice CROSSED =
      Choice.verbatim("a cross-tabulation, whose labels are all as meant");

  private final BitSet seen = new BitSet();

  /** The matrix may be a print between blanks, in which any commas are decimal marks. */
  private static Table open(Collector into) throws IOException {
    Table table = Table.of(into.text);
    boolean sure = !table.isDelimited() || into.reading.delimiter() != 0 || isLabelled(table);
    Table blanks = sure ? table : Table.ofBlanks(into.text);
    return table.evenRows() == 0 || isLabelled(blanks) ? blanks : table;
  }

  private static boolean isLabelled(Table table) throws InputException {
    MatrixShape shape = MatrixShape.find(table);
    return shape != null && shape.labelledRows();
  }

  @Override
  public void read(Collector into) throws IOException {
    Table table = open(into);
    MatrixShape shape = MatrixShape.find(table);
    if (shape == null) {
      return;
    }
    List<List<String>> entries = shape.entries(table);
    String corner = shape.labelledRows() ? table.sample().get(shape.firstRow() - 1).get(0) : "";
    if (corner.matches("(?i)loser|target|destination") && !into.reading.verbatim()) {
      String doubt = quoting("the rows are headed {}; if so, transpose the matrix", corner);
      throw into.text.ask(doubt, Choice.verbatim("arcs from row to column"));
    }
    int size = declareVertices(table, shape, hasSums(shape, entries), into);
    into.previewWeights(
        table.decimals(into.reading.decimalMark()), entries.stream().flatMap(List::stream));
    boolean ticked = entries.stream().flatMap(List::stream).noneMatch(Decimals::isNumber);
    Map<Long, BigDecimal> changes = Matrices.changes(edit, into, new TableMatrixCodec());
    checkCopy(table.isDelimited() && size == shape.size() && (!ticked || changes.isEmpty()));
    TableWriter rows = edit == null ? null : new TableWriter(copy, table);
    int left = shape.firstColumn();
    boolean crossed = shape.crossed() || (shape.labelledRows() && into.reading.verbatim());
    while (table.nextOfAnyKind()) {
      int row = table.isData() && table.count() > 1 ? rowOf(table, shape, crossed, into) : -1;
      for (int column = 0; row >= 0 && column < size; column++) {
        table.check(left + column);
        String entry = MatrixShape.asNumber(table.cell(left + column), ticked);
        Matrices.add(row, column, entry, table.line(), into);
      }
      if (rows != null) {
        checkCopy(
            row >= 0 || seen.isEmpty() || !Footers.isTotal(table.cell(Math.max(0, left - 1))));
        for (int cell = 0; cell < table.count(); cell++) {
          boolean entry = row >= 0 && cell >= left && cell < left + size;
          BigDecimal changed = entry ? changes.get((long) row * size + cell - left) : null;
          if (changed != null) {
            rows.cell(into.spell(changed));
          } else if (entry || !shape.labels().contains(table.cell(cell))) {
            rows.copy(table, cell);
          } else {
            rows.copyName(table, cell);
          }
        }
        rows.endRow();
      }
    }
    checkCopy(seen.cardinality() == size && into.names.size() == size);
    if (seen.cardinality() < size && !crossed) {
      String doubt = "the matrix has %d columns but %d rows; is it cut short?";
      throw into.text.ask(table.line(), doubt.formatted(size, seen.cardinality()), CROSSED);
    }
  }

  private void checkCopy(boolean isPossible) throws InputException {
    if (edit != null && !isPossible) {
      throw edit.cannotCopy(
          "a matrix that is printed, is not square, or has totals or ticks,", ".edges or .dot");
    }
  }

  /** Returns the vertex of this row, or -1 for a row of totals. */
  private int rowOf(Table table, MatrixShape shape, boolean crossed, Collector into)
      throws InputException {
    String label =
        shape.labelledRows() ? MatrixShape.label(table.cell(shape.firstColumn() - 1)) : "";
    int row = shape.labelledRows() ? MatrixShape.columnOf(label, into.names) : seen.length();
    int end = shape.firstColumn() + shape.size();
    if (row < 0 && (Footers.isTotal(label) || shape.labels().contains(label))) {
      into.note("without the totals");
      return -1;
    } else if (table.count() < end || !table.isEmpty(end)) {
      String fault =
          "this row does not have one entry for each of the %d columns; if its label stands in the last column, move it to the first";
      throw table.error(fault.formatted(shape.size()));
    } else if (row >= into.names.size()) {
      throw table.error("the matrix has more rows than columns; it must be square");
    } else if (row < 0 ? !crossed : seen.get(row)) {
      String doubt = row < 0 ? "the row {} has no column of that name" : "the row {} comes twice";
      String advice = "; rows and columns must have the same labels";
      throw into.text.ask(table.line(), quoting(doubt, label) + advice, CROSSED);
    }
    row = row < 0 ? into.names.intern(label) : row;
    seen.set(row);
    return row;
  }

  /** A vertex may be called sum too, so the last column must also add up, but for rounding. */
  private static boolean hasSums(MatrixShape shape, List<List<String>> entries) {
    int last = shape.size() - 1;
    String label = shape.labelledRows() ? shape.labels().get(last) : "";
    boolean sums = Footers.isTotal(label) || label.equals("All");
    for (List<String> row : sums ? entries : List.<List<String>>of()) {
      double all = row.stream().mapToDouble(TableMatrixCodec::roughly).sum();
      sums &=
          row.size() <= last
              || row.get(last).isEmpty()
              || Math.abs(all - 2 * roughly(row.get(last))) <= all / 100;
    }
    return sums;
  }

  private static double roughly(String cell) {
    String number = MatrixShape.asNumber(cell, false).replace(',', '.');
    return number.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(number) : 0;
  }

  /** Starts the table at the entries, and returns the number of vertices. */
  private static int declareVertices(Table table, MatrixShape shape, boolean sums, Collector into)
      throws InputException {
    int size = shape.size() - (sums ? 1 : 0);
    table.startAt(Math.min(shape.firstRow(), table.sample().size() - 1));
    table.allowAnyWidth();
    for (int vertex = 0; vertex < size; vertex++) {
      String name =
          shape.labels().isEmpty() ? Integer.toString(vertex + 1) : shape.labels().get(vertex);
      if (into.names.intern(name) != vertex) {
        throw into.text.error("two columns are labelled {}; rename one", name);
      }
    }
    if (table.isDelimited()) {
      into.text.findings().settle("delimiter", Reading.nameOf(table.delimiter()));
    }
    into.note(
        size + " by " + size + ", arcs from row to column" + (sums ? ", without the totals" : ""));
    return size;
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    IntFunction<List<String>> entries = Matrices.rows(edit);
    TableWriter rows = new TableWriter(out, ',').cell("");
    edit.names.forEach(rows::name);
    rows.endRow();
    for (int row = 0; row < edit.graph.vertexCount(); row++) {
      rows.name(edit.names.get(row));
      entries.apply(row).forEach(rows::cell);
      rows.endRow();
    }
  }
}
