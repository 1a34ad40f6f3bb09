package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Copies a table whose rows list several arcs. A cut arc leaves its list, and a turned one gets a
 * row of its own below.
 */
final class ListedRowsCopy {
  private final TableArcs arcs;
  private final Table table;
  private final Columns columns;
  private final HeadLists lists;
  private final Edit edit;
  private final TableWriter rows;
  private final boolean listsTails;

  ListedRowsCopy(TableArcs arcs, HeadLists lists, Edit edit, Writer out) {
    this.arcs = arcs;
    this.table = arcs.table;
    this.columns = arcs.layout.columns();
    this.lists = lists;
    this.edit = edit;
    rows = new TableWriter(out, table);
    listsTails = lists.listColumn() == columns.from();
  }

  void copy(Collector again) throws IOException {
    if (edit.marks()) {
      throw edit.error("a row that lists several arcs cannot flag one; write .txt instead");
    } else if (edit.turns() && lists.listColumn() < 0 && table.header().isEmpty()) {
      // A second row for one tail would make the table look like a list of arcs.
      throw edit.error(
          "rows that list a vertex's heads cannot take a turned arc; write .adjlist or .txt instead");
    }
    while (table.nextOfAnyKind()) {
      int first = again.arcCount();
      if (table.isData()) {
        arcs.addRow();
      } else if (TableCodec.isStale(table, edit)) {
        continue;
      }
      int[] changed =
          IntStream.range(first, again.arcCount()).filter(arc -> edit.isCut(arc)).toArray();
      if (changed.length == 0) {
        rows.copyAll(table).endRow();
        continue;
      }
      List<String> staying = new ArrayList<>();
      for (int arc = first; arc < again.arcCount(); arc++) {
        if (!edit.isCut(arc)) {
          staying.add(listed(arc));
        }
      }
      writeRow(table.name(listsTails ? columns.to() : columns.from()), staying);
      for (int arc : changed) {
        if (edit.isTurned(arc)) {
          writeRow(
              edit.names.get(listsTails ? edit.head(arc) : edit.tail(arc)), List.of(listed(arc)));
        }
      }
    }
  }

  private String listed(int arc) {
    return edit.names.get(listsTails ? edit.tail(arc) : edit.head(arc));
  }

  private void writeRow(String owner, List<String> names) throws IOException {
    int start = listsTails ? columns.from() : columns.to();
    int last = listsTails ? start : lists.lastHead();
    for (int column = 0; column < table.count(); column++) {
      int item = column - start;
      if (column == columns.from() + columns.to() - start) {
        rows.name(owner);
      } else if (column < start || column > last) {
        rows.copy(table, column);
      } else if (lists.listColumn() == column && !names.isEmpty()) {
        rows.name(join(names));
      } else if (item < names.size()) {
        rows.name(names.get(item));
      } else {
        rows.cell("");
      }
    }
    rows.endRow();
  }

  private String join(List<String> names) {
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
