package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Finds the header and the columns of a table that has a row for each arc. */
public final class TableLayout {
  private TableLayout() {}

  /** Chooses the columns of a new table, passes over its title and header, and notes all that. */
  public static Columns find(Table table, ColumnOptions options, Consumer<String> notes)
      throws IOException {
    if (table.evenRows() == 0) {
      while (table.next()) {
        if (!table.isEmpty(0)) {
          break;
        }
      }
      throw table.error(
          "expected at least two cells, 'from' and 'to'; if they are there, give --delimiter");
    }
    List<List<String>> sample = table.sample();
    int header = findHeader(table, options);
    if (header >= 0) {
      table.startAfter(header);
    }
    notes.accept(table.describe());
    List<List<String>> rows =
        sample.subList(header >= 0 ? header + 1 : table.firstWideRow(), sample.size());
    if (options.from() == null) {
      refuseUndirectedRows(table, rows);
    }
    Columns columns = Columns.choose(table.header(), rows, table.width(), options, table.text());
    columns.describe(table.header(), rows, options, notes);
    boolean guessed = header < 0 && options.header() == null && rows.size() > 1;
    if (guessed && !Decimals.areNumbers(rows.get(0)) && !Headers.recurs(rows.get(0), rows)) {
      notes.accept("give --header if the first row names the columns");
    }
    return columns;
  }

  /** Gephi gives each edge's direction in a column of its own. */
  private static void refuseUndirectedRows(Table table, List<List<String>> rows)
      throws InputException {
    List<String> header = table.header();
    for (int column = 0; column < header.size(); column++) {
      int type = column;
      if (header.get(type).equalsIgnoreCase("type")
          && rows.stream()
              .anyMatch(row -> type < row.size() && row.get(type).equalsIgnoreCase("undirected"))) {
        throw table
            .text()
            .error(
                0,
                "the graph is undirected, so no arc can point backward; if its edges do have a direction,"
                    + " give --from and --to");
      }
    }
  }

  private static int findHeader(Table table, ColumnOptions options) {
    if (Boolean.FALSE.equals(options.header())) {
      return -1;
    }
    List<List<String>> sample = table.sample();
    int first = table.firstWideRow();
    boolean certain = options.promisesHeader();
    int known = table.findHeader(row -> Headers.isHeader(row, options));
    if (known >= 0 && (certain || isPlausible(sample, first, known))) {
      return known;
    }
    // A title with a delimiter in it is narrower than the header below.
    int wide = first;
    while (wide + 1 < sample.size() && sample.get(wide).size() < table.width()) {
      wide++;
    }
    List<String> top = sample.get(wide);
    List<List<String>> below = sample.subList(wide + 1, sample.size());
    return certain || Headers.headsNumbers(top, below) || Headers.numbersColumns(top, below)
        ? wide
        : -1;
  }

  /** Vertices may be called source and target too; then they, or the rows above, join in arcs. */
  private static boolean isPlausible(List<List<String>> sample, int first, int header) {
    List<String> row = sample.get(header);
    for (String cell : row) {
      if (Decimals.isNumber(cell)) {
        return false;
      }
    }
    if (header <= first) {
      return row.get(0).equalsIgnoreCase("from")
          || row.get(0).equalsIgnoreCase("source")
          || Headers.headsNumbers(row, sample.subList(header + 1, sample.size()))
          || !Headers.recurs(row, sample.subList(header + 1, sample.size()));
    }
    return !Headers.recurs(row, sample) && !Headers.recurs(sample.get(first), sample);
  }
}
