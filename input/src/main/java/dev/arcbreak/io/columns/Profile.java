package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the first rows of a table's data show of its columns. Each figure is made on demand. */
final class Profile {
  final Table table;
  final List<String> header;
  private final int first;
  private final Map<Integer, Set<String>> values = new HashMap<>();
  private @Nullable List<List<String>> moreRows;

  /** The data begin at this place in the table's sample. */
  Profile(Table table, int first) {
    this.table = table;
    this.header = table.header();
    this.first = first;
  }

  Findings findings() {
    return table.text().findings();
  }

  List<List<String>> rows() {
    return table.sample().subList(first, table.sample().size());
  }

  /** The rows of a second look: in a large graph, few names come twice in the first hundreds. */
  List<List<String>> moreRows() {
    if (moreRows == null) {
      List<List<String>> all = table.longerSample();
      moreRows = all.subList(first, all.size());
    }
    return moreRows;
  }

  /** The line of a row of {@link #rows()}. */
  long lineOf(int row) {
    return table.lineOf(first + row);
  }

  int width() {
    boolean byFirstRow = table.isBetweenBlanks() && header.isEmpty() && !rows().isEmpty();
    return byFirstRow ? rows().get(0).size() : table.width();
  }

  String heading(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  String label(int column) {
    return Columns.label(header, column);
  }

  /** The flags that would pick these ends. */
  String flags(int from, int to) {
    return "--from " + (from + 1) + " --to " + (to + 1);
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  boolean isNumeric(int column) {
    return Headers.isNumeric(rows(), column, true);
  }

  boolean hasNumbers(int column) {
    return rows().stream()
        .anyMatch(row -> Decimals.isNumber(Decimals.withoutCurrency(cell(row, column))));
  }

  /** Tells whether a column holds names: words, and no dates or mere yes and no. */
  boolean isText(int column) {
    if (isNumeric(column) || isDated(column)) {
      return false;
    }
    for (List<String> row : rows()) {
      if (!cell(row, column).matches("(?i)|true|false|yes|no|null|none|nan|n/a")) {
        return true;
      }
    }
    return false;
  }

  boolean isDated(int column) {
    return areDates(rows(), column);
  }

  /** Judges by the first cell that is filled. */
  static boolean areDates(List<List<String>> rows, int column) {
    for (List<String> row : rows) {
      String cell = cell(row, column);
      if (!cell.isEmpty()) {
        return Character.isDigit(cell.charAt(0))
            && cell.matches(
                "(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?:\\d\\d)([T :].*)?");
      }
    }
    return false;
  }

  /** Tells whether a column counts the rows. */
  boolean countsRows(int column) {
    List<List<String>> rows = rows();
    long start = rows.isEmpty() ? -1 : Decimals.wholeNumber(cell(rows.get(0), column));
    for (int row = 0; row < rows.size(); row++) {
      if (Decimals.wholeNumber(cell(rows.get(row), column)) != start + row) {
        return false;
      }
    }
    return start == 0 || start == 1;
  }

  /** A column's different cells. */
  Set<String> values(int column) {
    return values.computeIfAbsent(
        column,
        key -> {
          Set<String> cells = new HashSet<>();
          boolean ids = Headings.identifies(heading(column)) || Headings.lists(heading(column));
          for (List<String> row : moreRows()) {
            cells.add(ids ? EndCells.withoutFraction(cell(row, column)) : cell(row, column));
          }
          cells.remove("");
          return cells;
        });
  }

  /** Tells whether the first rows alone show a value in both columns, which most graphs' do. */
  boolean meetSoon(int one, int other) {
    Set<String> seen = new HashSet<>();
    for (List<String> row : rows()) {
      seen.add(cell(row, one));
    }
    for (List<String> row : rows()) {
      String cell = cell(row, other);
      if (!cell.isEmpty() && !cell.equals(cell(row, one)) && seen.contains(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Counts the values that two columns share; none if one mostly repeats the other row by row. */
  int shared(int one, int other) {
    int count = within(one, other);
    count = Math.max(count, within(other, one));
    if (count == 0) {
      return 0;
    }
    long same =
        moreRows().stream()
            .filter(row -> !cell(row, one).isEmpty() && cell(row, one).equals(cell(row, other)))
            .count();
    return 2 * same > moreRows().size() ? 0 : count;
  }

  /** Counts the values of one column that are cells of another, or parts of lists in them. */
  private int within(int names, int cells) {
    Set<String> known = values(names);
    Set<String> found = new HashSet<>();
    for (String cell : values(cells)) {
      if (known.contains(cell)) {
        found.add(cell);
      } else if (HeadLists.mayBeList(cell)) {
        HeadLists.anyParts(cell).stream().filter(known::contains).forEach(found::add);
      }
    }
    return found.size();
  }
}
