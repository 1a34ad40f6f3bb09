package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/**
 * Splits text into lines, and lines into fields at blanks, allocating nothing. A line ends with LF,
 * CRLF or CR. Fields are ranges of {@link #bytes()}, valid until the next line is read.
 */
public final class Lines {
  /** The most bytes that a line may have. */
  public static final int MAX_LINE = 1 << 24;

  private final Text text;
  private byte[] buffer;
  private int filled;
  private int complete;
  private boolean drained;
  private int lineStart;
  private int lineEnd;
  private int nextStart;
  private long number;
  private int[] bounds = new int[16];
  private int count;

  /** Whether each field begins with a letter or a digit, and so is no quote, remark or arrow. */
  private boolean bare;

  /** Reads from the text, which the caller closes. */
  public Lines(Text text) {
    this.text = text;
    buffer = new byte[1 << 17];
  }

  /** Walks the text's first lines by {@link #nextInBuffer}, and leaves the text unread. */
  public static Lines ofHead(Text text) {
    byte[] head = (text.wholeLines() + "\n").getBytes(UTF_8);
    return new Lines(text, head, 0, head.length);
  }

  private Lines(Text text, byte[] all, int first, int end) {
    this.text = text;
    buffer = all;
    nextStart = first;
    complete = end;
  }

