package dev.arcbreak.io.compression;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;

/**
 * Gzip that never ends early in silence. The JDK's reader does so where a pipe pauses between two
 * members, or a later member's header is cut off or damaged.
 */
final class Gunzip extends GZIPInputStream {
  private static final int BUFFER = 1 << 16;
  private static final int TRAILER = 8;

  private final Raw raw;

  /** The compressed bytes up to the end of those that the inflater was last given. */
  private long given;

  Gunzip(InputStream compressed) throws IOException {
    this(new Raw(compressed));
  }

  private Gunzip(Raw raw) throws IOException {
    super(raw, BUFFER);
    this.raw = raw;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      // Only zeros may pad the last member.
      raw.transferTo(OutputStream.nullOutputStream());
      if (raw.afterLastNonZero > given - inf.getRemaining() + TRAILER) {
        throw new EOFException();
      }
    }
    return count;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    given = raw.count;
  }

  private static final class Raw extends FilterInputStream {
    long count;
    long afterLastNonZero;

    Raw(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      int end = read;
      while (end > 0 && into[offset + end - 1] == 0) {
        end--;
      }
      afterLastNonZero = end > 0 ? count + end : afterLastNonZero;
      count += Math.max(0, read);
      return read;
    }
  }
}
