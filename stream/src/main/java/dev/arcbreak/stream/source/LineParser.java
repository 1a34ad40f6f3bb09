package dev.arcbreak.stream.source;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.stream.ArcSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/** Turns the lines of one part of a file into arcs. An arc's id is its line's offset. */
final class LineParser {
  private static final int MAX_LINE = 1 << 16;
  private static final int MAX_DIGITS = 18;
  private static final int EXACT_DIGITS = 15;

  private final LineLayout layout;
  private final Columns columns;
  private final int widest;
  private final char decimalMark;
  private final ArcSink sink;
  private final long firstId;
  private final Fields fields;
  private final byte[] buffer = new byte[2 * MAX_LINE + 1];
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer undecoded = ByteBuffer.wrap(buffer);
  private CharBuffer decoded = CharBuffer.allocate(0);

  /** The file offset of the buffer's first byte. */
  private long base;

  private long linesRead;

  LineParser(LineLayout layout, boolean unweighted, ArcSink sink, long firstId) {
    this.layout = layout;
    Columns found = layout.arcs().columns();
    this.columns = unweighted ? new Columns(found.from(), found.to(), -1) : found;
    this.widest = layout.separator() == Fields.BLANKS ? Integer.MAX_VALUE : layout.arcs().width();
    this.decimalMark = layout.arcs().dialect().decimalMark();
    this.sink = sink;
    this.firstId = firstId;
    this.fields = new Fields(layout.separator(), true);
  }

  long linesRead() {
    return linesRead;
  }

  /** Reads the lines that begin from {@code start} to before {@code end} of a stream at 0. */
  void read(InputStream in, long start, long end, LongToDoubleFunction shareAt)
      throws IOException, BadLine {
    boolean midLine = start > layout.dataStart();
    base = midLine ? start - 1 : start;
    if (midLine) {
      in.skipNBytes(base);
    } else {
      // Pipes cannot skip, and what lies above the data is short.
      in.readNBytes(buffer, 0, (int) base);
    }
    int filled = 0;
    for (boolean drained = false; !drained && base < end; ) {
      int room = buffer.length - 1 - filled;
      int count = in.readNBytes(buffer, filled, room);
      filled += count;
      drained = count < room;
      if (drained) {
        buffer[filled++] = '\n';
      }
      int complete = filled;
      while (complete > 0 && !isLineEnd(buffer[complete - 1])) {
        complete--;
      }
      sink.reached(Math.min(1, shareAt.applyAsDouble(base + filled)));
      int first = midLine && complete > 0 ? afterLine(lineEnd(0)) : 0;
      midLine = false;
      parse(first, (int) Math.min(complete, end - base));
      if (filled - complete > MAX_LINE && base + complete < end) {
        throw lineTooLong();
      }
      filled -= complete;
      System.arraycopy(buffer, complete, buffer, 0, filled);
      base += complete;
    }
  }

