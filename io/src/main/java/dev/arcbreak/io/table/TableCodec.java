package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A table with a row for each arc. A row with only one end declares a vertex. */
public final class TableCodec implements Codec {
  /** In place of a delimiter, for the tables that are made for the eye and so are only read. */
  public static final char PRINT = 0;

  public static final char SHEET = 1;

  private final char delimiterToWrite;

  public TableCodec(char delimiterToWrite) {
    this.delimiterToWrite = delimiterToWrite;
  }

  private TableArcs open(Collector into) throws IOException {
    Text text = into.text;
    if (delimiterToWrite == SHEET && !text.isSheet()) {
      throw text.error(0, "this is no xlsx workbook; leave out --format");
    }
    Table table =
        delimiterToWrite == PRINT
            ? Records.printed(text)
            : Table.of(text, into.reading.delimiter());
    return new TableArcs(table, into.layOut(table), into);
  }

  @Override
  public void read(Collector into) throws IOException {
    open(into).readAll();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    refuseToWrite(edit, again.text.isSheet());
    copy(open(again), again, edit, out);
  }

  private void refuseToWrite(Edit edit, boolean sheet) throws InputException {
    if (sheet || delimiterToWrite <= SHEET) {
      throw edit.error(
          (delimiterToWrite == PRINT ? "a printed table" : "a workbook")
              + " can only be read; write .csv instead");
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
      throw edit.cannotCopy("a table with merged cells", ".edges or .dot");
    } else if (lists != null) {
      new ListedRowsCopy(arcs, lists, edit, out).copy(again);
      return;
    }
    TableWriter rows = new TableWriter(out, table);
    // Without a header, a flag in the third column would be read back as the weight.
    int width =
        table.header().isEmpty() && edit.marks() ? Math.max(3, table.width()) : table.width();
    int flagColumn =
        !edit.marks() ? -1 : table.header().contains("cut") ? table.header().indexOf("cut") : width;
    BitSet lone = edit.isolated();
    int loneColumn = Math.min(columns.from(), columns.to());
    int cellCount = Math.max(table.width(), flagColumn + 1);
    while (table.nextOfAnyKind()) {
      int arc = again.arcCount();
      if (!table.isData()) {
        if (table.isFooter()) {
          writeLone(lone, edit, loneColumn, cellCount, rows);
        }
        if (!isStale(table, edit)) {
          rows.copyAll(table);
          (table.isHeader() && flagColumn == table.width() ? rows.cell("cut") : rows).endRow();
        }
      } else if (!arcs.addRow()) {
        int vertex = again.names.indexOf(arcs.name(columns.from()) + arcs.name(columns.to()));
        if (vertex < 0 || !edit.removes(vertex)) {
          lone.clear(Math.max(0, vertex), vertex + 1);
          copyRow(table, columns, false, flagColumn, "", rows);
        }
      } else if (edit.isWritten(arc)) {
        if (flagColumn >= 0 && flagColumn < width) {
          edit.replacesFlags(table.cell(flagColumn).strip().matches("[01]?"));
        }
        copyRow(table, columns, edit.isTurned(arc), flagColumn, edit.flag(arc), rows);
      }
    }
    writeLone(lone, edit, loneColumn, cellCount, rows);
  }

  /** Tells whether this row sums or counts rows of which some are now gone, and says so. */
  static boolean isStale(Table table, Edit edit) {
    boolean stale =
        table.isFooter()
            && Footers.isTally(table.cell(0))
            && edit.writtenCount() < edit.graph.arcCount();
    if (stale) {
      edit.lose(
          "left out the footer " + InputException.quote(table.cell(0)) + ", which no longer holds");
    }
    return stale;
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

  /** Writes a row for each of these vertices, and empties the set. */
  private static void writeLone(BitSet lone, Edit edit, int nameColumn, int width, TableWriter rows)
      throws IOException {
    for (int vertex : lone.stream().toArray()) {
      for (int column = 0; column < width; column++) {
        if (column == nameColumn) {
          rows.name(edit.names.get(vertex));
        } else {
          rows.cell("");
        }
      }
      rows.endRow();
    }
    lone.clear();
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    refuseToWrite(edit, false);
    TableWriter rows = new TableWriter(out, delimiterToWrite);
    List<String> header = new ArrayList<>(List.of("from", "to"));
    header.addAll(edit.graph.isWeighted() ? List.of("weight") : List.of());
    header.addAll(edit.marks() ? List.of("cut") : List.of());
    header.forEach(rows::cell);
    rows.endRow();
    for (int arc : edit.written()) {
      rows.name(edit.names.get(edit.tail(arc))).name(edit.names.get(edit.head(arc)));
      for (String more : header.subList(2, header.size())) {
        rows.cell(more.equals("cut") ? edit.flag(arc) : edit.weight(arc));
      }
      rows.endRow();
    }
    writeLone(edit.isolated(), edit, 0, header.size(), rows);
  }
}
