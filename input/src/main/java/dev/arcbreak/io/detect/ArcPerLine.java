package dev.arcbreak.io.detect;

import dev.arcbreak.io.columns.ColumnOptions;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.List;

/**
 * The way in for readers that split a file among threads or machines, and so need one arc on each
 * line. They get the layout that the reader of whole files finds, or a refusal.
 */
public final class ArcPerLine {
  private ArcPerLine() {}

  /**
   * Starts a table on the text, and leaves that unread.
   *
   * @param delimiter 0 to detect it, and a space for any run of blanks
   */
  public static Table open(Text text, ColumnOptions options, char delimiter) throws InputException {
    Kind kind = Detector.kindOf(text, options, delimiter == ' ' ? 0 : delimiter);
    if (kind == Kind.CSV || kind == Kind.TSV) {
      Table table = delimiter == ' ' ? Table.ofBlanks(text) : new Table(text, delimiter);
      if (table.delimiter() != '|'
          || text.headLines().stream()
              .limit(40)
              .noneMatch(line -> line.matches("\\|[ :]*--[- :|]*"))) {
        return table;
      }
    } else if ((kind == Kind.EDGES || kind == Kind.ARROWS) && areArcs(text, kind == Kind.ARROWS)) {
      return Table.ofBlanks(text);
    }
    throw notArcs(
        text,
        kind == Kind.CSV
            ? "a Markdown table"
            : kind == Kind.EDGES ? "comparisons" : "the format '" + kind.id() + "'");
  }

  /** Of typed arrows, only {@code from -> to} with perhaps a weight splits at blanks. */
  private static boolean areArcs(Text text, boolean arrows) {
    for (List<String> row : Words.split(Words.dataLines(text))) {
      String second = row.size() > 2 ? row.get(1) : "";
      boolean plain =
          arrows
              ? row.get(0).equals("//")
                  || (second.equals("->")
                      && (row.size() == 3
                          || row.get(3).equals("#")
                          || (row.size() == 4 && Decimals.isNumber(row.get(3))))
                      && (row.get(0) + row.get(2))
                          .chars()
                          .noneMatch(c -> ",;|&[{\">".indexOf(c) >= 0)
                      && !row.get(2).endsWith(":"))
              : !second.equals(">") && !second.equals("<");
      if (!plain) {
        return false;
      }
    }
    return true;
  }

  /** Finds the layout of a table that {@link #open} gave. A decimal mark of 0 is detected. */
  public static Layout layOut(Table table, ColumnOptions options, char decimalMark)
      throws IOException {
    Layout layout = LayoutFinder.find(table, options, decimalMark);
    if (layout.lists() != null) {
      throw notArcs(
          table.text(),
          layout.lists().areSingle()
              ? "rows with a word such as NULL for an end"
              : "rows that list several arcs");
    } else if (layout.cells() != null) {
      throw table
          .text()
          .error(
              0,
              "some ids are written as 2.0 and others as 2; write them all one way, in pandas with astype('Int64')");
    } else if (layout.rival() != null) {
      // These readers never hold the graph, so they cannot take the last look that would settle it.
      table.text().findings().warn(layout.rival());
    }
    return layout;
  }

  private static InputException notArcs(Text text, String what) {
    return text.error(
        0,
        "this is not an edge list, but looks like "
            + what
            + "; export a row for each arc as CSV, with 'from', 'to' and perhaps a weight");
  }
}
