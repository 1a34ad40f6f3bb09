package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.InputStream;

/**
 * A file's bytes from the first line feed at or after one offset, up to the first at or after
 * another. Ranges that share their offsets thus hold each line once. From 0, nothing is left out.
 */
public final class LineRange extends InputStream {
  private final InputStream in;
  private final long end;
  private boolean begun;
  private boolean ended;

  /** Another thread may decompress what is read, and this is how far it has come. */
  private volatile long position;

  /** Takes a stream at the file's start, and closes it with this one. */
  public LineRange(InputStream in, long start, long end) throws IOException {
    this.in = in;
    this.end = end;
    in.skipNBytes(start);
    position = start;
    begun = start == 0;
  }

  /** Returns the same fault, with the line counted in the whole file, which this closes. */
  public static InputException inWholeFile(InputException fault, InputStream file, long start)
      throws IOException {
    long above = 0;
    try (InputStream before = new LineRange(file, 0, start)) {
      byte[] block = new byte[1 << 16];
      for (int count; (count = before.read(block)) >= 0; ) {
        for (int at = 0; at < count; at++) {
          above += block[at] == '\n' ? 1 : 0;
        }
      }
    }
    return new InputException(
        fault.file(), fault.line() == 0 ? 0 : above + fault.line(), fault.detail());
  }

  /** Returns how far into the file the reading has come. */
  public long position() {
    return position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended && length > 0) {
      int count = in.read(into, offset, length);
      if (count < 0) {
        return -1;
      }
      long before = position;
      position = before + count;
      int first = begun ? 0 : lineFeed(into, offset, 0, count);
      int last = lineFeed(into, offset, (int) Math.max(0, Math.min(count, end - before)), count);
      begun |= first < count;
      ended = last < count;
      if (first < last) {
        System.arraycopy(into, offset + first, into, offset, first == 0 ? 0 : last - first);
        return last - first;
      }
    }
    return ended ? -1 : 0;
  }

  private static int lineFeed(byte[] bytes, int offset, int from, int count) {
    int at = from;
    while (at < count && bytes[offset + at] != '\n') {
      at++;
    }
    return at;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
