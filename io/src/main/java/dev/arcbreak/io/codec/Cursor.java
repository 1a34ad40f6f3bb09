package dev.arcbreak.io.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.Arrays;

/** Walks a text byte by byte for the DOT and GML scanners, gathering one token at a time. */
public final class Cursor {
  public static final int END = -1;
  public static final int MAX_TOKEN = 1 << 24;
  public static final int MAX_DEPTH = 500;

  /** The most arcs that one edge between two groups of vertices may stand for. */
  public static final long MAX_ARCS_OF_AN_EDGE = 10_000_000;

  private final Text text;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long passed;
  private long line = 1;
  private byte[] token = new byte[64];
  private int length;

  public Cursor(Text text) {
    this.text = text;
  }

  public int peek() throws IOException {
    return position < limit || refill() ? buffer[position] & 0xff : END;
  }

  /** Passes the byte that {@link #peek} has just shown, which must not be a line end. */
  public void skip() {
    position++;
  }

  public int take() throws IOException {
    int b = peek();
    position += b == END ? 0 : 1;
    if (b == '\n' || (b == '\r' && peek() != '\n')) {
      line++;
    }
    return b;
  }

  private boolean refill() throws IOException {
    passed += limit;
    position = 0;
    limit = Math.max(0, text.read(buffer, 0, buffer.length));
    return limit > 0;
  }

  /** Takes a byte of something that began on a line, and must end before the file does. */
  public int takeInside(String what, long firstLine) throws IOException {
    if (peek() == END) {
      throw text.error(
          firstLine, "the " + what + " that begins here never ends; is the file cut short?");
    }
    return take();
  }

  /** Passes blanks and line ends, and shows the byte after them. */
  public int skipBlanks() throws IOException {
    int b = peek();
    while (b != END && b <= ' ') {
      take();
      b = peek();
    }
    return b;
  }

  public void skipLine() throws IOException {
    for (int b = peek(); b != END && b != '\n' && b != '\r'; b = peek()) {
      skip();
    }
  }

  public long offset() {
    return passed + position;
  }

  public long line() {
    return line;
  }

  public void beginToken() {
    length = 0;
  }

  public void append(int b) throws InputException {
    if (length == token.length) {
      if (length >= MAX_TOKEN) {
        throw text.error(
            line, "a name or string may have at most 16 MiB; is a closing quote missing?");
      }
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) b;
  }

  /** Tells whether the token is this word, in any letter case. */
  public boolean tokenIs(String word) {
    if (length != word.length()) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if ((token[i] | 0x20) != (word.charAt(i) | 0x20)) {
        return false;
      }
    }
    return true;
  }

  public String token() {
    return new String(token, 0, length, UTF_8);
  }

  public byte[] tokenBytes() {
    return token;
  }

  public int tokenLength() {
    return length;
  }
}
