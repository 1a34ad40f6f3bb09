package dev.arcbreak.spark.job;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the first file writes its arcs, which all the others must follow. A row's columns are the
 * file's own, and then those that the names of its folders give.
 *
 * @param reading the options, and whether the first file has a header
 * @param header the file's own; empty if there is none
 * @param width how many columns the file has
 */
record CsvLayout(
    Reading reading,
    Layout.Dialect dialect,
    List<String> header,
    int width,
    List<String> folderColumns,
    Columns columns)
    implements Serializable {

  /** Finds the layout as a single machine does. The map has the values that the folders give. */
  static CsvLayout of(Text text, Map<String, String> folders, Reading wanted) throws IOException {
    List<String> names = List.copyOf(folders.keySet());
    if (names.stream()
        .anyMatch(name -> LayoutFinder.isUsual(name) || wanted.words().values().contains(name))) {
      Table table = new Table(text, wanted.delimiter());
      if (!LayoutFinder.namesEnds(table.sample().get(0))
          || names.stream().anyMatch(wanted.words().values()::contains)) {
        return withFolders(table, folders, wanted);
      }
    }
    Table table = ArcPerLine.open(text, wanted);
    Layout layout = ArcPerLine.layOut(table, wanted);
    int width = layout.width();
    for (List<String> row : table.isBetweenBlanks() ? table.sample() : List.<List<String>>of()) {
      // Between blanks a weight may be left out, so the first rows' widest sets the width.
      width = layout.header().isEmpty() ? Math.max(width, row.size()) : width;
    }
    Columns columns = layout.columns();
    int weight = wanted.unweighted() || columns.weight() >= width ? -1 : columns.weight();
    return new CsvLayout(
        wanted.with("header", text.findings().resolve(wanted).header()),
        layout.dialect(),
        layout.header(),
        width,
        names,
        new Columns(columns.from(), columns.to(), weight));
  }

  /** Where a folder gives an end or the weight, the file alone shows no arcs. */
  private static CsvLayout withFolders(Table table, Map<String, String> folders, Reading wanted)
      throws IOException {
    List<String> top = table.sample().get(0);
    boolean headed =
        wanted.header() != null
            ? wanted.header()
            : top.stream().noneMatch(Decimals::isNumber)
                && top.stream()
                    .anyMatch(
                        cell ->
                            (cell.length() > 1 && LayoutFinder.isUsual(cell))
                                || wanted.words().values().contains(cell));
    List<String> own =
        headed ? top : IntStream.range(0, top.size()).mapToObj(column -> "_c" + column).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(own.stream(), folders.keySet().stream()).toList());
    for (List<String> row : table.sample().subList(headed ? 1 : 0, table.sample().size())) {
      rows.add(Stream.concat(row.stream(), folders.values().stream()).toList());
    }
    Layout layout =
        LayoutFinder.find(
            Table.of(table.text(), Rows.of(rows), true, "a table"),
            wanted.with("header", true),
            List.of());
    Columns columns = layout.columns();
    return new CsvLayout(
        wanted.with("header", headed),
        new Layout.Dialect(table.delimiter(), headed ? 2 : 1, layout.dialect().decimalMark()),
        headed ? top : List.of(),
        top.size(),
        List.copyOf(folders.keySet()),
        wanted.unweighted() ? new Columns(columns.from(), columns.to(), -1) : columns);
  }

  /** Starts a table on any of the files, and passes over its title and header. */
  Table open(Text text) throws IOException {
    Table table =
        dialect.delimiter() == ' ' ? Table.ofBlanks(text) : new Table(text, dialect.delimiter());
    LayoutFinder.sample(table, reading);
    if (!table.sample().isEmpty()
        && (!table.header().equals(header) || (table.isDelimited() && table.width() != width))) {
      throw text.error(0, "its columns differ from the first file's; give all the same header");
    }
    return table;
  }

  /** The header's words where Spark can tell them apart, and made-up names for other columns. */
  List<String> columnNames() {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int column = 0; column < width + folderColumns.size(); column++) {
      String name =
          column >= width
              ? folderColumns.get(column - width)
              : header.isEmpty() ? roleOf(column) : header.get(column);
      name = name.isEmpty() ? "column" + (column + 1) : name;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_" + (column + 1);
      }
      names.add(name);
    }
    return names;
  }

  private String roleOf(int column) {
    return column == columns.from()
        ? "from"
        : column == columns.to() ? "to" : column == columns.weight() ? "weight" : "";
  }
}
