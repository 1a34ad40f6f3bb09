package dev.arcbreak.spark.job;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.InputException;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How the first file writes its arcs, which all the others must follow. A row's columns are the
 * file's own, and then those that the names of its folders give.
 *
 * @param reading the options, and the first file's delimiter, decimal mark and whether it has a
 *     header
 * @param header the file's own; empty if there is none
 * @param width how many columns the file has
 */
record CsvLayout(
    Reading reading, List<String> header, int width, List<String> folderColumns, Columns columns)
    implements Serializable {

  /** Finds the layout as a single machine does. The map has the values that the folders give. */
  static CsvLayout of(Text text, Map<String, String> folders) throws IOException {
    Reading wanted = text.reading();
    Predicate<String> picked = wanted.words()::containsValue;
    Predicate<String> telling = picked.or(name -> name.length() > 1 && LayoutFinder.isUsual(name));
    Table table = new Table(text, wanted.delimiter());
    Layout layout;
    boolean namesEnds = table.sample().stream().limit(1).anyMatch(LayoutFinder::namesEnds);
    if (folders.keySet().stream().anyMatch(namesEnds ? picked : telling)) {
      // A folder gives an end or the weight, so the file alone shows no arcs.
      Sample own = Sample.of(table, wanted, row -> row.stream().anyMatch(telling));
      Stream<String> headings =
          own.columns().stream().map(c -> c.heading().isEmpty() ? "_c" + c.index() : c.heading());
      List<List<String>> rows = new ArrayList<>();
      rows.add(Stream.concat(headings, folders.keySet().stream()).toList());
      own.rows()
          .forEach(
              row -> rows.add(Stream.concat(row.stream(), folders.values().stream()).toList()));
      Table joined = Table.of(text, Rows.of(rows), true, "a table");
      layout = LayoutFinder.find(joined, wanted.with("header", true).with("skip", null), List.of());
    } else {
      table = ArcPerLine.open(text);
      layout = ArcPerLine.layOut(table);
    }
    int width = table.width();
    if (table.isBetweenBlanks() && table.header().isEmpty()) {
      // A weight may be left out, so the first rows' widest sets the width.
      width = table.sample().stream().mapToInt(List::size).max().orElse(width);
    }
    Columns found = layout.columns();
    boolean weighted = !wanted.unweighted() && (found.weight() < width || !table.isBetweenBlanks());
    char mark = layout.decimalMark();
    return new CsvLayout(
        wanted
            .with("header", !table.header().isEmpty() || wanted.is("header"))
            .with("delimiter", Reading.nameOf(table.delimiter()))
            .with("decimal", mark == 0 ? null : mark),
        table.header(),
        width,
        List.copyOf(folders.keySet()),
        weighted ? found : new Columns(found.from(), found.to(), -1));
  }

  /** What the folders between the input's and a file give for their columns. */
  List<String> folderValues(String root, String file) throws InputException {
    Map<String, String> values = CsvFiles.folderValues(root, file);
    boolean needed = Math.max(columns.weight(), Math.max(columns.from(), columns.to())) >= width;
    if (needed && !values.keySet().containsAll(folderColumns)) {
      throw new InputException(
          file, "its folders name other columns than the first file's; move it out of the input");
    }
    return folderColumns.stream().map(name -> values.getOrDefault(name, "")).toList();
  }

  /** Starts a table on any of the files, and passes over its title and header. */
  Sample open(Text text) throws IOException {
    char delimiter = reading.delimiter();
    Table table = delimiter == ' ' ? Table.ofBlanks(text) : new Table(text, delimiter);
    Sample sample = LayoutFinder.sample(table, reading);
    if (!table.sample().isEmpty()
        && (!table.header().equals(header) || (table.isDelimited() && table.width() != width))) {
      throw text.error("its columns differ from the first file's; give all the same header");
    }
    return sample;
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
