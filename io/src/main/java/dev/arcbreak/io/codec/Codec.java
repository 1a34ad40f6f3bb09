package dev.arcbreak.io.codec;

import java.io.IOException;
import java.io.Writer;

/** Reads and writes one format. */
public interface Codec {
  void read(Collector into) throws IOException;

  /** Writes a graph that came from elsewhere. */
  void write(Edit edit, Writer out) throws IOException;

  /**
   * Copies the file that the graph was read from, changing only the cut arcs. Unless a format has
   * its own way, {@link #read} is to put those changes into the collector's patch.
   */
  default void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    out.write(again.patched(this, edit).result());
  }
}
