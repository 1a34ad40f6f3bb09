package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Words;
import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.RowNumbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an edge list's first lines show of its shape.
 *
 * @param titles the lines above the header or the first arc, comments aside
 * @param columns null where they are the usual ones
 * @param quotesAll whether every name stands in quotes, as R writes them
 */
record EdgeListLayout(int titles, boolean hasHeader, @Nullable Columns columns, boolean quotesAll) {
  private static final int MOST_TITLES = 5;

  static EdgeListLayout of(Collector into) throws InputException {
    List<String> lines = Words.dataLines(into.text);
    if (lines.isEmpty()) {
      return new EdgeListLayout(0, false, null, false);
    }
    ColumnOptions options = into.options.columns();
    List<List<String>> all = lines.stream().map(Words::unquoted).toList();
    int titles = titles(all, options, isSetApart(lines.get(0), into));
    lines.subList(0, titles).forEach(into::noteTitle);
    List<String> first = all.get(titles);
    List<List<String>> below = all.subList(titles + 1, all.size());
    boolean quotesAll = quotesAll(lines.subList(titles, lines.size()));
    if (!into.options.formatGiven()) {
      refuseOtherShapes(first, below, into);
    }
    boolean header =
        options.promisesHeader()
            || (options.header() == null && Headers.isUsualHeader(first, below));
    // R heads nameless columns V1 and V2, which could as well be vertices if they had no quotes.
    header |=
        options.header() == null
            && quotesAll
            && first.get(0).equals("V1")
            && !Headers.recurs(first, below);
    if (!header && !options.picksColumns()) {
      noteDoubts(first, below, Words.areAll(into.text, lines), into);
      return new EdgeListLayout(titles, false, null, quotesAll);
    }
    List<String> headings = new ArrayList<>(header ? first : List.of());
    if (header
        && hasRowNames(first, below, quotesAll && lines.get(lines.size() - 1).startsWith("\""))) {
      headings.add(0, "");
    }
    List<List<String>> rows = header ? below : all.subList(titles, all.size());
    Columns columns =
        Columns.choose(headings, rows, header ? headings.size() : first.size(), options, into.text);
    columns.describe(headings, rows, options, into::note);
    return new EdgeListLayout(titles, header, columns, quotesAll);
  }

  /** A title stands above a header, or is a sentence that an empty line or mere numbers follow. */
  private static int titles(List<List<String>> rows, ColumnOptions options, boolean setApart) {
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
            && (setApart || below.stream().allMatch(Decimals::areNumbers))
            && !Headers.recurs(top, below);
    return sentence
            && !options.promisesHeader()
            && below.size() > 1
            && below.stream().allMatch(EdgeListLayout::isArc)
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

  private static boolean isSetApart(String first, Collector into) {
    List<String> head = into.text.headLines();
    int next = head.indexOf(first) + 1;
    return next < head.size() && head.get(next).isBlank();
  }

  private static boolean quotesAll(List<String> lines) {
    boolean some = false;
    for (String line : lines) {
      List<String> fields = Words.withQuotes(line);
      int quoted = 0;
      for (String field : fields) {
        if (Words.isQuoted(field)) {
          quoted++;
        } else if (!Decimals.isNumber(field)) {
          return false;
        }
      }
      some |= quoted > 1;
    }
    return some;
  }

  private static boolean hasRowNames(List<String> header, List<List<String>> rows, boolean quoted) {
    return !rows.isEmpty()
        && rows.stream().allMatch(row -> row.size() == header.size() + 1)
        && (quoted || RowNumbers.begin(rows));
  }

  /** These would pass for arcs between the wrong names. */
  private static void refuseOtherShapes(
      List<String> first, List<List<String>> below, Collector into) throws InputException {
    boolean listed =
        first.get(0).endsWith(":") && below.stream().allMatch(row -> row.get(0).endsWith(":"));
    if (listed || into.text.source().extension().equals("adjlist")) {
      throw into.text.error(
          0,
          "this looks like an adjacency list; write 'from to' for each arc, or give --format edges if each line is one");
    }
    if (first.size() > 1
        && !Decimals.areNumbers(first)
        && below.stream().allMatch(row -> row.size() == first.size() + 1)
        && below.stream().map(row -> row.get(0)).toList().equals(first)
        && (first.size() > 2 || below.stream().allMatch(row -> Decimals.isNumber(row.get(1))))) {
      throw into.text.error(0, "this looks like a matrix with labels; save it as CSV");
    }
  }

  private static void noteDoubts(
      List<String> first, List<List<String>> below, boolean whole, Collector into) {
    boolean sizes =
        whole
            && first.size() == 2
            && below.size() > 2
            && Decimals.wholeNumber(first.get(1)) == below.size()
            && Decimals.wholeNumber(first.get(0))
                == below.stream().flatMap(row -> row.stream().limit(2)).distinct().count();
    String line = String.join(" ", first);
    if (sizes
        || (first.size() == 2
            && !below.isEmpty()
            && isSetApart(line, into)
            && !Headers.recurs(first, below))) {
      into.note(InputException.quote(line) + " counts as an arc; if it is none, put # before it");
    }
  }
}
