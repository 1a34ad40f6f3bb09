package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records with named or numbered fields, however the file writes them. Delimited text is read as
 * people save it: any delimiter, a {@code sep=} line, quotes, padding, a title, empty rows and
 * remarks from {@code #}.
 *
 * <p>A {@code Sample} finds the header among the first rows. Then call {@link #next()} for each
 * row.
 */
public final class Table {
  private static final int MOST_CELLS_AHEAD = 1 << 20;

  /** The weight in NetworkX's {@code {'weight': 2}}. */
  private static final Pattern IN_DICTIONARY =
      Pattern.compile("['\"]weight['\"]: *(?:np\\.\\w+\\()?([^,})]+)");

  private final Text text;
  private final FirstRows sample;
  private final Cells row = new Cells();
  private final Comments comments = new Comments();

  // The rows come from one of these three.
  private @Nullable Iterator<Cells> delimited;
  private @Nullable Lines betweenBlanks;
  private @Nullable Rows given;

  /** The given records that were read for the sample, and are yet to be served. */
  private final Deque<Rows.Row> ahead = new ArrayDeque<>();

  private boolean declaresHeader;
  private String kind = "";

  /** The row's line, or its number where several records may share a line. */
  private long place;

  private long firstLine;
  private int width;
  private int needed;
  private boolean anyWidth;
  private boolean paddedQuotes;
  private boolean numbered;
  private List<String> header = List.of();
  private int titleRows;

  /** Whether a row like the header is data, since its words are those of other rows too. */
  private boolean mayBeRow;

  /** Starts on delimited text, which the caller closes. A delimiter of 0 is detected. */
  public Table(Text text, char delimiter) {
    this(text, FirstRows.delimited(text, delimiter));
    String head = text.head();
    paddedQuotes =
        sample.delimiter() > ' '
            && (head.contains(" \"")
                || head.contains("\" ")
                || head.contains(sample.delimiter() + " "));
    delimited =
        row.rows(new InputStreamReader(text, ISO_8859_1), sample.delimiter(), paddedQuotes, 0);
    startAt(0);
  }

  private Table(Text text, FirstRows sample) {
    this.text = text;
    this.sample = sample;
  }

  /** Starts on a workbook's sheet, or else on delimited text. */
  public static Table of(Text text) throws IOException {
    SheetRows sheet = text.sheet();
    return sheet == null
        ? new Table(text, text.reading().delimiter())
        : of(text, sheet.rows(), false, "a table");
  }

  /** Starts on lines whose fields stand between runs of blanks. Its delimiter is a space. */
  public static Table ofBlanks(Text text) {
    Table table = new Table(text, FirstRows.betweenBlanks(text));
    table.betweenBlanks = new Lines(text);
    table.startAt(0);
    return table;
  }

  /**
   * Starts on records of any other kind, and reads the first ones at once. Its delimiter is 0.
   *
   * @param headed whether the first record is sure to name the fields
   * @param kind a phrase for {@link #describe()}
   */
  public static Table of(Text text, Rows rows, boolean headed, String kind) throws IOException {
    Table table = new Table(text, new FirstRows((char) 0));
    table.given = rows;
    table.declaresHeader = headed;
    table.kind = kind;
    long cells = 0;
    for (Rows.Row next;
        !table.sample.isFull() && cells < MOST_CELLS_AHEAD && (next = rows.next()) != null; ) {
      cells += next.cells().size() + 1;
      table.ahead.add(next);
      table.row.fill(next);
      table.sample.add(table.row, table.ahead.size(), table.mayHaveFooters());
    }
    table.startAt(0);
    return table;
  }

  private boolean mayHaveFooters() {
    return isDelimited() || text.isSheet();
  }

  /** Starts a table like this one on other lines of its file, which may begin at the top. */
  public Table like(Lines lines, boolean fromTop) {
    Table rest = new Table(lines.text(), sample);
    rest.paddedQuotes = paddedQuotes;
    if (isBetweenBlanks()) {
      rest.betweenBlanks = lines;
    } else {
      rest.goOnWith(lines);
    }
    rest.firstLine = fromTop ? firstLine : 0;
    rest.header = header;
    rest.width = width;
    rest.needed = needed;
    rest.numbered = numbered;
    rest.mayBeRow = mayBeRow;
    return rest;
  }

  /** Has the CSV parser go on below this line. */
  public void goOnWith(Lines lines) {
    InputStreamReader latin = new InputStreamReader(lines.rest(), ISO_8859_1);
    delimited = row.rows(latin, delimiter(), paddedQuotes, lines.number());
  }

  /**
   * Splits a line into fields, unless it is a comment, may be a footer, or needs the CSV parser.
   */
  public boolean splits(Lines line) {
    boolean whole = isDelimited() && line.divide(delimiter()) == width;
    return whole ? !numbered || line.bytes()[line.start(0)] < 'A' : !isDelimited() && line.asRow();
  }

  /** Tells whether one of the first cells holds a line break. */
  public boolean spansLines() {
    return sample().stream().flatMap(List::stream).anyMatch(cell -> cell.contains("\n"));
  }

  public boolean isDelimited() {
    return delimited != null;
  }

  public boolean isBetweenBlanks() {
    return betweenBlanks != null;
  }

  /** Tells whether the first row is sure to be the header, as JSON's keys are. */
  public boolean declaresHeader() {
    return declaresHeader;
  }

  /** Tells whether the {@link #sample()} holds every row. */
  public boolean isAllInSample() {
    return !sample.isFull() && (given != null || text.isAllInHead());
  }

  /** Returns the line on which a row of the sample begins; 0 for records that have none. */
  public long lineOf(int index) {
    return given == null ? sample.places().get(index) : 0;
  }

  /** Returns the line from which the data begin, after any title and header. */
  public long firstLine() {
    return firstLine;
  }

  /** Lets rows have any number of cells. */
  public void allowAnyWidth() {
    anyWidth = true;
  }

  /** Returns the character between cells. */
  public char delimiter() {
    return sample.delimiter();
  }

  /** Returns up to 1,000 first rows, trimmed, title and header included but no empty ones. */
  public List<List<String>> sample() {
    return Collections.unmodifiableList(sample.rows());
  }

  /** Returns how many rows of the sample have its usual width; 0 if nothing divides them. */
  public int evenRows() {
    return sample.fit();
  }

  /** Takes a row of the sample as the header's last: the data follow it, and must be as wide. */
  public void startAfter(int index, List<String> headings) {
    header = headings;
    titleRows = index;
    firstLine = sample.places().get(index) + 1;
    width = header.size();
    needed = Words.trimmed(header).size();
    var others = sample().stream().skip(index).filter(other -> !other.equals(headings)).toList();
    Predicate<String> recurs = word -> others.stream().anyMatch(other -> other.contains(word));
    boolean named = header.size() == 2 && header.stream().anyMatch(recurs);
    mayBeRow = named || header.stream().limit(3).allMatch(recurs) || Decimals.areNumbers(header);
    if (given == null
        && !header.get(0).isEmpty()
        && sample.lacksCorner(index, isDelimited(), text.headLines())) {
      // R and pandas leave the column of row names out of the header.
      header = Stream.concat(Stream.of(""), header.stream()).toList();
      width++;
      needed++;
    }
    text.show(Stream.concat(Stream.of(header), sample().stream().skip(index + 1)).toList());
  }

  /** Takes a row of the sample as the first of the data. */
  public void startAt(int index) {
    text.show(sample().subList(index, sample().size()));
    titleRows = index;
    firstLine =
        index < sample.places().size()
            ? sample.places().get(index)
            : FirstRows.declaredBy(text.head()) == 0 ? 0 : 2;
    width = sample.width();
    numbered = sample.isNumbered();
    needed = 0;
    for (int below = index; below < sample.rows().size(); below++) {
      needed = Math.max(needed, Math.min(width, Words.trimmed(sample.rows().get(below)).size()));
    }
  }

  /** Returns the header's cells, or nothing if there is no header. */
  public List<String> header() {
    return header;
  }

  /** Tells whether the first rows begin with a number, so that a label there may be a footer's. */
  public boolean isNumbered() {
    return numbered;
  }

  /** Returns how many cells a row has. */
  public int width() {
    return width;
  }

  /** Returns a reader for this table's numbers. A mark of 0 is detected. */
  public Decimals decimals(char mark) {
    return new Decimals(mark, delimiter() == ';');
  }

  /** Returns what was detected, such as {@code separated by semicolons; 1 title row}. */
  public String describe() {
    String name = Reading.nameOf(delimiter());
    String by = isBetweenBlanks() ? "blanks" : name.length() > 1 ? name + "s" : "'" + name + "'";
    String titles = titleRows == 0 ? "" : "; " + Figures.count(titleRows, "title row");
    return (given != null ? kind : "separated by " + by) + titles;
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
    while (betweenBlanks != null && betweenBlanks.next()) {
      if (takes(betweenBlanks)) {
        return true;
      }
      comments.take(betweenBlanks);
    }
    Rows.Row next = ahead.isEmpty() && given != null ? given.next() : ahead.poll();
    if (next != null) {
      row.fill(next);
      place++;
    }
    return next != null;
  }

  /** Makes the present line the row, unless it is empty or a comment. */
  public boolean takes(Lines lines) {
    if (!lines.asRow()) {
      return false;
    }
    row.fill(lines);
    place = row.line();
    return true;
  }

  /** Returns the comments that were skipped and could be rows. */
  public Comments comments() {
    return comments;
  }

  /** Tells whether this row is a footer below the data, such as a total. */
  public boolean isFooter() {
    // Each row of a Markdown table begins with a bar, so that other lines are the page's text.
    boolean framed = delimiter() == '|' && !header.isEmpty() && header.get(0).isEmpty();
    return place >= firstLine
        && mayHaveFooters()
        && row.filled() > 0
        && row.isFooter(framed, numbered);
  }

  /** Tells whether this row holds data, and checks its width if so. */
  public boolean isData() throws InputException {
    if (sample.isRemark(row)) {
      if (row.count() == width) {
        comments.add(row.text(0), row.line());
      }
      return false;
    } else if (place < firstLine || row.isVoid() || isHeader()) {
      return false;
    } else if (isFooter()) {
      text.findings().note("a footer is skipped");
      return false;
    }
    if (!anyWidth
        && !isBetweenBlanks()
        && (row.count() < needed || (row.count() > width && row.filled() > width))) {
      String cells = Figures.count(row.count(), "cell");
      String advice =
          row.count() > width
              ? "put quotes round a cell that holds the delimiter"
              : "complete or remove it";
      throw error("this row has " + cells + " where the table has " + width + "; " + advice);
    }
    return true;
  }

  /** Tells whether this row is the header, or repeats it as joined files do. */
  public boolean isHeader() {
    if (header.isEmpty() || mayBeRow || row.count() != header.size() || place < firstLine - 1) {
      return !header.isEmpty() && place == firstLine - 1;
    }
    String first = header.get(0);
    int start = row.start(0);
    if (!first.isEmpty()
        && first.charAt(0) < 128
        && (start == row.end(0) || row.bytes()[start] != first.charAt(0))) {
      return false;
    }
    return row.text(0).equals(first) && row.texts().equals(header);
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
    return isDelimited() ? TableWriter.unguard(cell(column)) : cell(column);
  }

  /** Fails if a cell that is to be used holds a workbook's error, or a formula without a value. */
  public void check(int column) throws InputException {
    SheetRows sheet = text.sheet();
    if (sheet != null) {
      sheet.check(line(), column);
    }
  }

  /** Returns the text of a weight, or null if the record leaves it out. */
  public @Nullable String weight(int column) throws InputException {
    check(column);
    if (isEmpty(column) && !isAbsent(column)) {
      throw error("the weight is empty; fill it in, or give --unweighted to count arcs");
    }
    String cell = cell(column).strip();
    if (cell.startsWith("{") && cell.endsWith("}")) {
      Matcher weight = IN_DICTIONARY.matcher(cell);
      return weight.find() ? weight.group(1).strip() : null;
    }
    return isAbsent(column) ? null : cell;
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

  /** Returns an error that names the file and this row's line. */
  public InputException error(String cause, String... names) {
    return text.error(row.line(), cause, names);
  }

  /** Returns the present row, which the next one overwrites. */
  public Cells row() {
    return row;
  }

  /** Returns the text that is being read. */
  public Text text() {
    return text;
  }
}
