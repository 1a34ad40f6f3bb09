package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a table, refilled for each. The parser sees each UTF-8 byte as a character, so cells
 * reach the name table without being decoded.
 */
public final class Cells extends AbstractBaseCsvCallbackHandler<Cells> {
  private static final Pattern RULE = Pattern.compile("(?:\\|:?-{2,}+:?){2,}+\\|*+");

  private static final Pattern FOOTER = Pattern.compile("\\(\\d+ rows?\\)|```\\w*");

  private byte[] bytes = new byte[256];
  private int[] ends = new int[16];

  /** Where each cell begins and ends without the padding outside quotes. */
  private int[] bounds = new int[32];

  private boolean[] quoted = new boolean[16];
  private int count;
  private long line;
  private long linesAbove;

  /** Parses rows into this object; the reader decodes as ISO-8859-1. */
  Iterator<Cells> rows(Reader latin, char delimiter, boolean paddedQuotes, long linesAbove) {
    this.linesAbove = linesAbove;
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(paddedQuotes)
        .maxBufferSize(Lines.MAX_LINE)
        .build(this, latin)
        .iterator();
  }

  @Override
  protected void handleBegin(long first) {
    count = 0;
    line = linesAbove + first;
  }

  /** Takes a record that was split elsewhere. Its cells count as quoted, unless they are absent. */
  void fill(Rows.Row row) {
    handleBegin(row.line());
    for (String cell : row.cells()) {
      add(cell == null ? "" : cell);
      quoted[count - 1] = cell != null;
    }
  }

  /** Takes a line that {@link Lines#asRow} has split. */
  void fill(Lines row) {
    handleBegin(row.number());
    byte[] text = row.bytes();
    for (int field = 0; field < row.count(); field++) {
      int start = row.start(field);
      int end = row.end(field);
      int quote = text[start] == '"' && end > start + 1 && text[end - 1] == '"' ? 1 : 0;
      add(text, start + quote, end - quote);
    }
  }

  private void add(String cell) {
    byte[] text = cell.getBytes(UTF_8);
    add(text, 0, text.length);
  }

  private void add(byte[] text, int start, int end) {
    int at = open(end - start, true);
    System.arraycopy(text, start, bytes, at, end - start);
  }

  List<String> texts() {
    String[] texts = new String[count];
    Arrays.setAll(texts, this::text);
    return List.of(texts);
  }

  @Override
  protected void handleField(int index, char[] chars, int offset, int length, boolean wasQuoted) {
    int start = open(length, wasQuoted);
    for (int i = 0; i < length; i++) {
      bytes[start + i] = (byte) chars[offset + i];
    }
    int end = start + length;
    while (!wasQuoted && start < end && isPadding(start, end)) {
      start += bytes[start] < 0 ? 2 : 1;
    }
    while (!wasQuoted
        && end > start
        && isPadding(Math.max(start, end - (bytes[end - 1] < 0 ? 2 : 1)), end)) {
      end -= bytes[end - 1] < 0 ? 2 : 1;
    }
    bounds[2 * index] = start;
    bounds[2 * index + 1] = end;
  }

  /** Adds a cell, and returns where its bytes go. */
  private int open(int length, boolean wasQuoted) {
    int at = ends[count];
    if (at + length > bytes.length || count + 2 > ends.length) {
      grow(at + length);
    }
    quoted[count] = wasQuoted;
    bounds[2 * count] = at;
    bounds[2 * count + 1] = at + length;
    ends[++count] = at + length;
    return at;
  }

  private void grow(int length) {
    if (length + count > Lines.MAX_LINE) {
      throw new IllegalStateException("the row exceeds the maximum buffer size");
    }
    bytes = length > bytes.length ? Arrays.copyOf(bytes, 2 * length) : bytes;
    if (count + 2 > ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
      quoted = Arrays.copyOf(quoted, ends.length);
      bounds = Arrays.copyOf(bounds, 2 * ends.length);
    }
  }

  @Override
  protected Cells buildRecord() {
    return this;
  }

  long line() {
    return line;
  }

  int count() {
    return count;
  }

  /** The number of cells up to the last one that is not empty. */
  int filled() {
    int filled = count;
    while (filled > 0 && start(filled - 1) == end(filled - 1)) {
      filled--;
    }
    return filled;
  }

  public byte[] bytes() {
    return bytes;
  }

  boolean isQuoted(int cell) {
    return cell < count && quoted[cell];
  }

  public int start(int cell) {
    return bounds[2 * cell];
  }

  public int end(int cell) {
    return bounds[2 * cell + 1];
  }

  /** A space, a tab, a no-break space, or the Ctrl-Z with which DOS ends a file. */
  private boolean isPadding(int at, int end) {
    byte b = bytes[at];
    return b < 0
        ? b == (byte) 0xc2 && at + 1 < end && bytes[at + 1] == (byte) 0xa0
        : b == ' ' || b == '\t' || b == 0x1a;
  }

  String text(int cell) {
    return new String(bytes, start(cell), end(cell) - start(cell), UTF_8);
  }

  String raw(int cell) {
    return new String(bytes, ends[cell], ends[cell + 1] - ends[cell], UTF_8);
  }

  /** Tells whether the row begins as a remark does: with {@code #} and a blank, or alone. */
  boolean isRemark() {
    return count > 0
        && ends[1] > 0
        && bytes[0] == '#'
        && !quoted[0]
        && (count == 1 || (ends[1] > 1 && bytes[1] == ' '));
  }

  /** Tells whether the row has no content, or is a rule, a code fence or psql's count of rows. */
  boolean isVoid() {
    return filled() == 0
        || (ends[1] == 0 && isRule())
        || (count == 1
            && (bytes[0] == '(' || bytes[0] == '`')
            && FOOTER.matcher(text(0)).matches());
  }

  /**
   * Tells whether the row is a closing sentence, or a label such as Total and then only sums.
   *
   * @param numbered whether the rows above begin with a number, so that a label there is no name
   */
  boolean isFooter(boolean framed, boolean numbered) {
    if (count > 1 && ends[2] > ends[1] && !(numbered && bytes[0] >= 'A')) {
      return false;
    }
    List<String> sums = Words.trimmed(texts());
    if (sums.size() == 1) {
      return (framed && count == 1) || Footers.isSentence(text(0));
    }
    return Footers.isTotal(text(0))
        && sums.stream()
            .skip(1)
            .allMatch(
                sum -> sum.matches("|=.+") || Decimals.isNumber(Decimals.withoutCurrency(sum)));
  }

  /** The dashes below the header of a Markdown table. */
  private boolean isRule() {
    return count > 2
        && !quoted[1]
        && start(1) < end(1)
        && "-:".indexOf(bytes[start(1)]) >= 0
        && RULE.matcher(String.join("|", texts())).matches();
  }
}
