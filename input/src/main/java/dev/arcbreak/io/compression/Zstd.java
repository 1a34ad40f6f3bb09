package dev.arcbreak.io.compression;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;

/**
 * The streams of the zstd library. It has no module name, and a published module must not require
 * one by its file's name, so its classes are looked up.
 */
final class Zstd {
  private Zstd() {}

  /** Takes {@code InputStream.class} to decompress, and {@code OutputStream.class} to compress. */
  static <T> T wrap(Class<T> kind, T stream) throws IOException {
    String name = "io.airlift.compress.zstd.Zstd" + kind.getSimpleName();
    try {
      return Class.forName(name).asSubclass(kind).getConstructor(kind).newInstance(stream);
    } catch (InvocationTargetException e) {
      throw new IOException("zstd cannot start: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new IOException("zstd needs the library io.airlift:aircompressor; add it", e);
    }
  }
}
