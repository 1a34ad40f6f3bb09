package dev.arcbreak.stream.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.stream.ArcSink;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;

/**
 * A short cut through rows to which no rule of a table applies: those of bare words and numbers. It
 * stops at any other line, and leaves that to the table.
 */
final class Sweep {
  private static final int MAX_DIGITS = 18;
  private static final int EXACT_DIGITS = 15;
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS).toArray();
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The bytes with which a comment, a quote, a guard or a dictionary may begin. */
  private static final boolean[] MARKS = new boolean[256];

  static {
    "#%\"'{".chars().forEach(mark -> MARKS[mark] = true);
  }

  final Excerpt excerpt = new Excerpt();
  private final Columns columns;
  private final boolean blanks;
  private final byte separator;
  private final byte alternative;
  private final int mark;
  private final int least;
  private final boolean numbers;
  private final boolean numbered;
  private final byte[] heading;
  private final ArcSink sink;
  private final DoubleSupplier share;
  private final int[] bounds;
  private int cells;
  private long value;
  private int lastRow;
  private long lineCount;

  Sweep(Table head, Columns columns, char decimalMark, ArcSink sink, DoubleSupplier share) {
    this.columns = columns;
    this.sink = sink;
    this.share = share;
    blanks = head.isBetweenBlanks();
    numbered = !blanks && head.isNumbered();
    separator = (byte) head.delimiter();
    alternative = blanks ? (byte) '\t' : separator;
    mark = decimalMark != 0 ? decimalMark : separator == ';' ? Integer.MAX_VALUE : '.';
    least = blanks ? Math.max(columns.from(), columns.to()) + 1 : head.width();
    heading = (head.header().isEmpty() ? "" : head.header().get(columns.from())).getBytes(UTF_8);
    numbers = columns.from() == 0 && columns.to() == 1 && (heading.length == 0 || heading[0] > '9');
    bounds = new int[2 * (blanks ? Math.max(head.width(), least + 1) : least)];
  }

  /** Takes the plain lines that follow. */
  void take(Lines lines) throws IOException {
    for (int end = lines.readOn(); lines.offset() < end; end = lines.readOn()) {
      sink.reached(share.getAsDouble());
      if (!takeUpTo(end, lines)) {
        return;
      }
    }
  }

  /** Tells whether all lines were plain. */
  private boolean takeUpTo(int end, Lines lines) {
    byte[] bytes = lines.bytes();
    int at = lines.offset();
    lastRow = -1;
    lineCount = lines.number();
    while ((at = numbers ? takeNumbers(bytes, at, end) : at) < end) {
      int lineEnd = isLineEnd(bytes[at]) ? at : takeWords(bytes, at);
      if (lineEnd < 0) {
        break;
      }
      at = lineAfter(bytes, lineEnd, end);
      lineCount++;
    }
    if (lastRow >= 0) {
      split(bytes, lastRow);
      excerpt.noteLast(0, bytes, bounds[2 * columns.from()], bounds[2 * columns.from() + 1]);
      excerpt.noteLast(1, bytes, bounds[2 * columns.to()], bounds[2 * columns.to() + 1]);
    }
    lines.skipTo(at, lineCount);
    return at == end;
  }

  private static int lineAfter(byte[] bytes, int lineEnd, int end) {
    return lineEnd
        + (bytes[lineEnd] == '\r' && lineEnd + 1 < end && bytes[lineEnd + 1] == '\n' ? 2 : 1);
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Takes lines of two keys and perhaps a whole weight, and returns where the next begins. */
  private int takeNumbers(byte[] bytes, int first, int end) {
    int line = first;
    while (line < end) {
      int at = digits(bytes, line);
      long from = value;
      if (!isSeparator(bytes[at]) || !isKey(bytes, line, at)) {
        break;
      }
      int start = at + 1;
      at = digits(bytes, start);
      long to = value;
      if (!isKey(bytes, start, at)) {
        break;
      }
      double weight = 1;
      if (!isLineEnd(bytes[at]) || least > 2) {
        if (!isSeparator(bytes[at]) || columns.weight() != 2 || least > 3) {
          break;
        }
        start = at + 1;
        at = digits(bytes, start);
        weight = (double) value;
        if (!isLineEnd(bytes[at]) || at == start || at - start > EXACT_DIGITS) {
          break;
        }
      }
      sink.add(from, to, weight);
      lastRow = line;
      lineCount++;
      line = lineAfter(bytes, at, end);
    }
    return line;
  }

  private boolean isSeparator(byte b) {
    return b == separator || b == alternative;
  }

  /**
   * Reads digits into {@link #value}, eight at once, and returns where they end. It stops short at
   * the buffer's very end, which leaves that line to {@link #takeWords}.
   */
  private int digits(byte[] bytes, int start) {
    long sum = 0;
    int at = start;
    while (at <= bytes.length - Long.BYTES) {
      long word = (long) WORDS.get(bytes, at) ^ '0' * EACH_BYTE;
      // Adding 118 sets the top bit of each byte above 9.
      long others = (word | (word + 118 * EACH_BYTE)) & (EACH_BYTE << 7);
      if (others != 0) {
        int count = Long.numberOfTrailingZeros(others) >>> 3;
        value = sum * POWERS[count] + valueOf(word << 8 << (56 - 8 * count));
        return at + count;
      }
      sum = sum * 100_000_000 + valueOf(word);
      at += Long.BYTES;
    }
    return start;
  }

  /** The number that eight digits spell, a byte each and the lowest byte first. */
  private static long valueOf(long digits) {
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  private static boolean isKey(byte[] bytes, int start, int end) {
    return end > start && end - start <= MAX_DIGITS && (bytes[start] != '0' || end == start + 1);
  }

  /** Finds the cells; returns where the line ends, or -1 if they are not all bare. */
  private int split(byte[] bytes, int line) {
    int at = line - 1;
    int count = 0;
    do {
      int quote = bytes[++at] == '"' ? 1 : 0;
      while (bytes[at] == ' ' || (blanks && bytes[at] == '\t')) {
        at++;
      }
      if (blanks && isLineEnd(bytes[at])) {
        break;
      } else if (blanks && count == 1 && isArrow(bytes, at)) {
        at += 3;
      }
      int start = at + quote;
      byte stop = quote == 1 ? (byte) '"' : separator;
      at = start;
      while (bytes[at] != stop && (bytes[at] & 0xff) >= ' ') {
        at++;
      }
      boolean unused = count > 1 && count != columns.from() && count != columns.to();
      if (2 * count == bounds.length
          || !(at == start ? unused && !blanks : isBare(bytes, start, at))) {
        return -1;
      }
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = at;
      if (quote == 1 && bytes[at++] != '"') {
        return -1;
      }
    } while (isSeparator(bytes[at]));
    cells = count;
    return isLineEnd(bytes[at]) && count >= least ? at : -1;
  }

  /** Returns where the line ends, or -1 if it is not plain. */
  private int takeWords(byte[] bytes, int line) {
    int at = split(bytes, line);
    if (at < 0) {
      return -1;
    }
    int from = 2 * columns.from();
    int to = 2 * columns.to();
    double weight = columns.weight() < 0 || columns.weight() >= cells ? 1 : weight(bytes);
    if (weight < 0
        || (numbered && bytes[bounds[0]] >= 'A')
        || Arrays.equals(bytes, bounds[from], bounds[from + 1], heading, 0, heading.length)) {
      return -1;
    }
    long tail = sink.keyOf(bytes, bounds[from], bounds[from + 1]);
    long head = sink.keyOf(bytes, bounds[to], bounds[to + 1]);
    excerpt.note(tail, head);
    sink.add(tail, head, weight);
    lastRow = line;
    return at;
  }

  private static boolean isArrow(byte[] bytes, int at) {
    return bytes[at] == '-' && bytes[at + 1] == '>' && bytes[at + 2] == ' ';
  }

  /** Tells whether a word has no mark, no padding, and is neither {@code ->} nor {@code //}. */
  private static boolean isBare(byte[] bytes, int start, int end) {
    byte first = bytes[start];
    byte last = bytes[end - 1];
    return !MARKS[first & 0xff]
        && first != ' '
        && first != (byte) 0xc2
        && last != ' '
        && (last != (byte) 0xa0 || bytes[end - 2] != (byte) 0xc2)
        && (end - start != 2 || (last != '>' && last != '/'));
  }

  /** The value of a few digits with at most one decimal mark, or else -1. */
  private double weight(byte[] bytes) {
    int start = bounds[2 * columns.weight()];
    int end = bounds[2 * columns.weight() + 1];
    int point = digits(bytes, start);
    long whole = value;
    if (point == start || end - start > EXACT_DIGITS) {
      return -1;
    } else if (point == end) {
      return (double) whole;
    } else if (bytes[point] != mark || point + 1 == end || digits(bytes, point + 1) != end) {
      return -1;
    }
    long unit = POWERS[end - point - 1];
    return (double) (whole * unit + value) / (double) unit;
  }
}
