package dev.arcbreak.io;

import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;

/**
 * The columns, counted from 0, that {@link GraphFiles#read} would take a table's arcs from; for
 * callers that read the rows themselves.
 */
public final class TableColumns {
  private final Columns columns;

  private TableColumns(Columns columns) {
    this.columns = columns;
  }

  /** Chooses the columns of a new table on this text, and passes over its title and header. */
  public static TableColumns of(Text text, Table table, ReadOptions options) throws IOException {
    return new TableColumns(TableCodec.layOut(table, new Collector(text, options)));
  }

  /** Returns the column of each arc's tail. */
  public int from() {
    return columns.from();
  }

  /** Returns the column of each arc's head. */
  public int to() {
    return columns.to();
  }

  /** Returns the column of the weights, or -1. */
  public int weight() {
    return columns.weight();
  }
}
