package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.EndCells;
import dev.arcbreak.io.columns.HeadLists;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Cells;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the records of a table, of whatever kind, into arcs. One end alone declares a vertex. */
public final class TableArcs {
  public final Table table;
  public final Layout layout;

  private final Columns columns;
  private final @Nullable HeadLists lists;
  private final @Nullable EndCells cells;
  private final Collector into;

  /** The last name in a column of merged cells. */
  private String above = "";

  /** Finds the layout of a new table. */
  public TableArcs(Table table, Reading reading, Collector into) throws IOException {
    this.table = table;
    this.layout = LayoutFinder.find(table, reading, into.options.arcAttributes());
    this.columns = layout.columns();
    this.lists = layout.lists();
    this.cells = layout.cells();
    this.into = into;
    into.follow(layout);
  }

  public void readAll() throws IOException {
    boolean plain = table.isDelimited() && lists == null && cells == null && !into.wantsRows();
    if (plain && !into.text.isAllInHead() && !table.spansLines()) {
      Lines lines = new Lines(into.text);
      while (lines.number() < table.firstLine() - 1 && lines.next()) {}
      if (!new PlainLines(lines, layout, into).readOn(() -> false)) {
        lines.unread();
      }
      table.goOnWith(lines);
    }
    int lone = 0;
    while (table.next()) {
      lone += addRow() ? 0 : 1;
    }
    table.comments().check(into.names::contains, into.text);
    if (lone > 0 && lists == null) {
      into.note(Figures.count(lone, "row names", "rows name") + " one vertex and no arc");
    }
  }

  /** Adds the row's arcs or lone vertex, and tells whether it had an arc. */
  public boolean addRow() throws InputException {
    table.check(columns.from());
    table.check(columns.to());
    if (lists != null) {
      return addLists(lists);
    }
    int from = vertex(columns.from());
    int to = vertex(columns.to());
    if (from >= 0 && to >= 0) {
      addArc(from, to);
      return true;
    } else if (table.declaresHeader()
        && table.isAbsent(columns.from())
        && table.isAbsent(columns.to())) {
      if (!into.reading.verbatim()) {
        throw into.text.ask(
            table.line(),
            "this record has neither end; if it is an arc, name its fields as the others do",
            Choice.verbatim("leaving such records out"));
      }
    } else if (table.isEmpty(from < 0 ? columns.from() : columns.to())
        && (from == to || (columns.weight() >= 0 && !table.isEmpty(columns.weight())))) {
      throw lacksEnd(from >= 0);
    }
    return false;
  }

  private InputException lacksEnd(boolean hasFrom) {
    return table.error(
        "the arc's '"
            + (hasFrom ? "to" : "from")
            + "' cell is empty; fill it in or remove the row");
  }

  private boolean addLists(HeadLists several) throws InputException {
    List<String> tails = several.names(name(columns.from()), columns.from());
    List<String> heads = new ArrayList<>();
    for (int column = columns.to();
        column <= several.lastHead() && column < table.count();
        column++) {
      heads.addAll(several.names(name(column), column));
    }
    if (tails.isEmpty() && several.listColumn() != columns.from() && heads.size() != 1) {
      throw lacksEnd(false);
    }
    tails.forEach(into.names::intern);
    heads.forEach(into.names::intern);
    for (String tail : tails) {
      for (String head : heads) {
        addArc(into.names.indexOf(tail), into.names.indexOf(head));
      }
    }
    return !tails.isEmpty() && !heads.isEmpty();
  }

  private void addArc(int from, int to) throws InputException {
    if (into.wantsRows()) {
      into.describeRow(table.line(), table::cell);
    }
    int weight = columns.weight();
    String text = weight < 0 || !into.wantsWeights ? null : table.weight(weight);
    into.arc(from, to, text, table.line());
  }

  /** Tells whether an empty cell in this column stands for the name above it. */
  private boolean continues(int column) {
    return cells != null
        && column == cells.merged()
        && !table.isEmpty(Math.max(columns.from(), columns.to()));
  }

  /** The vertex that this cell of the present row names. */
  public String name(int column) {
    String name = table.name(column);
    if (cells == null) {
      return name;
    } else if (continues(column) && name.isEmpty()) {
      return above;
    }
    above = column == cells.merged() && !name.isEmpty() ? cells.name(name) : above;
    return cells.name(name);
  }

  /** Returns -1 if the cell names none. */
  private int vertex(int column) {
    if (cells != null) {
      String name = name(column);
      return name.isEmpty() ? -1 : into.names.intern(name);
    } else if (table.isEmpty(column)) {
      return -1;
    }
    Cells row = table.row();
    return row.bytes()[row.start(column)] == '\''
        ? into.names.intern(table.name(column))
        : into.names.intern(row.bytes(), row.start(column), row.end(column));
  }
}
