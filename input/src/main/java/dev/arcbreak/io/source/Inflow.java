package dev.arcbreak.io.source;

import dev.arcbreak.io.compression.Compression;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.input.ReadAheadInputStream;

/** Decompressed bytes, whose faults are in our words. */
final class Inflow extends FilterInputStream {
  private static final int BLOCK = 1 << 19;
  private static final ExecutorService WORKERS = Executors.newCachedThreadPool(Inflow::daemon);

  private final String name;
  private final Compression compression;
  private boolean begun;

  private Inflow(String name, Compression compression, InputStream raw) {
    super(raw);
    this.name = name;
    this.compression = compression;
  }

  /** Decompresses on a second thread, a block ahead of the parser. */
  static InputStream of(String name, Compression compression, InputStream raw) throws IOException {
    return ReadAheadInputStream.builder()
        .setInputStream(new Inflow(name, compression, raw))
        .setBufferSize(BLOCK)
        .setExecutorService(WORKERS)
        .get();
  }

  /** A thread that waits on a silent pipe cannot be woken, and must not keep the JVM alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "arcbreak-decompress");
    thread.setDaemon(true);
    return thread;
  }

  /** An EOFException must not get out, since the reader ahead takes that for the end. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      in = begun ? in : compression.decompress(in);
      begun = true;
      int count = in.readNBytes(into, offset, length);
      return count == 0 ? -1 : count;
    } catch (IOException | RuntimeException | NoClassDefFoundError fault) {
      throw explain(fault);
    }
  }

  private InputException explain(Throwable cause) {
    String kind = compression.name().toLowerCase(Locale.ROOT);
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoClassDefFoundError || reason.contains("needs the")) {
      return new InputException(name, kind + " needs the library arcbreak-io; add it, or use gzip");
    }
    return new InputException(
        name,
        reason.matches(".*(Window size|prefix: 184d2a5|memory).*")
            ? "arcbreak reads neither large windows nor pzstd's frames; pipe it in with '"
                + kind
                + " -dc FILE |', and give - as the file"
            : "the " + kind + " data is cut short or damaged; copy or compress the file again");
  }
}
