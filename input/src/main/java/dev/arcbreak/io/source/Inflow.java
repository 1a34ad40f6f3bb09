package dev.arcbreak.io.source;

import dev.arcbreak.io.compression.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Decompresses on a second thread, a block ahead of the parser. */
final class Inflow extends InputStream {
  private static final int BLOCK = 1 << 19;

  private final String name;
  private final Compression compression;
  private final InputStream raw;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Inflow::daemon);
  private @Nullable InputStream plain;
  private Future<ByteBuffer> next;
  private ByteBuffer block = ByteBuffer.allocate(0);

  Inflow(String name, Compression compression, InputStream raw) {
    this.name = name;
    this.compression = compression;
    this.raw = raw;
    next = worker.submit(this::decompress);
  }

  /** A thread that waits on a silent pipe cannot be woken, and must not keep the JVM alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "arcbreak-decompress");
    thread.setDaemon(true);
    return thread;
  }

  private ByteBuffer decompress() throws IOException {
    plain = plain == null ? compression.decompress(raw) : plain;
    byte[] bytes = new byte[BLOCK];
    return ByteBuffer.wrap(bytes, 0, plain.readNBytes(bytes, 0, BLOCK));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!block.hasRemaining()) {
      try {
        block = next.get();
      } catch (ExecutionException e) {
        throw explain(Objects.requireNonNull(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InputException(name, "reading was interrupted");
      }
      next = block.remaining() < BLOCK ? next : worker.submit(this::decompress);
    }
    int count = Math.min(length, block.remaining());
    block.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private InputException explain(Throwable cause) {
    String kind = compression.name().toLowerCase(Locale.ROOT);
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoClassDefFoundError || reason.contains("needs the")) {
      return new InputException(name, kind + " needs the library arcbreak-io; add it, or use gzip");
    } else if (cause instanceof Error error) {
      throw error;
    }
    return new InputException(
        name,
        reason.matches(".*(Window size|prefix: 184d2a5|memory).*")
            ? "arcbreak reads neither large windows nor pzstd's frames; pipe it in with '"
                + kind
                + " -dc FILE |', and give - as the file"
            : "the " + kind + " data is cut short or damaged; copy or compress the file again");
  }

  @Override
  public void close() throws IOException {
    worker.shutdownNow();
    raw.close();
  }
}
