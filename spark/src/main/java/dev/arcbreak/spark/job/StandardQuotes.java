package dev.arcbreak.spark.job;

import java.io.IOException;
import java.io.InputStream;

/**
 * Spark's CSV as standard CSV. Within quotes, Spark puts a backslash before a quote or a backslash,
 * where the standard doubles the quote.
 */
final class StandardQuotes extends InputStream {
  private static final int NONE = -2;

  private final InputStream in;
  private final byte[] block = new byte[1 << 16];
  private int position;
  private int limit;
  private int waiting = NONE;
  private int previous = '\n';
  private boolean inQuotes;

  StandardQuotes(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    if (waiting != NONE) {
      int second = waiting;
      waiting = NONE;
      return second;
    }
    int next = take();
    if (next == '\\' && inQuotes) {
      int escaped = take();
      waiting = escaped == '\\' ? NONE : escaped;
      return escaped == '"' ? '"' : '\\';
    } else if (next == '"') {
      // A quote in the middle of a cell without quotes opens nothing.
      inQuotes = !inQuotes && "\",;|\t\r\n ".indexOf(previous) >= 0;
    }
    previous = next;
    return next;
  }

  private int take() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(block, 0, block.length);
    }
    return position == limit ? -1 : block[position++] & 0xff;
  }

  /** The inherited method would hide a failure that follows the first byte. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    for (int next; count < length && (next = read()) >= 0; count++) {
      into[offset + count] = (byte) next;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
