package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import java.util.List;

/**
 * Finds what stands above the arcs where fields are separated by blanks. It asks for more evidence
 * than a table does, since few such files have a header and any two words may be an arc.
 */
final class ListTop {
  private static final int MOST_TITLES = 5;

  private ListTop() {}

  static Top find(Table table, ColumnOptions options) {
    List<List<String>> rows = table.sample();
    Top counts = counts(table, options);
    if (counts.first() > 0) {
      return counts;
    }
    int titles = titles(table, options);
    for (int title = 0; title < titles; title++) {
      note(table, title, "a title");
    }
    List<String> first = rows.get(titles);
    List<List<String>> below = rows.subList(titles + 1, rows.size());
    if (options.header() != null || options.promisesHeader()) {
      return options.promisesHeader() ? Top.below(titles) : new Top(titles, false, -1);
    }
    // R heads nameless columns V1 and V2, which could as well be vertices if they had no quotes.
    boolean header =
        Headers.isUsualHeader(first, below)
            || (lineAt(table, titles).startsWith("\"V1\"") && !Headers.recurs(first, below))
            || (fitsAbove(first, below) && Top.isUnknownHeader(table, titles, options));
    return header ? Top.below(titles) : new Top(titles, false, -1);
  }

  /** A header is as wide as its rows, or lacks only the heading of their names. */
  private static boolean fitsAbove(List<String> first, List<List<String>> below) {
    for (List<String> row : below) {
      if (row.size() != first.size()
          && !(row.size() == first.size() + 1 && row.size() == below.get(0).size())) {
        return false;
      }
    }
    return true;
  }

  /** Lines that give the number of vertices, of arcs, or both, as many programs write first. */
  private static Top counts(Table table, ColumnOptions options) {
    List<List<String>> rows = table.sample();
    List<String> top = rows.get(0);
    if (!areWhole(top) || Boolean.FALSE.equals(options.header())) {
      return Top.NONE;
    }
    int lines =
        top.size() == 1 && rows.size() > 1 && rows.get(1).size() == 1 && areWhole(rows.get(1))
            ? 2
            : 1;
    List<List<String>> below = rows.subList(lines, rows.size());
    List<String> last = rows.get(lines - 1);
    long vertices = Decimals.wholeNumber(top.get(0));
    long arcs = Decimals.wholeNumber(last.get(last.size() - 1));
    boolean asked = Boolean.TRUE.equals(options.header());
    if (asked
        && top.size() > 1
        && (top.size() > 3 || options.picksColumns() || (arcs <= 2 && vertices == 0))) {
      // The column numbers that pandas writes are a header like any other.
      return Top.NONE;
    }
    if (!asked && !table.isAllInSample() && !below.isEmpty() && top.size() >= below.get(0).size()) {
      return Top.NONE;
    }
    boolean narrower =
        !below.isEmpty()
            && top.size() < 3
            && below.stream().allMatch(row -> row.size() > top.size());
    boolean countsArcs = table.isAllInSample() ? arcs == below.size() : arcs >= below.size();
    boolean aboveWords =
        table.isAllInSample()
            && top.size() == 2
            && below.stream().flatMap(row -> row.stream().limit(2)).noneMatch(Decimals::isNumber);
    boolean fits =
        (narrower || (aboveWords && !below.isEmpty()))
            && (top.size() == 1
                ? countsArcs || holds(vertices, below)
                : countsArcs && holds(vertices, below));
    if (!asked && (!fits || (options.asWritten() && top.size() > 1))) {
      return Top.NONE;
    }
    for (int line = 0; line < lines; line++) {
      note(table, line, "a line of counts");
    }
    return new Top(lines, false, !asked && lines + top.size() > 2 ? arcs : -1);
  }

  /** Tells whether the rows name no more than so many vertices, and number none higher. */
  private static boolean holds(long vertices, List<List<String>> rows) {
    List<String> names = rows.stream().flatMap(row -> row.stream().limit(2)).distinct().toList();
    return names.size() <= vertices
        && names.stream().allMatch(name -> Decimals.wholeNumber(name) <= vertices);
  }

  private static boolean areWhole(List<String> row) {
    for (String word : row) {
      if (Decimals.wholeNumber(word) < 0) {
        return false;
      }
    }
    return true;
  }

  private static void note(Table table, int index, String what) {
    table
        .text()
        .findings()
        .note("took " + InputException.quote(lineAt(table, index)) + " for " + what);
  }

  private static String lineAt(Table table, int index) {
    return table.text().headLines().get((int) table.lineOf(index) - 1).strip();
  }

  /** A title stands above a header, or is a sentence that an empty line or mere numbers follow. */
  private static int titles(Table table, ColumnOptions options) {
    List<List<String>> rows = table.sample();
    int titles = 0;
    while (titles + 1 < rows.size() && rows.get(titles).get(0).equals("//")) {
      titles++;
    }
    for (int at = titles; at <= Math.min(MOST_TITLES, rows.size() - 2); at++) {
      List<String> row = rows.get(at);
      List<List<String>> below = rows.subList(at + 1, rows.size());
      if (!Boolean.FALSE.equals(options.header())
          && (Headers.isUsualHeader(row, below)
              || (options.picksColumns()
                  && Headers.isHeader(row, options)
                  && !Headers.recurs(row, below)))
          && (at == titles
              || row.get(0).equalsIgnoreCase("from")
              || row.get(0).equalsIgnoreCase("source"))
          && (at == titles || !Headers.recurs(row, rows))) {
        return at;
      } else if (Headers.recurs(row, below) || Decimals.areNumbers(row)) {
        break;
      }
    }
    List<String> top = rows.get(titles);
    List<List<String>> below = rows.subList(titles + 1, rows.size());
    boolean sentence =
        !isArc(top)
            && !Decimals.isNumber(top.get(0))
            && (isSetApart(table) || below.stream().allMatch(Decimals::areNumbers))
            && !Headers.recurs(top, below);
    // Headings that name the ends are no sentence, wherever the ends stand.
    return sentence
            && !options.promisesHeader()
            && (options.asWritten()
                || Headings.directedTwins(top) == null
                || !fitsAbove(top, below))
            && below.size() > 1
            && below.stream().allMatch(ListTop::isArc)
        ? titles + 1
        : titles;
  }

  private static boolean isArc(List<String> row) {
    return row.size() == 2
        || (row.size() > 2
            && (Decimals.isNumber(row.get(2))
                || row.get(2).startsWith("#")
                || row.get(2).startsWith("{")));
  }

  private static boolean isSetApart(Table table) {
    List<String> head = table.text().headLines();
    int next = (int) table.lineOf(0);
    return next < head.size() && head.get(next).isBlank();
  }
}
