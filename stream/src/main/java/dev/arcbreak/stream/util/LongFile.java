package dev.arcbreak.stream.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.columns.LastLook;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import java.util.Collection;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * The questions that a whole graph would raise, for a file of which only the first rows are held.
 */
public record LongFile(Layout layout, Reading reading) {
  /** The placeholders, and the name which shows that -1 is none. */
  public static final List<String> WATCHED =
      Stream.concat(LastLook.PLACEHOLDERS.stream(), Stream.of("-2")).toList();

  /** Asks if the first row counts the others. All rows are counted only if it may. */
  public void checkFirstRow(LongSupplier rows) throws Question {
    Table top = layout.table();
    List<String> first =
        top.isAllInSample() || top.sample().isEmpty() ? List.of() : top.sample().get(0);
    if (!reading.has("header")
        && (first.size() == 2 || first.size() == 3)
        && Decimals.areNumbers(first)
        && rows.getAsLong() == Decimals.wholeNumber(first.get(first.size() - 1)) + 1) {
      throw LastLook.askIfCounts(top);
    }
  }

  /**
   * Asks about names that may be none, or be spelt in two ways.
   *
   * @param watched each pair of ends with a {@link #WATCHED} name, in which any other name is empty
   * @param last the ends of the last row, if that may close the list
   */
  public void checkNames(Collection<List<String>> watched, List<String> last) throws Question {
    String head = layout.table().text().head();
    boolean closes = !last.isEmpty() && Footers.mayClose(last.get(0), last.get(1));
    boolean isAscii = head.getBytes(UTF_8).length == head.length();
    if (reading.verbatim() || (watched.isEmpty() && !closes && isAscii)) {
      return;
    }
    NameTable names = new NameTable();
    Digraph.Builder graph = ArcPerLine.arcsOfSample(layout, names);
    Stream.concat(watched.stream(), Stream.of(last).filter(row -> closes))
        .forEach(row -> graph.addArc(names.intern(row.get(0)), names.intern(row.get(1))));
    new LastLook(graph.build(), names, layout.table().text()).takeOfExcerpt();
  }
}