  private static BadLine lineTooLong() {
    return new BadLine("a line may have at most 64 KiB; is this an edge list?");
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private int lineEnd(int start) {
    int at = start;
    while (buffer[at] > '\r' || !isLineEnd(buffer[at])) {
      at++;
    }
    return at;
  }

  private int afterLine(int end) {
    linesRead += buffer[end] == layout.lineEnd() ? 1 : 0;
    return end + 1;
  }

  /** Takes lines of two plain numbers in one sweep, and leaves all others to {@link #parseLine}. */
  private void parse(int start, int stop) throws BadLine {
    byte[] bytes = buffer;
    byte separator = layout.separator();
    byte alternative = separator == Fields.BLANKS ? (byte) '\t' : separator;
    boolean twoFieldsSuffice =
        columns.from() == 0
            && columns.to() == 1
            && (columns.weight() < 0 || separator == Fields.BLANKS);
    int line = start;
    while (line < stop) {
      int at = line;
      long from = 0;
      int digit;
      while ((digit = bytes[at] - '0') >= 0 && digit <= 9) {
        from = from * 10 + digit;
        at++;
      }
      if (twoFieldsSuffice
          && (bytes[at] == separator || bytes[at] == alternative)
          && isPlain(line, at)) {
        int second = ++at;
        long to = 0;
        while ((digit = bytes[at] - '0') >= 0 && digit <= 9) {
          to = to * 10 + digit;
          at++;
        }
        if (isLineEnd(bytes[at]) && isPlain(second, at)) {
          sink.add(from, to, 1, firstId + base + line);
          line = afterLine(at);
          continue;
        }
      }
      int end = lineEnd(at);
      if (end > line) {
        parseLine(line, end);
      }
      line = afterLine(end);
    }
  }

  private boolean isPlain(int start, int end) {
    return end > start && end - start <= MAX_DIGITS && (buffer[start] != '0' || end == start + 1);
  }

  private void parseLine(int line, int end) throws BadLine {
    if (end - line > MAX_LINE) {
      throw lineTooLong();
    }
    // Files that were joined end to end keep their byte-order marks and headers.
    boolean marked =
        buffer[line] == (byte) 0xEF
            && end - line > 2
            && buffer[line + 1] == (byte) 0xBB
            && buffer[line + 2] == (byte) 0xBF;
    int start = marked ? line + 3 : line;
    int first = start;
    while (first < end && Fields.isBlank(buffer[first])) {
      first++;
    }
    byte[] header = layout.header();
    if (first == end
        || Fields.isRemark(buffer, first, end, layout.separator())
        || Arrays.equals(buffer, start, end, header, 0, header.length)) {
      return;
    }
    fields.split(buffer, start, end);
    if (fields.count() == 0) {
      return;
    } else if (fields.count() > widest) {
      throw new BadLine(
          "this row has "
              + fields.count()
              + " cells where the table has "
              + widest
              + "; put quotes round a cell that holds the delimiter");
    }
    int arrow = hasArrow() ? 1 : 0;
    int head = columns.to() + arrow;
    if (fields.isEmpty(columns.from()) || fields.isEmpty(head)) {
      throw new BadLine(
          "expected both ends of an arc, as in 'from to' or 'from to weight'; complete or remove this line");
    }
    double weight = columns.weight() < 0 ? 1 : weight(columns.weight() + arrow, end);
    sink.add(key(columns.from()), key(head), weight, firstId + base + line);
  }

  private boolean hasArrow() {
    return layout.separator() == Fields.BLANKS
        && columns.to() == 1
        && fields.count() > 2
        && fields.end(1) - fields.start(1) == 2
        && buffer[fields.start(1)] == '-'
        && buffer[fields.start(1) + 1] == '>';
  }

  private long key(int field) throws BadLine {
    int end = fields.end(field);
    int start = afterGuard(fields.start(field), end);
    int signs = 0;
    for (int i = start; i < end; i++) {
      signs |= buffer[i] - 1;
    }
    if (signs >= 0) {
      return sink.keyOf(buffer, start, end);
    }
    for (int i = start; i < end; i++) {
      if (buffer[i] == 0) {
        throw new BadLine("this line holds zero bytes; the file is damaged or not text");
      }
    }
    if (!isUtf8(start, end)) {
      throw new BadLine("this is not UTF-8 text; save the file as UTF-8, or give --encoding");
    }
    return sink.keyOf(buffer, start, end);
  }

  private boolean isUtf8(int start, int end) {
    if (decoded.capacity() < end - start) {
      decoded = CharBuffer.allocate(2 * (end - start));
    }
    undecoded.limit(end).position(start);
    return !utf8.reset().decode(undecoded, decoded.clear(), true).isError();
  }

  /** Tables put an apostrophe before a name that a spreadsheet would take for a formula. */
  private int afterGuard(int start, int end) {
    if (buffer[start] != '\'' || layout.separator() == Fields.BLANKS) {
      return start;
    }
    int at = start;
    while (at < end && buffer[at] == '\'') {
      at++;
    }
    return at == end || "=+-@\t".indexOf(buffer[at]) >= 0 ? start + 1 : start;
  }

  private double weight(int field, int lineEnd) throws BadLine {
    boolean isTable = layout.separator() != Fields.BLANKS;
    if (fields.isEmpty(field)) {
      if (isTable) {
        throw new BadLine("the weight is empty; fill it in, or give --unweighted to count arcs");
      }
      return 1;
    }
    int start = fields.start(field);
    boolean pointMayGroup = layout.separator() == ';';
    char mark = decimalMark == 0 && !pointMayGroup ? '.' : decimalMark;
    double plain = plainDecimal(start, fields.end(field), mark);
    if (plain >= 0) {
      return plain;
    } else if (!isTable && buffer[start] == '#') {
      return 1;
    } else if (!isTable && buffer[start] == '{') {
      String rest = new String(buffer, start, lineEnd - start, StandardCharsets.ISO_8859_1);
      String weight = Words.dictionaryWeight(rest);
      return weight == null ? 1 : parseWeight(weight, new Decimals('.', false));
    }
    int end = fields.end(field);

    return parseWeight(
        new String(buffer, start, end - start, StandardCharsets.UTF_8).strip(),
        new Decimals(decimalMark, pointMayGroup));
  }

  private static double parseWeight(String text, Decimals decimals) throws BadLine {
    String advice = "; correct it, or give --unweighted to count arcs";
    double weight;
    try {
      weight = decimals.parse(text).doubleValue();
    } catch (NumberFormatException unclear) {
      throw new BadLine(
          "the weight " + unclear.getMessage() + (Decimals.isNumber(text) ? "" : advice));
    }
    if (weight < 0 || weight > ArcSink.MAX_WEIGHT) {
      throw new BadLine(
          "the weight "
              + InputException.quote(text)
              + (weight < 0
                  ? " is negative" + advice
                  : " is above 9e15, a stream's limit; scale the weights down"));
    }
    return weight;
  }

  /** The value of a few digits with at most one decimal mark, or else -1. */
  private double plainDecimal(int start, int end, char mark) {
    long digits = 0;
    long divisor = 0;
    for (int i = start; i < end; i++) {
      int digit = buffer[i] - '0';
      if (digit >= 0 && digit <= 9 && i - start < EXACT_DIGITS) {
        digits = digits * 10 + digit;
        divisor *= 10;
      } else if (mark != 0 && buffer[i] == mark && divisor == 0 && i > start) {
        divisor = 1;
      } else {
        return -1;
      }
    }
    return (double) digits / Math.max(1, divisor);
  }
}
