package dev.arcbreak.io.source;

import dev.arcbreak.io.compression.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Decompresses on a second thread, a few blocks ahead of the parser. */
final class Inflow extends InputStream {
  private static final int BLOCK = 1 << 17;
  private static final byte[] END = new byte[0];
  private static final long CLOSE_MILLIS = 200;

  private final String name;
  private final Compression compression;
  private final BlockingQueue<byte[]> blocks = new ArrayBlockingQueue<>(4);
  private final Thread worker;
  private volatile @Nullable Throwable failure;
  private byte[] block = new byte[0];
  private int position;
  private boolean ended;

  Inflow(String name, Compression compression, InputStream raw) {
    this.name = name;
    this.compression = compression;
    worker = new Thread(() -> pump(raw), "arcbreak-decompress");
    worker.setDaemon(true);
    worker.start();
  }

  private void pump(InputStream raw) {
    try {
      try (raw;
          InputStream in = compression.decompress(raw)) {
        for (int count = BLOCK; count == BLOCK; ) {
          byte[] next = new byte[BLOCK];
          count = in.readNBytes(next, 0, BLOCK);
          if (count > 0) {
            blocks.put(count == BLOCK ? next : Arrays.copyOf(next, count));
          }
        }
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
      }
      blocks.put(END);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == block.length && !ended) {
      try {
        block = blocks.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InputException(name, "reading was interrupted");
      }
      position = 0;
      ended = block.length == 0;
    }
    if (ended && failure != null) {
      throw explain(failure);
    } else if (ended) {
      return -1;
    }
    int count = Math.min(length, block.length - position);
    System.arraycopy(block, position, into, offset, count);
    position += count;
    return count;
  }

  private InputException explain(Throwable cause) {
    String kind = compression.name().toLowerCase(Locale.ROOT);
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoClassDefFoundError || reason.matches(".*(needs the|not available).*")) {
      return new InputException(name, kind + " needs the library arcbreak-io; add it, or use gzip");
    } else if (cause instanceof Error error) {
      throw error;
    }
    return new InputException(
        name,
        reason.matches(".*(Window size|prefix: 184d2a5|memory).*")
            ? "arcbreak reads neither large windows nor pzstd's frames; decompress it first, as with '"
                + kind
                + " -dc FILE | arcbreak solve -'"
            : "the " + kind + " data is cut short or damaged; copy or compress the file again");
  }

  @Override
  public void close() {
    worker.interrupt();
    try {
      // Bounded, because a thread that waits on a silent pipe cannot be woken.
      worker.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
