package dev.arcbreak.io.codec;

import java.io.IOException;
import java.io.Writer;

/** Reads and writes one format. */
public interface Codec {
  void read(Collector into) throws IOException;

  /** The line on which an arc stands, or 0 if the format cannot tell. */
  default long lineOf(Collector again, int arc) throws IOException {
    return 0;
  }

  /** Writes a graph that came from elsewhere. */
  void write(Edit edit, Writer out) throws IOException;

  /** Copies the file that the graph was read from, changing only the cut arcs. */
  void rewrite(Collector again, Edit edit, Writer out) throws IOException;
}
