package dev.arcbreak.io.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Walks a text for the DOT and GML scanners, gathering one token at a time. */
public abstract class Cursor {
  public static final int END = -1;
  public static final int MAX_TOKEN = 1 << 24;
  public static final int MAX_DEPTH = 500;

  /** The most arcs that one edge between two groups of vertices may stand for. */
  public static final long MAX_ARCS_OF_AN_EDGE = 10_000_000;

  protected final Text text;
  protected long line = 1;
  protected int tokenLength;
  private final byte[] buffer = new byte[1 << 16];
  private byte[] token = new byte[64];
  private int position;
  private int limit;
  private long passed;

  protected Cursor(Text text) {
    this.text = text;
  }

  /** Tabulates a kind of byte for {@link #gather}. Line ends must not be of it. */
  protected static boolean[] kind(IntPredicate test) {
    boolean[] kind = new boolean[256];
    for (int b = 0; b < kind.length; b++) {
      kind[b] = test.test(b);
    }
    return kind;
  }

  protected int peek() throws IOException {
    return position < limit || refill() ? buffer[position] & 0xff : END;
  }

  protected int take() throws IOException {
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
  protected int takeInside(String what, long firstLine) throws IOException {
    if (peek() == END) {
      throw text.error(
          firstLine, "the " + what + " that begins here never ends; is the file cut short?");
    }
    return take();
  }

  /** Passes blanks and line ends, and shows the byte after them. */
  protected int skipBlanks() throws IOException {
    for (int b = peek(); ; b = peek()) {
      if (b == ' ') {
        position++;
      } else if (b == END || b > ' ') {
        return b;
      } else {
        take();
      }
    }
  }

  protected void skipLine() throws IOException {
    for (int b = peek(); b != END && b != '\n' && b != '\r'; b = peek()) {
      position++;
    }
  }

  /** Adds the bytes of a kind that follow to the token, and shows the byte after them. */
  protected int gather(boolean[] kind) throws IOException {
    do {
      int start = position;
      int end = start;
      while (end < limit && kind[buffer[end] & 0xff]) {
        end++;
      }
      position = end;
      int at = lengthen(end - start);
      System.arraycopy(buffer, start, token, at, end - start);
    } while (position == limit && refill());
    return peek();
  }

  protected void append(int b) throws InputException {
    int at = lengthen(1);
    token[at] = (byte) b;
  }

  /** Makes the token longer, and returns its old length. */
  private int lengthen(int more) throws InputException {
    tokenLength += more;
    if (tokenLength > MAX_TOKEN) {
      throw error("a name or string may have at most 16 MiB; is a closing quote missing?");
    } else if (tokenLength > token.length) {
      token = Arrays.copyOf(token, 2 * tokenLength);
    }
    return tokenLength - more;
  }

  /** Returns the place of the token among some words in lower case, whatever its own, or -1. */
  protected int tokenAmong(String[] words) {
    for (int i = 0; i < words.length; i++) {
      String word = words[i];
      int same = 0;
      while (word.length() == tokenLength
          && same < tokenLength
          && (token[same] | 0x20) == word.charAt(same)) {
        same++;
      }
      if (same == word.length()) {
        return i;
      }
    }
    return -1;
  }

  public String token() {
    return new String(token, 0, tokenLength, UTF_8);
  }

  public int intern(NameTable names) {
    return names.intern(token, 0, tokenLength);
  }

  public long offset() {
    return passed + position;
  }

  public long line() {
    return line;
  }

  public InputException error(String cause) {
    return text.error(line(), cause);
  }
}
