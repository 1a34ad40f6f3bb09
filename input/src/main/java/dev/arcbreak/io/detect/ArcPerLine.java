package dev.arcbreak.io.detect;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.LastLook;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.compression.Compression;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.LineRange;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The way in for readers that split a file among threads or machines, and so need one arc on each
 * line. They get the layout that the reader of whole files finds, its question, or a refusal.
 */
public final class ArcPerLine {
  private ArcPerLine() {}

  /** Starts a table on the text, and leaves that unread. A space delimits as any run of blanks. */
  public static Table open(Text text) throws IOException {
    Reading reading = text.reading();
    if (text.isSheet()) {
      throw notArcs(text, "a workbook");
    }
    boolean blanks = reading.delimiter() == ' ';
    String given = reading.get("format");
    String format =
        given != null
            ? Formats.named(given)
            : Detector.formatOf(text, blanks ? reading.with("delimiter", null) : reading);
    if (format.equals("csv") || format.equals("tsv")) {
      return blanks ? Table.ofBlanks(text) : new Table(text, reading.delimiter());
    } else if (format.equals("edges")
        || (format.equals("arrows")
            && Words.dataLines(text).stream().allMatch(ArcPerLine::isPlainArrow))) {
      return Table.ofBlanks(text);
    }
    throw notArcs(text, "the format '" + format + "'");
  }

  /** Of typed arrows, only {@code from -> to} with perhaps a weight splits at blanks. */
  private static boolean isPlainArrow(String line) {
    return line.matches(
        "\\h*(//.*|[^\\s,;|&\\[{\">]+\\h+->\\h+[^\\s,;|&\\[{\">]*[^\\s,;|&\\[{\">:](\\h+[\\d.]+)?(\\h+# .*)?\\h*)");
  }

  /** Finds the layout of a table that {@link #open} gave. */
  public static Layout layOut(Table table) throws IOException {
    Layout layout = LayoutFinder.find(table, table.text().reading(), List.of());
    if (layout.lists() != null) {
      throw notArcs(table.text(), "rows that list several arcs (if not, give --lists none)");
    } else if (layout.cells() != null) {
      String floats =
          "some ids are written as 2.0 or 2e+00, and others as 2; write them all one way, in pandas with astype('Int64')";
      throw layout.cells().floats()
          ? table.text().error(floats)
          : notArcs(table.text(), "rows with a word such as NULL for an end");
    } else if (table.isAllInSample()) {
      NameTable names = new NameTable();
      new LastLook(arcsOfSample(layout, names).build(), names, table.text()).take(layout);
    }
    return layout;
  }

  /** Returns the arcs of the layout's first rows, whose names go into the table. */
  public static Digraph.Builder arcsOfSample(Layout layout, NameTable names) {
    Table table = layout.table();
    Digraph.Builder graph = Digraph.builder();
    Columns columns = layout.columns();
    for (int index = 0; index < table.sample().size(); index++) {
      List<String> row = table.sample().get(index);
      if (table.lineOf(index) >= table.firstLine()
          && row.size() > Math.max(columns.from(), columns.to())) {
        boolean weighted = columns.weight() >= 0 && columns.weight() < row.size();
        graph.addArc(
            names.intern(row.get(columns.from())),
            names.intern(row.get(columns.to())),
            weighted ? Math.max(1, Decimals.wholeNumber(row.get(columns.weight()))) : 1);
      }
    }
    return graph;
  }

  /** Tells whether a {@link LineRange} of the table's file, opened as stored, holds whole rows. */
  public static boolean canBeSplit(Table table, InputStream stored) throws IOException {
    try (stored) {
      return Compression.ofContent(stored.readNBytes(Compression.MAGIC_BYTES)) == Compression.NONE
          && table.text().encoding().equals(StandardCharsets.UTF_8)
          && table.text().head().contains("\n")
          && !table.spansLines();
    }
  }

  private static InputException notArcs(Text text, String what) {
    return text.error(
        "this is not an edge list, but looks like "
            + what
            + "; export a row for each arc as CSV, with 'from', 'to' and perhaps a weight");
  }
}
