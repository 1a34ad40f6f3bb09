package dev.arcbreak.cli.generate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Prints an edge list of numbers that are not negative, without allocating. */
final class EdgePrinter {
  private static final int LONGEST_LINE = 64;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;

  EdgePrinter(OutputStream out) {
    this.out = out;
  }

  /** States the number of vertices in a comment, as SNAP's files do. */
  void vertexCount(long count) {
    makeRoom();
    for (char letter : "# Nodes: ".toCharArray()) {
      buffer[filled++] = (byte) letter;
    }
    append(count, '\n');
  }

  void arc(int from, int to) {
    makeRoom();
    append(from, ' ');
    append(to, '\n');
  }

  void arc(int from, int to, long weight) {
    makeRoom();
    append(from, ' ');
    append(to, ' ');
    append(weight, '\n');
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

  private void makeRoom() {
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
