package dev.arcbreak.io.table;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Copies a delimited table, changing only the cut arcs. Where a row lists several arcs, a cut one
 * leaves its list, and a turned one gets a row of its own below.
 */
public final class TableCopy {
  private final TableArcs arcs;
  private final Table table;
  private final Columns columns;
  private final Edit edit;
  private final TableWriter rows;
  private final int flagColumn;
  private final int width;

  /** The vertices that no row has named, though they lose all their arcs. */
  private final BitSet lone;

  public TableCopy(TableArcs arcs, Edit edit, Writer out) {
    this.arcs = arcs;
    this.edit = edit;
    table = arcs.table;
    columns = arcs.layout.columns();
    rows = new TableWriter(out, table);
    // Without a header, a flag in the third column would be read back as the weight.
    int after = Math.max(table.header().isEmpty() ? 3 : 0, table.width());
    flagColumn =
        !edit.marks() ? -1 : table.header().contains("cut") ? table.header().indexOf("cut") : after;
    width = Math.max(table.width(), flagColumn + 1);
    lone = arcs.layout.lists() == null ? edit.isolated() : new BitSet();
  }

  public void run(Collector again) throws IOException {
    HeadLists lists = arcs.layout.lists();
    EndCells cells = arcs.layout.cells();
    if (cells != null && cells.merged() >= 0) {
      throw edit.cannotCopy("a table with merged cells", ".edges or .dot");
    } else if (lists != null && edit.marks()) {
      throw edit.error("a row that lists several arcs cannot flag one; write .txt instead");
    } else if (lists != null
        && edit.turns()
        && lists.listColumn() < 0
        && table.header().isEmpty()) {
      // A second row for one tail would make the table look like a list of arcs.
      throw edit.error(
          "rows that list a vertex's heads cannot take a turned arc; write .adjlist or .txt instead");
    }
    while (table.nextOfAnyKind()) {
      int first = again.arcCount();
      boolean hasArc = table.isData() && arcs.addRow();
      if (!table.isData()) {
        copyOther();
      } else if (lists != null) {
        copyLists(lists, first, again.arcCount());
      } else if (!hasArc) {
        int vertex = again.names.indexOf(arcs.name(columns.from()) + arcs.name(columns.to()));
        if (vertex < 0 || !edit.removes(vertex)) {
          lone.clear(Math.max(0, vertex), vertex + 1);
          copyRow(false, "");
        }
      } else if (edit.isWritten(first)) {
        copyRow(edit.isTurned(first), edit.flag(first));
      }
    }
    writeLone();
  }

  /** A footer that sums or counts the rows no longer holds once some are gone. */
  private void copyOther() throws IOException {
    if (table.isFooter()) {
      writeLone();
      if (Footers.isTally(table.cell(0)) && edit.writtenCount() < edit.graph.arcCount()) {
        edit.lose(quoting("left out the footer {}, which no longer holds", table.cell(0)));
        return;
      }
    }
    rows.copyAll(table);
    (table.isHeader() && flagColumn == table.width() ? rows.cell("cut") : rows).endRow();
  }

  private void copyRow(boolean turn, String flag) throws IOException {
    if (flagColumn >= 0 && flagColumn < table.width() && !flag.isEmpty()) {
      edit.replacesFlags(table.cell(flagColumn).strip().matches("[01]?"));
    }
    for (int column = 0; column < width; column++) {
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

  private void writeLone() throws IOException {
    for (int vertex : lone.stream().toArray()) {
      rows.lone(edit.names.get(vertex), Math.min(columns.from(), columns.to()), width);
    }
    lone.clear();
  }

  private void copyLists(HeadLists lists, int first, int end) throws IOException {
    if (edit.allStay(first, end - first)) {
      rows.copyAll(table).endRow();
      return;
    }
    boolean ofTails = lists.listColumn() == columns.from();
    IntFunction<String> listed = arc -> edit.names.get(ofTails ? edit.tail(arc) : edit.head(arc));
    int owner = ofTails ? columns.to() : columns.from();
    List<String> staying =
        IntStream.range(first, end).filter(arc -> !edit.isCut(arc)).mapToObj(listed).toList();
    writeList(lists, owner, table.name(owner), staying);
    for (int arc : IntStream.range(first, end).filter(edit::isTurned).toArray()) {
      String name = edit.names.get(ofTails ? edit.head(arc) : edit.tail(arc));
      writeList(lists, owner, name, List.of(listed.apply(arc)));
    }
  }

  private void writeList(HeadLists lists, int owner, String name, List<String> names)
      throws IOException {
    int start = columns.from() + columns.to() - owner;
    int last = lists.listColumn() < 0 ? lists.lastHead() : start;
    for (int column = 0; column < table.count(); column++) {
      if (column == owner) {
        rows.name(name);
      } else if (column < start || column > last) {
        rows.copy(table, column);
      } else if (column - start >= names.size()) {
        rows.cell("");
      } else {
        rows.name(lists.listColumn() == column ? join(lists, names) : names.get(column - start));
      }
    }
    rows.endRow();
  }

  private String join(HeadLists lists, List<String> names) {
    String old = table.cell(lists.listColumn());
    char separator = lists.separator() == '[' ? ',' : lists.separator();
    String between = old.contains(separator + " ") ? separator + " " : String.valueOf(separator);
    String quote = old.contains("\"") ? "\"" : old.startsWith("['") ? "'" : "";
    String list =
        names.stream().map(name -> quote + name + quote).collect(Collectors.joining(between));
    return "[{".indexOf(old.charAt(0)) >= 0
        ? old.charAt(0) + list + old.charAt(old.length() - 1)
        : list;
  }
}
