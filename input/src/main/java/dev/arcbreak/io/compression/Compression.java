package dev.arcbreak.io.compression;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** The kinds of compression: known by content when reading, and by extension when writing. */
@SuppressWarnings("deprecation") // The builders are newer than the library in Spark.
public enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  public static final int MAGIC_BYTES = 10;
  private static final int BUFFER = 1 << 16;
  private static final int XZ_MEMORY_KIB = 1 << 18;

  public static Compression ofName(String name) {
    return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".gz" -> GZIP;
      case ".bz2" -> BZIP2;
      case ".xz" -> XZ;
      case ".zst", ".zstd" -> ZSTD;
      default -> NONE;
    };
  }

  public static Compression ofContent(byte[] head) {
    String magic = new String(head, ISO_8859_1);
    if (magic.startsWith("\037\213")) {
      return GZIP;
    } else if (magic.startsWith("BZh")
        && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\027rE8P", 4))) {
      return BZIP2;
    } else if (magic.startsWith("\3757zXZ")) {
      return XZ;
    }
    return magic.startsWith("(\265/\375") || magic.startsWith("P*M\030") ? ZSTD : NONE;
  }

  /** Reads every member or frame, and fails on one that is cut short. */
  public InputStream decompress(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    return switch (this) {
      case NONE -> in;
      case GZIP -> new GzipCompressorInputStream(in, true);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ -> new XZCompressorInputStream(in, true, XZ_MEMORY_KIB);
      // The library overlooks up to three last bytes, so they must be ours and not the file's.
      case ZSTD ->
          zstd(
              InputStream.class,
              new SequenceInputStream(in, new ByteArrayInputStream(new byte[3])));
    };
  }

  public OutputStream compress(OutputStream raw) throws IOException {
    OutputStream out = new BufferedOutputStream(raw, BUFFER);
    return switch (this) {
      case NONE -> raw;
      case GZIP -> new GZIPOutputStream(raw, BUFFER);
      case BZIP2 -> new BZip2CompressorOutputStream(out);
      case XZ -> new XZCompressorOutputStream(out, 2);
      case ZSTD -> zstd(OutputStream.class, out);
    };
  }

  /** The library has no module name, so a published module can only look its classes up. */
  private static <T> T zstd(Class<T> kind, T stream) throws IOException {
    String name = "io.airlift.compress.zstd.Zstd" + kind.getSimpleName();
    try {
      return Class.forName(name).asSubclass(kind).getConstructor(kind).newInstance(stream);
    } catch (ReflectiveOperationException e) {
      throw new IOException("zstd needs the library io.airlift:aircompressor", e);
    }
  }
}
