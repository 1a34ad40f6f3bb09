package dev.arcbreak.stream.source;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * Gzip that never ends early in silence. The JDK's reader does so where a pipe pauses between two
 * members, or a later member's header is cut off or damaged.
 */
final class Gunzip extends GZIPInputStream {
  private static final int BUFFER = 1 << 16;

  private final Raw raw;

  Gunzip(InputStream compressed) throws IOException {
    this(new Raw(compressed));
  }

  private Gunzip(Raw raw) throws IOException {
    super(raw, BUFFER);
    this.raw = raw;
  }

  /** The compressed bytes read so far. */
  long consumed() {
    return raw.count;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      // A whole archive ends with its last member's length, or with zeros that pad it.
      boolean drained = raw.read() < 0;
      if (drained
          ? raw.lastFour != (int) inf.getBytesWritten() && raw.lastFour != 0
          : !raw.restIsZero()) {
        throw new EOFException();
      }
    }
    return count;
  }

  private static final class Raw extends FilterInputStream {
    long count;
    int lastFour;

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
      for (int i = Math.max(0, read - Integer.BYTES); i < read; i++) {
        lastFour = lastFour >>> 8 | into[offset + i] << 24;
      }
      count += Math.max(0, read);
      return read;
    }

    boolean restIsZero() throws IOException {
      int next = lastFour >>> 24;
      while (next == 0) {
        next = read();
      }
      return next < 0;
    }
  }
}
