package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records with named or numbered fields, however the file writes them. Delimited text is read as
 * people save it: any delimiter, a {@code sep=} line, quotes, padding, a title, empty rows and
 * remarks from {@code #}.
 *
 * <p>Look at {@link #sample()} to find the header, pass it with {@link #startAfter}, and then call
 * {@link #next()} for each row.
 */
public final class Table {
  private static final int MAX_TITLE_ROWS = 30;

  private final Text text;
  private final Sample sample;
  private final Cells row = new Cells();
  private final @Nullable Iterator<Cells> delimited;
  private final @Nullable ReadAhead given;
  private @Nullable BlankRows betweenBlanks;

  /** The row's line, or its number where several records may share a line. */
  private long place;

  private long firstLine;
  private int width;
  private int needed;
  private boolean anyWidth;
  private boolean skipsFooters;
  private List<String> header = List.of();
  private int titleRows;

  /** Starts on delimited text, which the caller closes. A delimiter of 0 is detected. */
  public Table(Text text, char delimiter) {
    this.text = text;
    sample = Sample.of(text, text.isSheet() ? ',' : delimiter, Sample.ROWS);
    String head = text.head();
    boolean paddedQuotes =
        sample.delimiter() > ' '
            && (head.contains(" \"")
                || head.contains("\" ")
                || head.contains(sample.delimiter() + " "));
    delimited = row.rows(new InputStreamReader(text, ISO_8859_1), sample.delimiter(), paddedQuotes);
    given = null;
    skipsFooters = true;
    startAt(firstWideRow());
  }

  private Table(Text text, Sample sample, @Nullable ReadAhead given) {
    this.text = text;
    this.sample = sample;
    this.given = given;
    delimited = null;
    startAt(0);
  }

  /** Starts on lines whose fields stand between runs of blanks. Its delimiter is a space. */
  public static Table ofBlanks(Text text) {
    return new Table(text, Sample.ofBlanks(text, Sample.ROWS), null);
  }

  /**
   * Starts on records of any other kind, and reads the first ones at once. Its delimiter is 0.
   *
   * @param headed whether the first record is sure to name the fields
   * @param kind a phrase for {@link #describe()}
   */
  public static Table of(Text text, Rows rows, boolean headed, String kind) throws IOException {
    ReadAhead ahead = new ReadAhead(rows, headed, kind);
    return new Table(text, ahead.sample(Sample.ROWS), ahead);
  }

  /** Starts on rows in memory, of which the first is the header. The text is for messages. */
  public static Table of(Text text, List<List<String>> rows) throws IOException {
    Iterator<List<String>> rest = rows.iterator();
    Rows listed =
        new Rows() {
          @Override
          public @Nullable List<@Nullable String> next() {
            return rest.hasNext() ? new ArrayList<@Nullable String>(rest.next()) : null;
          }

          @Override
          public long line() {
            return 0;
          }
        };
    return of(text, listed, true, "a table");
  }

  public boolean isDelimited() {
    return delimited != null;
  }

  public boolean isBetweenBlanks() {
    return delimited == null && given == null;
  }

  /** Tells whether the first row is sure to be the header, as JSON's keys are. */
  public boolean declaresHeader() {
    return given != null && given.headed;
  }

  /** Tells whether the {@link #sample()} holds every row. */
  public boolean isAllInSample() {
    return sample.rows().size() < Sample.ROWS && (given != null || text.isAllInHead());
  }

  /** Returns a longer run of first rows, which begins as the {@link #sample()} does. */
  public List<List<String>> longerSample() {
    if (sample.rows().size() < Sample.ROWS) {
      return sample();
    } else if (given != null) {
      return given.sample(Sample.MORE_ROWS).rows();
    }
    return (isDelimited()
            ? Sample.of(text, delimiter(), Sample.MORE_ROWS)
            : Sample.ofBlanks(text, Sample.MORE_ROWS))
        .rows();
  }

  /** Returns the line on which a row of the sample begins; 0 for records that have none. */
  public long lineOf(int index) {
    return given == null ? sample.lines().get(index) : 0;
  }

  /** Returns the line from which the data begin, after any title and header. */
  public long firstLine() {
    return firstLine;
  }

  /** Tells whether, between blanks, every name stands in quotes, as R writes them. */
  public boolean quotesAll() {
    if (!isBetweenBlanks() || text.head().indexOf('"') < 0) {
      return false;
    }
    List<String> lines = new ArrayList<>();
    for (long line : sample.lines().subList(titleRows, sample.lines().size())) {
      lines.add(text.headLines().get((int) line - 1));
    }
    return Quotes.areOnAll(lines);
  }

  /** Takes a row that looks like a footer for data. */
  public void keepFooters() {
    skipsFooters = false;
  }

  /** Lets rows have any number of cells. */
  public void allowAnyWidth() {
    anyWidth = true;
  }

  /** Returns the character between cells. */
  public char delimiter() {
    return sample.delimiter();
  }

  /** Returns up to 200 first rows, trimmed, title and header included but no empty ones. */
  public List<List<String>> sample() {
    return Collections.unmodifiableList(sample.rows());
  }

  /** Returns how many rows of the sample have its usual width; 0 if nothing divides them. */
  public int evenRows() {
    return sample.fit();
  }

  /** Returns the place in the sample of the first row that is not a title. */
  public int firstWideRow() {
    int usual = sample.width();
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, sample.rows().size()); index++) {
      List<String> cells = sample.rows().get(index);
      if (cells.size() > 1 && (filled(cells) > 1 || (usual == 2 && cells.get(0).isEmpty()))) {
        return index;
      }
    }
    return 0;
  }

  /** Returns the place in the sample of the first row that passes as the header, or -1. */
  public int findHeader(Predicate<List<String>> isHeader) {
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, sample.rows().size()); index++) {
      if (isHeader.test(sample.rows().get(index))) {
        return index;
      }
    }
    return -1;
  }

  /** Takes a row of the sample as the header: the data follow it, and must be as wide. */
  public void startAfter(int index) {
    header = sample.rows().get(index);
    titleRows = index;
    firstLine = sample.lines().get(index) + 1;
    width = header.size();
    needed = filled(header);
    boolean quoted =
        isBetweenBlanks()
            ? quotesAll()
                && text.headLines().get((int) lineOf(sample.rows().size() - 1) - 1).startsWith("\"")
            : text.head().startsWith("\"");
    boolean indented =
        isBetweenBlanks()
            && text.headLines().get((int) lineOf(index) - 1).startsWith(" ")
            && index + 1 < sample.rows().size()
            && !text.headLines().get((int) lineOf(index + 1) - 1).startsWith(" ");
    List<List<String>> below = sample.rows().subList(index + 1, sample.rows().size());
    if (!header.get(0).isEmpty()
        && given == null
        && below.size() > (isDelimited() ? 1 : 0)
        && below.stream().allMatch(cells -> cells.size() == width + 1 && filled(cells) == width + 1)
        && (quoted
            || indented
            || ((delimiter() == '\t' || isBetweenBlanks()) && RowNumbers.begin(below)))) {
      // R and pandas leave the column of row names out of the header.
      header = Stream.concat(Stream.of(""), header.stream()).toList();
      width++;
      needed++;
    }
  }

  /** Takes a row of the sample as the first of the data. */
  public void startAt(int index) {
    titleRows = index;
    firstLine =
        index < sample.lines().size()
            ? sample.lines().get(index)
            : Sample.declaredBy(text.head()) == 0 ? 0 : 2;
    width = sample.width();
    for (int below = index; below < sample.rows().size(); below++) {
      needed = Math.max(needed, Math.min(width, filled(sample.rows().get(below))));
    }
  }

  private static int filled(List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** Returns the header's cells, or nothing if there is no header. */
  public List<String> header() {
    return header;
  }

  /** Returns how many cells a row has. */
  public int width() {
    return width;
  }

  /** Returns a reader for this table's numbers. A mark of 0 is detected. */
  public Decimals decimals(char mark) {
    return new Decimals(mark, delimiter() == ';').allowingCurrency();
  }

  /** Returns what was detected, such as {@code separated by semicolons; 1 title row}. */
  public String describe() {
    if (given != null) {
      return given.kind;
    }
    String by =
        switch (delimiter()) {
          case ' ' -> isDelimited() ? "' '" : "blanks";
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          default -> "'" + delimiter() + "'";
        };
    return (text.isSheet() ? "a table" : "separated by " + by)
        + (titleRows == 0
            ? ""
            : "; " + titleRows + (titleRows == 1 ? " title row" : " title rows"));
  }

  /**
   * Moves to the next row of data; false at the end.
   *
   * @throws InputException if the row has too few cells or too many, or its quotes do not match
   */
  public boolean next() throws IOException {
    while (nextOfAnyKind()) {
      if (isData()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next row even if it is a title, a header or empty, as a copy must. */
  public boolean nextOfAnyKind() throws IOException {
    try {
      if (delimited == null) {
        return nextSplit();
      } else if (!delimited.hasNext()) {
        return false;
      }
      place = delimited.next().line();
      return true;
    } catch (RuntimeException e) {
      String reasons = "";
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException known) {
          throw known;
        }
        reasons += cause.getMessage();
      }
      throw error(
          reasons.contains("maximum buffer")
              ? "a row may have at most 16 MiB; is a closing quote missing?"
              : "a quote is not closed, or text follows it; quote the whole cell and double the quotes inside");
    }
  }

  private boolean nextSplit() throws IOException {
    Rows rows = given;
    if (rows == null) {
      betweenBlanks = betweenBlanks == null ? new BlankRows(text, quotesAll()) : betweenBlanks;
      rows = betweenBlanks;
    }
    List<@Nullable String> cells = rows.next();
    if (cells != null) {
      row.fill(cells, rows.line());
      place = given == null ? rows.line() : place + 1;
    }
    return cells != null;
  }

  /** Tells whether this row holds data, and checks its width if so. */
  public boolean isData() throws InputException {
    if (place < firstLine || row.isVoid() || isHeader()) {
      return false;
    } else if (skipsFooters && row.isFooter(isFramed())) {
      text.findings().note("a footer is skipped");
      return false;
    }
    if (!anyWidth && (row.count() < needed || (row.count() > width && row.filled() > width))) {
      throw error(
          "this row has "
              + row.count()
              + (row.count() == 1 ? " cell" : " cells")
              + " where the table has "
              + width
              + (row.count() > width
                  ? "; put quotes round a cell that holds the delimiter"
                  : "; complete or remove it"));
    }
    return true;
  }

  /** Each row of a Markdown table begins with a bar, so that other lines are the page's text. */
  private boolean isFramed() {
    return delimiter() == '|' && !header.isEmpty() && header.get(0).isEmpty();
  }

  /** Tells whether this row is the header, or repeats it as joined files do. */
  public boolean isHeader() {
    if (header.isEmpty() || row.count() != header.size() || place < firstLine - 1) {
      return !header.isEmpty() && place == firstLine - 1;
    }
    String first = header.get(0);
    int start = row.start(0);
    if (!first.isEmpty()
        && first.charAt(0) < 128
        && (start == row.end(0) || row.bytes()[start] != first.charAt(0))) {
      return false;
    }
    for (int cell = 0; cell < row.count(); cell++) {
      if (!row.text(cell).equals(header.get(cell))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the line on which this row begins, from 1. */
  public long line() {
    return row.line();
  }

  /** Returns a cell without its padding; empty if the row ends before it. */
  public String cell(int column) {
    return column < row.count() ? row.text(column) : "";
  }

  /**
   * Returns a cell that holds a name, without the apostrophe that keeps it from being a formula.
   */
  public String name(int column) {
    return isDelimited() ? nameIn(cell(column)) : cell(column);
  }

  /** The same for a cell of the header or the sample. */
  public static String nameIn(String cell) {
    return TableWriter.unguard(cell);
  }

  /** Tells whether a cell is empty. */
  public boolean isEmpty(int column) {
    return column >= row.count() || row.start(column) == row.end(column);
  }

  /** Tells whether the record has no such field at all, which delimited text cannot express. */
  public boolean isAbsent(int column) {
    return !isDelimited() && !row.isQuoted(column);
  }

  /** Returns how many cells this row has. */
  public int count() {
    return row.count();
  }

  /** Returns the UTF-8 bytes that hold the row, until the next one is read. */
  public byte[] bytes() {
    return row.bytes();
  }

  /** Returns where a cell that is not empty begins in {@link #bytes()}. */
  public int start(int column) {
    return row.start(column);
  }

  /** Returns where it ends, exclusive. */
  public int end(int column) {
    return row.end(column);
  }

  /** Returns an error that names the file and this row's line. */
  public InputException error(String cause) {
    return text.error(row.line(), cause);
  }

  Cells row() {
    return row;
  }

  /** Returns the text that is being read. */
  public Text text() {
    return text;
  }
}
