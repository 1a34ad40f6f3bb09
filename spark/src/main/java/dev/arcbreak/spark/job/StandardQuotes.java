package dev.arcbreak.spark.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/**
 * Spark's CSV as standard CSV. Within quotes, Spark puts a backslash before a quote or a backslash,
 * where the standard doubles the quote. The text never grows, so each block is changed in place.
 */
final class StandardQuotes extends PushbackInputStream {
  private int previous = '\n';
  private boolean inQuotes;
  private boolean escaped;

  StandardQuotes(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int end = offset + super.read(into, offset, length);
    int kept = offset;
    for (int at = offset; at < end; at++) {
      byte next = into[at];
      into[kept++] = next;
      if (escaped) {
        escaped = false;
        kept -= next == '\\' ? 1 : 0;
      } else if (next == '\\' && inQuotes) {
        escaped = true;
        into[kept - 1] = (at + 1 < end ? into[at + 1] : peek()) == '"' ? (byte) '"' : next;
      } else {
        // A quote in the middle of a cell without quotes opens nothing.
        inQuotes = next != '"' ? inQuotes : !inQuotes && "\",;|\t\r\n ".indexOf(previous) >= 0;
        previous = next;
      }
    }
    return end < offset ? -1 : kept - offset;
  }

  private int peek() throws IOException {
    int next = super.read();
    if (next >= 0) {
      unread(next);
    }
    return next;
  }
}
