package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/**
 * A file's bytes from the first line feed at or after one offset, up to the first at or after
 * another. Ranges that share their offsets thus hold each line once. From 0, nothing is left out.
 */
public final class LineRange extends InputStream {
  private final PushbackInputStream in;
  private final long end;

  /** Another thread may decompress what is read, and this is how far it has come. */
  private volatile long position;

  /** Takes a stream at the file's start, and closes it with this one. */
  public LineRange(InputStream file, long start, long end) throws IOException {
    file.skipNBytes(start);
    in = new PushbackInputStream(new BufferedInputStream(file));
    this.end = end;
    long first = start;
    while (start > 0 && withinLine() >= 0) {
      first++;
    }
    position = first;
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

  /** Returns the next byte, or -1 before a line feed. */
  private int withinLine() throws IOException {
    int next = in.read();
    if (next == '\n') {
      in.unread(next);
    }
    return next == '\n' ? -1 : next;
  }

  @Override
  public int read() throws IOException {
    long at = position;
    position = at + 1;
    return at < end ? in.read() : withinLine();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    long at = position;
    if (at >= end) {
      return super.read(into, offset, length);
    }
    int count = in.read(into, offset, (int) Math.min(length, end - at));
    position = at + Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