  /** Moves to the next line that is neither blank nor a comment (from # or %). */
  public boolean nextData() throws IOException {
    while (next()) {
      if (isData()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether this line is {@linkplain Words#isData data}. */
  public boolean isData() {
    byte first = count > 0 ? buffer[bounds[0]] : (byte) '#';
    return first != '#'
        && first != '%'
        && ((first != '`' && first != '-') || count > 1 || Words.isData(field(0)));
  }

  /** Moves to the next line, whatever it holds; false at the end. */
  public boolean next() throws IOException {
    readOn();
    return nextInBuffer();
  }

  /** Like {@link #next}, but false already at the end of what has been read. */
  public boolean nextInBuffer() {
    if (nextStart >= complete) {
      count = 0;
      return false;
    }
    byte[] bytes = buffer;
    int at = nextStart;
    int found = 0;
    boolean plain = true;
    lineStart = at;
    for (byte b = bytes[at]; b != '\n' && b != '\r'; b = bytes[at]) {
      if (isBlank(b)) {
        at++;
        continue;
      }
      if (found == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * found);
      }
      plain &= b >= '0' && b != '{' && b != '`';
      bounds[found++] = at;
      do {
        b = bytes[++at];
      } while (b > ' ' || !isBlank(b));
      bounds[found++] = at;
    }
    count = found >> 1;
    bare = plain;
    lineEnd = at;
    nextStart = at + (bytes[at] == '\r' && at + 1 < complete && bytes[at + 1] == '\n' ? 2 : 1);
    number++;
    return true;
  }

  /** Space, tab, the line ends and feeds, and the Ctrl-Z with which DOS ends a file. */
  private static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r') || b == 0x1a;
  }

  /**
   * Reads on, and shares out the lines that follow this one for other threads to take by {@link
   * #nextInBuffer}. The parts may be empty, and are valid until this reads again.
   */
  public Lines[] lookAhead(int partCount, int partBytes) throws IOException {
    refill(partCount * partBytes);
    Lines[] parts = new Lines[partCount];
    for (int i = 0, first = 0; i < partCount; i++) {
      int end = (int) ((long) complete * (i + 1) / partCount);
      while (end > 0 && end < complete && !endsLine(end - 1)) {
        end++;
      }
      parts[i] = new Lines(text, buffer, first, end);
      first = end;
    }
    return parts;
  }

  /** Reads on unless a whole line is at hand, and returns where the whole lines end. */
  public int readOn() throws IOException {
    if (nextStart >= complete) {
      refill(0);
    }
    return complete;
  }

  /** Hands over all that follows this line. */
  InputStream rest() {
    return new SequenceInputStream(
        new ByteArrayInputStream(buffer, nextStart, filled - nextStart), text);
  }

  Text text() {
    return text;
  }

  /** Returns where the next line begins in {@link #bytes()}. */
  public int offset() {
    return nextStart;
  }

  /** Goes on at the {@link #offset} of a part, which has this many lines before it in all. */
  public void skipTo(int offset, long linesBefore) {
    nextStart = offset;
    number = linesBefore;
  }

  /** Steps back, so that this line is the next one again. */
  public void unread() {
    skipTo(lineStart, number - 1);
  }

  /** A CR at the very end may yet be followed by its LF. */
  private boolean endsLine(int at) {
    return buffer[at] == '\n' || (buffer[at] == '\r' && at < filled - 1 && buffer[at + 1] != '\n');
  }

  /** Drops the lines that have been taken, and reads at least a line and that many bytes. */
  private void refill(int wanted) throws IOException {
    filled -= nextStart;
    complete -= nextStart;
    System.arraycopy(buffer, nextStart, buffer, 0, filled);
    nextStart = 0;
    while ((complete == 0 || filled < wanted) && !drained) {
      if (filled >= MAX_LINE) {
        throw text.error(number + 1, "a line may have at most 16 MiB; is this the right format?");
      }
      if (filled > buffer.length / 2) {
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      }
      int searched = Math.max(0, filled - 1);
      int read = text.read(buffer, filled, buffer.length - filled - 1);
      drained = read < 0;
      if (!drained) {
        filled += read;
      } else if (filled > complete) {
        buffer[filled++] = '\n';
      }
      int last = filled - 1;
      while (last >= searched && !endsLine(last)) {
        last--;
      }
      complete = last >= searched ? last + 1 : complete;
    }
  }

  /** Returns the line's number, from 1. */
  public long number() {
    return number;
  }

  /** Returns how many fields the line has. */
  public int count() {
    return count;
  }

  /** Returns the UTF-8 bytes that hold the line. */
  public byte[] bytes() {
    return buffer;
  }

  /** Returns where a field begins in {@link #bytes()}. */
  public int start(int field) {
    return bounds[2 * field];
  }

  /** Returns where a field ends in {@link #bytes()}, exclusive. */
  public int end(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns a field as a string. */
  public String field(int field) {
    return between(start(field), end(field));
  }

  /** Returns a field of up to 18 digits as a number, and -1 for any other field. */
  public long wholeNumber(int field) {
    return Decimals.wholeNumber(buffer, start(field), end(field));
  }

  /**
   * Makes the line's fields those of a row, and tells whether it is one and no comment. A name in
   * quotes becomes one field, as does NetworkX's dictionary after the ends. An arrow between the
   * ends is dropped, and so is a remark from {@code #} after them.
   */
  public boolean asRow() {
    return bare ? count > 0 : isData() && regroup();
  }

  /** Makes the fields those between delimiters, and counts them; 0 unless all are bare. */
  int divide(char delimiter) {
    count = 0;
    for (int start = lineStart, at = start, quotes = 0; at <= lineEnd; at++) {
      quotes += buffer[at] == '"' ? 1 : 0;
      if (at == lineEnd || buffer[at] == delimiter) {
        int trim = quotes == 2 && buffer[start] == '"' && buffer[at - 1] == '"' ? 1 : 0;
        if (at == start
            || buffer[start + trim] < '0'
            || buffer[at - 1 - trim] < '0'
            || 2 * count == bounds.length) {
          return 0;
        }
        bounds[2 * count] = start + trim;
        bounds[2 * count++ + 1] = at - trim;
        start = at + 1;
        quotes = 0;
      }
    }
    return count;
  }

  private boolean regroup() {
    for (int field = 0; field < count; field++) {
      byte first = buffer[start(field)];
      if (first == '"') {
        joinQuoted(field);
      } else if (first == '#' && (field > 1 || end(field) == start(field) + 1)) {
        count = field;
      } else if (first == '{' && field > 1) {
        join(field, count - 1);
      } else if (first == '/' && field == 0 && count > 1 && field(0).equals("//")) {
        return false;
      } else if (first == '-' && field == 1 && count > 2 && field(1).equals("->")) {
        System.arraycopy(bounds, 4, bounds, 2, 2 * (--count - 1));
        field--;
      }
    }
    return true;
  }

  private void joinQuoted(int field) {
    for (int last = field; last < count; last++) {
      if (buffer[end(last) - 1] == '"' && end(last) > start(field) + 1) {
        join(field, last);
        return;
      }
    }
  }

  private void join(int first, int last) {
    System.arraycopy(bounds, 2 * last + 1, bounds, 2 * first + 1, 2 * (count - last) - 1);
    count -= last - first;
  }

  /** Returns the line without its ending. */
  public String line() {
    return between(lineStart, lineEnd);
  }

  /** Returns the line's ending; LF where the last line has none. */
  public String ending() {
    return nextStart - lineEnd == 2 ? "\r\n" : buffer[lineEnd] == '\r' ? "\r" : "\n";
  }

  /** Returns the line from a field on, without its ending. */
  public String from(int field) {
    return between(start(field), lineEnd);
  }

  /**
   * Returns the line with two fields exchanged, unless they are the same, and a text put in after
   * its last field and so before any remark.
   */
  public String edited(int one, int other, String more) {
    StringBuilder line = new StringBuilder();
    for (int field = 0; field < count; field++) {
      String word = field(field == one ? other : field == other ? one : field);
      line.append(between(field == 0 ? lineStart : end(field - 1), start(field)));
      line.append(field > 0 || Words.isData(word) ? word : '"' + word + '"');
    }
    return line + more + between(end(count - 1), lineEnd);
  }

  private String between(int start, int end) {
    return new String(buffer, start, end - start, UTF_8);
  }

  /** Returns an error that names the file and this line. */
  public InputException error(String cause, String... names) {
    return text.error(number, cause, names);
  }
}
