package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first rows of a table, without empty rows, remarks and footers.
 *
 * @param places where each row stands: its line, or its number where records may share a line
 * @param hashed the names that begin with {@code #}, so that a row with one in front is no remark
 */
record FirstRows(char delimiter, List<List<String>> rows, List<Long> places, Set<String> hashed) {
  private static final int MOST = 1000;
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=\"?([\\p{ASCII}&&[^\"\\r\\n]])");

  /** In the order that settles a tie: a comma beside semicolons is more likely a decimal mark. */
  private static final char[] DELIMITERS = {'\t', ';', ',', '|'};

  FirstRows(char delimiter) {
    this(delimiter, new ArrayList<>(), new ArrayList<>(), new HashSet<>());
  }

  /** Takes the given delimiter, else that of a {@code sep=} line, else the one that fits best. */
  static FirstRows delimited(Text text, char given) {
    List<String> head = text.headLines();
    char declared = declaredBy(text.head());
    String lines = String.join("\n", head.subList(0, Math.min(head.size(), 2 * MOST)));
    String start = new String(lines.getBytes(UTF_8), ISO_8859_1);
    if (given != 0 || declared != 0) {
      return parse(start, given != 0 ? given : declared, declared != 0);
    }
    FirstRows best = null;
    for (char delimiter : DELIMITERS) {
      FirstRows next = start.indexOf(delimiter) < 0 ? null : parse(start, delimiter, false);
      if (next != null && next.fit() > (best == null ? 0 : best.fit())) {
        best = next;
      }
    }
    return best == null ? parse(start, ',', false) : best;
  }

  static FirstRows betweenBlanks(Text text) {
    FirstRows first = new FirstRows(' ');
    Cells row = new Cells();
    for (Lines lines = Lines.ofHead(text); !first.isFull() && lines.nextInBuffer(); ) {
      if (lines.asRow()) {
        row.fill(lines);
        first.add(row, row.line(), false);
      }
    }
    return first;
  }

  /** The delimiter that a spreadsheet's {@code sep=;} line names, or 0. */
  static char declaredBy(String head) {
    Matcher named = SEPARATOR_LINE.matcher(head);
    return named.lookingAt() ? named.group(1).charAt(0) : 0;
  }

  private static FirstRows parse(String latin, char delimiter, boolean skipFirst) {
    FirstRows first = new FirstRows(delimiter);
    Iterator<Cells> rows = new Cells().rows(new StringReader(latin), delimiter, delimiter > ' ', 0);
    try {
      while (!first.isFull() && rows.hasNext()) {
        Cells row = rows.next();
        if (!(skipFirst && row.line() == 1) && !first.isRemark(row)) {
          first.add(row, row.line(), true);
        }
      }
    } catch (RuntimeException malformed) {
      // Either the delimiter is wrong, or reading the table will report this with its line.
    }
    return first;
  }

  void add(Cells row, long place, boolean mayBeFooter) {
    if (!row.isVoid() && !(mayBeFooter && rows.size() > 1 && row.isFooter(false, isNumbered()))) {
      List<String> cells = row.texts();
      for (String cell : cells) {
        if (cell.startsWith("#") && !rows.isEmpty()) {
          hashed.add(cell);
        }
      }
      rows.add(cells);
      places.add(place);
    }
  }

  /** Tells whether the last of these rows begins with a number. */
  boolean isNumbered() {
    return rows.size() > 1 && Decimals.wholeNumber(rows.get(rows.size() - 1).get(0)) >= 0;
  }

  /** Tells whether each row has a cell more than the header, which is its name or its number. */
  boolean lacksCorner(int index, boolean delimited, List<String> lines) {
    int width = rows.get(index).size();
    List<List<String>> below = rows.subList(index + 1, rows.size());
    boolean wider = below.stream().allMatch(row -> Words.trimmed(row).size() == width + 1);
    if (!wider || below.size() < (delimited ? 2 : 1)) {
      return false;
    }
    List<String> labels = below.stream().map(row -> row.get(0)).toList();
    // Of three numbers, the first is more likely an end and the last a weight.
    boolean numbered =
        (!delimited || delimiter() == '\t')
            && (Decimals.countFrom(0, labels) || Decimals.countFrom(1, labels))
            && (width > 2 || !Decimals.areNumbers(below.get(0)));
    String top = lines.get(places.get(index).intValue() - 1);
    String next = lines.get(places.get(index + 1).intValue() - 1);
    return numbered
        || (top.startsWith("\"") && (delimited || next.startsWith("\"")))
        || (!delimited && top.startsWith(" ") && !next.startsWith(" "));
  }

  /** Lines between blanks are nearly always plain, and the first few show that. */
  boolean isFull() {
    return rows.size() >= (delimiter == ' ' ? Words.LINES : MOST);
  }

  boolean isRemark(Cells row) {
    return row.isRemark() && (row.count() == 1 || !hashed.contains(row.text(0)));
  }

  /** The most common number of cells in a row; of equally common ones, the earliest above 1. */
  int width() {
    int[] counts = new int[rows.stream().mapToInt(List::size).max().orElse(0) + 2];
    rows.forEach(row -> counts[row.size()] += row.size() > 1 ? 1 : 0);
    return rows.stream()
        .mapToInt(List::size)
        .reduce(1, (best, size) -> counts[size] > counts[best] ? size : best);
  }

  /** How many of the first rows have the common width, if that is more than one cell. */
  int fit() {
    int width = width();
    return width < 2
        ? 0
        : (int) rows.stream().limit(Words.LINES).filter(row -> row.size() == width).count();
  }
}
