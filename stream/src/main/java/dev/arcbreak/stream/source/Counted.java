package dev.arcbreak.stream.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes that another thread takes from a file to decompress them, to show progress. */
final class Counted extends FilterInputStream {
  private final AtomicLong count = new AtomicLong();

  Counted(InputStream in) {
    super(in);
  }

  long count() {
    return count.get();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    count.addAndGet(Math.max(0, read));
    return read;
  }
}
