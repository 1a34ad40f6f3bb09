package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each arc. A row with only one end declares a vertex. */
public final class TableCodec implements Codec {
  private final char delimiterToWrite;

  public TableCodec(char delimiterToWrite) {
    this.delimiterToWrite = delimiterToWrite;
  }

  @Override
  public void read(Collector into) throws IOException {
    Table table = new Table(into.text, into.options.delimiter());
    if (table.sample().isEmpty() && !table.next()) {
      return;
    }
    new TableArcs(table, into.layOut(table), into).readAll();
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    Table table = new Table(again.text, again.options.delimiter());
    return new TableArcs(table, again.layOut(table), again).lineOf(arc);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Table table = new Table(again.text, again.options.delimiter());
    if (!table.sample().isEmpty()) {
      copy(new TableArcs(table, again.layOut(table), again), again, edit, out);
    }
  }

  /** Copies a delimited table, changing only the cut arcs. */
  public static void copy(TableArcs arcs, Collector again, Edit edit, Writer out)
      throws IOException {
    Table table = arcs.table;
    Columns columns = arcs.layout.columns();
    HeadLists lists = arcs.layout.lists();
    EndCells cells = arcs.layout.cells();
    if (cells != null && cells.merged() >= 0) {
      throw edit.error(
          "a table with merged cells cannot be written back; write .edges or .dot instead");
    } else if (lists != null && !lists.areSingle()) {
      new ListedRowsCopy(arcs, lists, edit, out).copy(again);
      return;
    }
    TableWriter rows = new TableWriter(out, table);
    // Without a header, a flag in the third column would be read back as the weight.
    int width =
        table.header().isEmpty() && edit.marks() ? Math.max(3, table.width()) : table.width();
    int flagColumn =
        !edit.marks() ? -1 : table.header().contains("cut") ? table.header().indexOf("cut") : width;
    BitSet named = new BitSet();
    while (table.nextOfAnyKind()) {
      int arc = again.arcCount();
      if (!table.isData()) {
        rows.copyAll(table);
        (table.isHeader() && flagColumn == table.width() ? rows.cell("cut") : rows).endRow();
      } else if (!arcs.addRow()) {
        IntStream.of(columns.from(), columns.to())
            .map(column -> again.names.indexOf(arcs.name(column)))
            .filter(vertex -> vertex >= 0)
            .forEach(named::set);
        copyRow(table, columns, false, flagColumn, "", rows);
      } else if (edit.fate(arc) != Edit.Fate.DROP) {
        if (flagColumn >= 0 && flagColumn < width) {
          checkIsFlag(table.cell(flagColumn), edit);
        }
        copyRow(table, columns, edit.fate(arc) == Edit.Fate.TURN, flagColumn, edit.flag(arc), rows);
      }
    }
    for (int vertex : edit.isolated()) {
      if (!named.get(vertex)) {
        writeLone(edit.names.get(vertex), columns.from(), table.width(), rows);
      }
    }
  }

  private static void copyRow(
      Table table, Columns columns, boolean turn, int flagColumn, String flag, TableWriter rows)
      throws IOException {
    for (int column = 0; column < Math.max(table.width(), flagColumn + 1); column++) {
      if (column == columns.from() || column == columns.to()) {
        rows.copyName(table, turn ? columns.from() + columns.to() - column : column);
      } else if (column == flagColumn) {
        rows.cell(flag);
      } else if (column >= table.width()) {
        rows.cell(flag.isEmpty() ? "" : "1");
      } else {
        rows.copy(table, column);
      }
    }
    rows.endRow();
  }

  private static void writeLone(String name, int nameColumn, int width, TableWriter rows)
      throws IOException {
    for (int column = 0; column < width; column++) {
      if (column == nameColumn) {
        rows.name(name);
      } else {
        rows.cell("");
      }
    }
    rows.endRow();
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    TableWriter rows = new TableWriter(out, delimiterToWrite);
    boolean weighted = edit.graph.isWeighted();
    rows.cell("from").cell("to");
    endRow(rows, weighted ? "weight" : null, edit.marks() ? "cut" : null);
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      rows.name(edit.names.get(edit.tail(arc))).name(edit.names.get(edit.head(arc)));
      endRow(rows, weighted ? edit.weight(arc) : null, edit.marks() ? edit.flag(arc) : null);
    }
    for (int vertex : edit.isolated()) {
      writeLone(edit.names.get(vertex), 0, 2 + (weighted ? 1 : 0) + (edit.marks() ? 1 : 0), rows);
    }
  }

  private static void checkIsFlag(String cell, Edit edit) throws InputException {
    if (!List.of("", "0", "1").contains(cell.strip())) {
      throw edit.ownsCut();
    }
    edit.replaceFlags();
  }

  private static void endRow(TableWriter rows, @Nullable String weight, @Nullable String flag)
      throws IOException {
    if (weight != null) {
      rows.cell(weight);
    }
    if (flag != null) {
      rows.cell(flag);
    }
    rows.endRow();
  }
}
