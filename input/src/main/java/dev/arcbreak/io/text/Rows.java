package dev.arcbreak.io.text;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that no delimiter divides, as a {@link Table} takes them. */
public interface Rows {
  /**
   * One record. A field that it lacks is null.
   *
   * @param line where it begins, or 0
   */
  record Row(List<? extends @Nullable String> cells, long line) {}

  /** Returns the next record, or null at the end. */
  @Nullable Row next() throws IOException;

  /** Serves rows from memory, which have no lines. */
  static Rows of(List<List<String>> rows) {
    return of(rows.stream().map(cells -> new Row(cells, 0)).iterator());
  }

  static Rows of(Iterator<Row> rows) {
    return () -> rows.hasNext() ? rows.next() : null;
  }
}
