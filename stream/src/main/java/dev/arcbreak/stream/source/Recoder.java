package dev.arcbreak.stream.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text in another encoding as UTF-8. */
final class Recoder extends InputStream {
  static final String UTF8_MARK = "\357\273\277";

  private final Reader reader;
  private final char[] chars = new char[1 << 13];
  private byte[] bytes = new byte[0];
  private int position;

  Recoder(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset.newDecoder());
  }

  /**
   * The encoding that a mark names, or else the caller, or else zero bytes at the start (given as
   * Latin-1). Null if the text needs no recoding.
   */
  static @Nullable Charset encodingOf(String start, @Nullable Charset given) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    } else if (given != null) {
      return given.equals(StandardCharsets.UTF_8) || start.startsWith(UTF8_MARK) ? null : given;
    } else if (start.matches("(?s)[^\0]\0[^\0]\0.*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(?s)\0[^\0]\0[^\0].*") ? StandardCharsets.UTF_16BE : null;
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.length - position);
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (position < bytes.length) {
      return true;
    }
    int count = reader.read(chars, 0, chars.length - 1);
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      chars[count++] = (char) reader.read();
    }
    bytes = new String(chars, 0, Math.max(0, count)).getBytes(StandardCharsets.UTF_8);
    position = 0;
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
