package dev.arcbreak.io.compression;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The kinds of compression: known by content when reading, and by extension when writing. */
public enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  public static final int MAGIC_BYTES = 10;
  private static final int BUFFER = 1 << 16;
  private static final int XZ_MEMORY_KIB = 1 << 18;

  /** Sound data that takes more memory to undo than we allow. */
  public static final class TooDemanding extends IOException {
    private static final long serialVersionUID = 1;

    TooDemanding() {
      super("it was compressed with a window of more than 256 MiB; decompress it first");
    }
  }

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
    }
    if (magic.startsWith("BZh")
        && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\027rE8P", 4))) {
      return BZIP2;
    }
    if (magic.startsWith("\3757zXZ")) {
      return XZ;
    }
    // A skippable frame, with which pzstd begins, has any of sixteen first bytes.
    boolean skippable = magic.startsWith("*M\030", 1) && head[0] >> 4 == 5;
    return skippable || magic.startsWith("(\265/\375") ? ZSTD : NONE;
  }

  public InputStream decompress(InputStream in) throws IOException {
    return this == GZIP ? new Gunzip(in) : Libraries.decompress(this, in);
  }

  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out, BUFFER);
      default -> Libraries.compress(this, out);
    };
  }

  /** A class of its own, so that plain and gzipped files load none of these. */
  private static final class Libraries {
    static InputStream decompress(Compression kind, InputStream raw) throws IOException {
      InputStream in = new BufferedInputStream(raw, BUFFER);
      return switch (kind) {
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
        case XZ -> new XZInputStream(in, XZ_MEMORY_KIB);
        default -> Zstd.wrap(InputStream.class, new ZstdFrames(in));
      };
    }

    static OutputStream compress(Compression kind, OutputStream out) throws IOException {
      return switch (kind) {
        case BZIP2 -> new BZip2CompressorOutputStream(new BufferedOutputStream(out, BUFFER));
        case XZ -> new XZOutputStream(out, new LZMA2Options(2));
        default -> Zstd.wrap(OutputStream.class, out);
      };
    }
  }
}
