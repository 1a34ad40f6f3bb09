package dev.arcbreak.cli.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.stream.ArcBatch;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Prints an edge list of numbers that are not negative, without allocating. */
final class EdgePrinter {
  private static final int LONGEST_LINE = 64;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;
  private long count;

  EdgePrinter(OutputStream out) {
    this.out = out;
  }

  /** Begins with the number of vertices in a comment, as SNAP's files do. */
  void vertexCount(long vertices) {
    filled =
        ByteBuffer.wrap(buffer).put(("# Nodes: " + vertices + "\n").getBytes(UTF_8)).position();
  }

  void arc(int from, int to) {
    beginArc();
    append(from, ' ');
    append(to, '\n');
  }

  void arc(int from, int to, long weight) {
    beginArc();
    append(from, ' ');
    append(to, ' ');
    append(weight, '\n');
  }

  void arcs(ArcBatch arcs, boolean weighted) {
    for (int i = 0; i < arcs.size(); i++) {
      if (weighted) {
        arc((int) arcs.from()[i], (int) arcs.to()[i], (long) arcs.weights()[i]);
      } else {
        arc((int) arcs.from()[i], (int) arcs.to()[i]);
      }
    }
  }

  /** Returns how many arcs have been printed. */
  long count() {
    return count;
  }

  void flush() {
    try {
      out.write(buffer, 0, filled);
      out.flush();
      filled = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void beginArc() {
    count++;
    if (filled > buffer.length - LONGEST_LINE) {
      flush();
    }
  }

  private void append(long number, char separator) {
    int digits = 1;
    for (long power = 10; digits < 19 && power <= number; power *= 10) {
      digits++;
    }
    long rest = number;
    for (int at = filled + digits - 1; at >= filled; at--) {
      buffer[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    filled += digits;
    buffer[filled++] = (byte) separator;
  }
}
