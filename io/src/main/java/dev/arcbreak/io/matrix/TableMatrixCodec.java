package dev.arcbreak.io.matrix;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.detect.MatrixShape.Labels;
import dev.arcbreak.io.detect.PrintedMatrix;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A square matrix in a table, with labels above it and perhaps on its left, or with none. */
public final class TableMatrixCodec implements Codec {
  /** A row's label may differ from its column's in letter case or in how accents are encoded. */
  private static int rowOf(String label, List<String> names) {
    int row = names.indexOf(label);
    for (int vertex = 0; row < 0 && vertex < names.size(); vertex++) {
      boolean same = composed(names.get(vertex)).equalsIgnoreCase(composed(label));
      row = same ? vertex : -1;
    }
    return row;
  }

  private static String composed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }

  @Override
  public void read(Collector into) throws IOException {
    walk(into, null, null);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    walk(again, edit, out);
  }

  private static void walk(Collector into, @Nullable Edit edit, @Nullable Writer out)
      throws IOException {
    Table table = PrintedMatrix.open(into.text, into.options.delimiter());
    if (table.sample().isEmpty()) {
      return;
    } else if (edit != null && !table.isDelimited()) {
      throw edit.error("a printed matrix can only be read; write .edges or .dot instead");
    }
    int left = declareVertices(table, into) == Labels.BOTH ? 1 : 0;
    int size = into.names.size();
    Map<Long, BigDecimal> changes =
        edit == null ? Map.of() : Matrices.changes(edit, into, new TableMatrixCodec());
    TableWriter copy = out == null ? null : new TableWriter(out, table);
    boolean ticked =
        MatrixShape.isTicked(
            table.sample().subList(table.firstWideRow() + 1, table.sample().size()));
    if (edit != null
        && ((ticked && edit.graph.arcCount() > 0)
            || table.header().stream().skip(left + size).anyMatch(Footers::isTotal))) {
      throw cannotCopy(edit);
    }
    BitSet seen = new BitSet();
    while (table.nextOfAnyKind()) {
      if (!table.isData()) {
        if (copy != null) {
          copyHeading(table, copy);
        }
        continue;
      }
      int row = left == 1 ? rowOf(table.name(0), into.names) : seen.length();
      if (row < 0 && Footers.isTotal(table.name(0))) {
        into.note("without the totals");
        if (edit != null) {
          throw cannotCopy(edit);
        }
        continue;
      }
      if (row < 0 || row >= size || seen.get(row)) {
        throw table.error(
            left == 0
                ? "the matrix has more rows than columns; it must be square"
                : "the row "
                    + InputException.quote(table.name(0))
                    + (row < 0 ? " has no column of that name" : " comes twice")
                    + "; rows and columns must have the same labels");
      }
      seen.set(row);
      for (int column = 0; column < size; column++) {
        Matrices.add(
            row,
            column,
            MatrixShape.asNumber(table.cell(left + column), ticked),
            table.line(),
            into);
      }
      if (copy != null && edit != null) {
        for (int column = -left; column < size; column++) {
          BigDecimal changed = changes.get((long) row * size + column);
          if (column < 0) {
            copy.copyName(table, 0);
          } else if (changed == null) {
            copy.copy(table, left + column);
          } else {
            copy.cell(edit.spell(changed));
          }
        }
        copy.endRow();
      }
    }
    if (seen.cardinality() < size) {
      throw table.error(
          "the matrix has "
              + size
              + " columns but "
              + seen.cardinality()
              + " rows; is it cut short?");
    }
  }

  /** A vertex may be called sum too, so the last column must also add up. */
  private static boolean hasSums(List<List<String>> rows) {
    int last = rows.get(0).size() - 1;
    return Footers.isTotal(rows.get(0).get(last))
        && rows.stream()
            .skip(1)
            .allMatch(
                row -> {
                  double[] cells =
                      row.stream().skip(1).mapToDouble(TableMatrixCodec::roughly).toArray();
                  double sum = DoubleStream.of(cells).sum();
                  return row.size() <= last
                      || row.get(last).isEmpty()
                      || Math.abs(sum - 2 * cells[last - 1]) <= sum / 100;
                });
  }

  private static double roughly(String cell) {
    String number = MatrixShape.asNumber(cell, false).replace(',', '.');
    return number.matches("\\d+(\\.\\d*)?") ? Double.parseDouble(number) : 0;
  }

  private static InputException cannotCopy(Edit edit) {
    return edit.error(
        "a matrix with totals or ticks cannot be written back; write .txt or .dot instead");
  }

  private static void copyHeading(Table table, TableWriter copy) throws IOException {
    if (table.isHeader()) {
      for (int column = 0; column < table.width(); column++) {
        copy.copyName(table, column);
      }
    } else {
      copy.copyAll(table);
    }
    copy.endRow();
  }

  private static Labels declareVertices(Table table, Collector into) throws InputException {
    int first = table.firstWideRow();
    List<String> top = table.sample().get(first);
    List<List<String>> rows = table.sample().subList(first, table.sample().size());
    if (MatrixShape.hasLabelsOnTheRight(rows)) {
      throw into.text.error(0, "the rows' labels stand in the last column; move them to the first");
    }
    Labels labels = MatrixShape.labels(rows);
    int size = MatrixShape.size(top, labels);
    if (labels == Labels.BOTH && !into.options.formatGiven() && hasSums(rows)) {
      size--;
      into.note("without the totals");
    }
    if (labels != Labels.NONE) {
      table.startAfter(first);
    }
    for (int vertex = 0; vertex < size; vertex++) {
      String name =
          labels == Labels.NONE
              ? Integer.toString(vertex + 1)
              : Table.nameIn(top.get(labels == Labels.BOTH ? vertex + 1 : vertex));
      if (into.names.intern(name) != vertex) {
        throw into.text.error(
            0, "two columns are labelled " + InputException.quote(name) + "; rename one");
      }
    }
    into.useDecimals(table.decimals(into.options.decimalMark()));
    into.note(table.describe() + "; " + size + " by " + size + ", arcs from row to column");
    return labels;
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    Map<Long, BigDecimal> entries = Matrices.entries(edit);
    TableWriter rows = new TableWriter(out, ',').cell("");
    edit.names.forEach(rows::name);
    rows.endRow();
    long size = edit.graph.vertexCount();
    for (int row = 0; row < size; row++) {
      rows.name(edit.names.get(row));
      for (int column = 0; column < size; column++) {
        rows.cell(entries.getOrDefault(row * size + column, BigDecimal.ZERO).toPlainString());
      }
      rows.endRow();
    }
  }
}
