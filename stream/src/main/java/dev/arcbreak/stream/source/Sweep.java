package dev.arcbreak.stream.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.stream.ArcSink;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * A short cut through rows to which no rule of a table applies: those of bare words and numbers. It
 * stops at any other line, and leaves that to the table.
 */
final class Sweep {
  private static final int MAX_DIGITS = 18;
  private static final int EXACT_DIGITS = 15;

  /** The bytes with which a comment, a quote, a guard or a dictionary may begin. */
  private static final boolean[] MARKS = new boolean[256];

  static {
    "#%\"'{".chars().forEach(mark -> MARKS[mark] = true);
  }

  final LastEnds last = new LastEnds();
  private final Columns columns;
  private final boolean blanks;
  private final byte separator;
  private final byte alternative;
  private final int mark;
  private final int least;
  private final byte[] heading;
  private final ArcSink sink;
  private final DoubleSupplier share;
  private final int[] bounds;
  private int cells;

  Sweep(Table head, Columns columns, char decimalMark, ArcSink sink, DoubleSupplier share) {
    this.columns = columns;
    this.sink = sink;
    this.share = share;
    blanks = head.isBetweenBlanks();
    separator = (byte) head.delimiter();
    alternative = blanks ? (byte) '\t' : separator;
    mark = decimalMark != 0 ? decimalMark : separator == ';' ? Integer.MAX_VALUE : '.';
    least = blanks ? Math.max(columns.from(), columns.to()) + 1 : head.width();
    heading = (head.header().isEmpty() ? "" : head.header().get(columns.from())).getBytes(UTF_8);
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
    boolean numbers =
        columns.from() == 0 && columns.to() == 1 && (heading.length == 0 || heading[0] > '9');
    byte[] bytes = lines.bytes();
    int at = lines.offset();
    int lastRow = -1;
    long number = lines.number();
    for (; at < end; number++) {
      int lineEnd = at;
      if (!isLineEnd(bytes[at])) {
        lineEnd = numbers ? takeNumbers(bytes, at) : -1;
        lineEnd = lineEnd >= 0 ? lineEnd : takeWords(bytes, at);
        if (lineEnd < 0) {
          break;
        }
        lastRow = at;
      }
      at =
          lineEnd
              + (bytes[lineEnd] == '\r' && lineEnd + 1 < end && bytes[lineEnd + 1] == '\n' ? 2 : 1);
    }
    if (lastRow >= 0) {
      split(bytes, lastRow);
      last.set(0, bytes, bounds[2 * columns.from()], bounds[2 * columns.from() + 1]);
      last.set(1, bytes, bounds[2 * columns.to()], bounds[2 * columns.to() + 1]);
    }
    lines.skipTo(at, number);
    return at == end;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Returns where the line ends, or -1 unless it is two keys and perhaps a whole weight. */
  private int takeNumbers(byte[] bytes, int start) {
    int at = start;
    long from = 0;
    long to = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      from = from * 10 + digit;
    }
    if ((bytes[at] != separator && bytes[at] != alternative) || !isKey(bytes, start, at)) {
      return -1;
    }
    int second = ++at;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      to = to * 10 + digit;
    }
    if (!isKey(bytes, second, at)) {
      return -1;
    } else if (isLineEnd(bytes[at]) && least == 2) {
      sink.add(from, to);
      return at;
    } else if ((bytes[at] != separator && bytes[at] != alternative) || columns.weight() != 2) {
      return -1;
    }
    int third = ++at;
    long weight = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      weight = weight * 10 + digit;
    }
    if (!isLineEnd(bytes[at]) || at == third || at - third > EXACT_DIGITS || least > 3) {
      return -1;
    }
    sink.add(from, to, (double) weight);
    return at;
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
    } while (bytes[at] == separator || bytes[at] == alternative);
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
        || Arrays.equals(bytes, bounds[from], bounds[from + 1], heading, 0, heading.length)) {
      return -1;
    }
    sink.add(
        sink.keyOf(bytes, bounds[from], bounds[from + 1]),
        sink.keyOf(bytes, bounds[to], bounds[to + 1]),
        weight);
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
    long digits = 0;
    long divisor = 0;
    for (int at = start; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9 && at - start < EXACT_DIGITS) {
        digits = digits * 10 + digit;
        divisor *= 10;
      } else if (bytes[at] == mark && divisor == 0 && at > start && at < end - 1) {
        divisor = 1;
      } else {
        return -1;
      }
    }
    return start == end ? -1 : (double) digits / Math.max(1, divisor);
  }
}
