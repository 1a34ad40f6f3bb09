package dev.arcbreak.io.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binary formats that are recognised by their first bytes, only to say what to do instead. */
final class Binaries {
  private record Magic(String start, String advice) {}

  private static final List<Magic> ALL =
      List.of(
          new Magic(
              "PAR1\25",
              "a Parquet file; export it as CSV, or give it to the Spark job, which reads it"),
          new Magic("ARROW1\0", "an Arrow or Feather file; export it as CSV"),
          new Magic("Obj\1", "an Avro file; export it as CSV"),
          new Magic(
              "\320\317\21\340",
              "an xls workbook or one with a password; save it as xlsx without one, or as CSV"),
          new Magic(
              "SQLite format 3\0",
              "an SQLite database; export the arcs with sqlite3 -csv -header FILE 'select ...'"),
          new Magic("\223NUMPY", "a NumPy array; write it with numpy.savetxt"),
          new Magic("\211HDF", "an HDF5 file; export the arcs as CSV"),
          new Magic("MATLAB 5.0", "a MATLAB file; write the matrix with writematrix"),
          new Magic("%PDF-", "a PDF document; export the data as CSV"),
          new Magic("\312\376\272\276", "a Java class; use 'arcbreak deps'"));

  private Binaries() {}

  /** Returns the message for a file that begins so, one byte to a character; null for others. */
  static @Nullable String refusal(String start) {
    for (Magic magic : ALL) {
      if (start.startsWith(magic.start)) {
        return "this is " + magic.advice;
      }
    }
    return start.startsWith("PAR1") && start.indexOf(0) > 0 ? "this is " + ALL.get(0).advice : null;
  }
}
