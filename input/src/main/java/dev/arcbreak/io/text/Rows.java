package dev.arcbreak.io.text;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that no delimiter divides, as a {@link Table} takes them. */
public interface Rows {
  /** Returns the next record, or null at the end. A field that the record lacks is null. */
  @Nullable List<@Nullable String> next() throws IOException;

  /** Returns the line on which the last record began. */
  long line();
}
