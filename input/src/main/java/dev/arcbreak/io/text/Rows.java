package dev.arcbreak.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that no delimiter divides, as a {@link Table} takes them. */
public interface Rows {
  /** Returns the next record, or null at the end. A field that the record lacks is null. */
  @Nullable List<@Nullable String> next() throws IOException;

  /** Returns the line on which the last record began. */
  long line();

  /** Serves rows from memory, which have no lines. */
  static Rows of(List<List<String>> rows) {
    Iterator<List<String>> rest = rows.iterator();
    return new Rows() {
      @Override
      public @Nullable List<@Nullable String> next() {
        return rest.hasNext() ? new ArrayList<@Nullable String>(rest.next()) : null;
      }

      @Override
      public long line() {
        return 0;
      }
    };
  }
}
