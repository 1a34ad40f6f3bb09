package dev.arcbreak.stream.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An input's text from its start, unpacked and in an encoding that agrees with ASCII. */
final class OpenText implements Closeable {
  static final int HEAD_BYTES = 1 << 16;

  private static final int MAGIC_BYTES = 10;
  private static final String OTHER_ARCHIVES =
      "(?s)(BZh[1-9]1AY&SY|\u00fd7zXZ|\\(\u00b5/\u00fd|PK\3\4).*";

  final PushbackInputStream stream;

  /** Whether the text is the file's own bytes, so that any range can be read by itself. */
  final boolean isRaw;

  private final @Nullable Gunzip gzip;

  private OpenText(Input input, InputStream raw, @Nullable Charset given) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(raw, MAGIC_BYTES);
    String magic = peek(bytes, MAGIC_BYTES);
    if (magic.matches(OTHER_ARCHIVES)) {
      throw input.error("streams read plain or gzipped text; unpack this archive, or gzip it");
    }
    if (magic.length() < 2 && input.name.endsWith(".gz")) {
      throw input.error("the archive is truncated; fetch or pack it again");
    }
    gzip = magic.startsWith("\37\213") ? new Gunzip(bytes) : null;
    PushbackInputStream text = gzip == null ? bytes : new PushbackInputStream(gzip, MAGIC_BYTES);
    Charset other = Recoder.encodingOf(peek(text, MAGIC_BYTES), given);
    stream = new PushbackInputStream(other == null ? text : new Recoder(text, other), HEAD_BYTES);
    isRaw = gzip == null && other == null && !input.isPipe();
  }

  static OpenText of(Input input, @Nullable Charset encoding) throws IOException {
    InputStream raw = input.open();
    try {
      return new OpenText(input, raw, encoding);
    } catch (IOException | RuntimeException failure) {
      raw.close();
      throw failure;
    }
  }

  /** The first bytes, one to a character, which stay unread. */
  String head() throws IOException {
    return peek(stream, HEAD_BYTES);
  }

  private static String peek(PushbackInputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    in.unread(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** How far into the file a position of the text lies, roughly. */
  long rawPosition(long textPosition) {
    return gzip == null ? textPosition : gzip.consumed();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
