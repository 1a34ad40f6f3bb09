package dev.arcbreak.spark.job;

import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.TableLayout;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * How the first file writes its arcs, which all the others must follow.
 *
 * @param header empty if there is none
 * @param weight -1 if there is none
 * @param decimalMark 0 if the first rows do not show it
 */
record CsvLayout(
    char delimiter, List<String> header, int width, int from, int to, int weight, char decimalMark)
    implements Serializable {

  /** Starts a table; its cells may also stand between single spaces, as in an edge list. */
  static Table tableOn(Text text, ReadOptions options) {
    Table table = new Table(text, options.delimiter());
    return table.evenRows() == 0 && options.delimiter() == 0 ? new Table(text, ' ') : table;
  }

  /** Chooses the columns as a single machine does, and passes over the title and header. */
  static Columns columnsOf(Table table, ReadOptions options) throws IOException {
    ColumnOptions wanted =
        new ColumnOptions(
            options.from(), options.to(), options.weight(), options.header(), options.unweighted());
    return TableLayout.find(table, wanted, note -> {});
  }

  static CsvLayout of(Table table, ReadOptions options) throws IOException {
    Columns columns = columnsOf(table, options);
    int weight = options.unweighted() ? -1 : columns.weight();
    Decimals decimals = table.decimals(options.decimalMark());
    for (List<String> row : table.sample()) {
      if (weight >= 0 && weight < row.size()) {
        decimals.isAmbiguous(row.get(weight));
      }
    }
    char mark = decimals.isAmbiguous("1,234") ? 0 : decimals.usesComma() ? ',' : '.';
    return new CsvLayout(
        table.delimiter(),
        table.header(),
        table.width(),
        columns.from(),
        columns.to(),
        weight,
        mark);
  }

  /** Tells whether the file is UTF-8 and has nothing but remarks above its header or its data. */
  static boolean isPlain(Text text, Table laidOut) {
    int titleRows =
        laidOut.header().isEmpty()
            ? laidOut.firstWideRow()
            : laidOut.sample().indexOf(laidOut.header());
    return titleRows == 0
        && text.encoding().equals(StandardCharsets.UTF_8)
        && !text.head().toLowerCase(Locale.ROOT).matches("(?s)\"?sep=.*");
  }

  /** The header's words where Spark can tell them apart, and made-up names for other columns. */
  List<String> columnNames() {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int column = 0; column < width; column++) {
      String role =
          column == from ? "from" : column == to ? "to" : column == weight ? "weight" : "";
      String name = header.isEmpty() ? role : header.get(column);
      name = name.isEmpty() ? "column" + (column + 1) : name;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_" + (column + 1);
      }
      names.add(name);
    }
    return names;
  }
}
