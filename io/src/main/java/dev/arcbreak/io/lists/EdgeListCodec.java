package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.table.PlainLines;
import dev.arcbreak.io.table.TableArcs;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Quotes;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Lines of {@code from to} or {@code from to weight}, separated by blanks. */
public final class EdgeListCodec extends LineCodec {
  /** The line that ends with the number of arcs, or 0; and that number. */
  private long countsLine;

  private long declaredArcs = -1;

  @Override
  public void read(Collector into) throws IOException {
    Table table = Table.ofBlanks(into.text);
    TableArcs arcs = new TableArcs(table, into.reading, into);
    Layout layout = arcs.layout;
    if (layout.lists() != null) {
      throw into.text.error("lists between blanks take --format adjacency");
    } else if (into.text.head().indexOf('\u00a0') >= 0) {
      into.note("no-break spaces are part of names, and do not separate them");
    }
    findCounts(table, layout);
    Remarks remarks = new Remarks(into);
    Lines lines = new Lines(into.text);
    boolean plain = layout.cells() == null && edit == null && !into.wantsRows();
    while (lines.next()) {
      take(lines, arcs, remarks, into);
      if (lines.number() >= table.firstLine() && plain) {
        new PlainLines(lines, layout, into).readOn(() -> take(lines, arcs, remarks, into));
      }
    }
    remarks.finish(edit, copy);
    if (declaredArcs > into.arcCount()) {
      throw into.cutShort(
          countsLine, into.arcCount(), declaredArcs + " arcs that this line counts");
    }
  }

  /** The counts of vertices and arcs may stand on one line above the data, or on two. */
  private void findCounts(Table table, Layout layout) {
    int above =
        table.header().isEmpty() ? table.sample().size() - layout.sample().rows().size() : 0;
    for (int row = 0, numbers = 0; numbers < 2 && row < above; row++) {
      List<String> counts = table.sample().get(row);
      numbers += Decimals.areNumbers(counts) ? counts.size() : 0;
      countsLine = table.lineOf(row);
      declaredArcs = numbers < 2 ? -1 : Decimals.wholeNumber(counts.get(counts.size() - 1));
    }
  }

  private boolean take(Lines lines, TableArcs arcs, Remarks remarks, Collector into)
      throws IOException {
    Table table = arcs.table;
    Columns columns = arcs.layout.columns();
    int last = Math.max(columns.from(), columns.to());
    int arc = into.arcCount();
    boolean isRow = table.takes(lines);
    if (!isRow || !table.isData()) {
      if (remarks.take(lines) && edit != null) {
        String line =
            isRow && table.isHeader() && edit.marks() ? lines.edited(0, 0, " cut") : lines.line();
        boolean counts = lines.number() == countsLine && declaredArcs == edit.graph.arcCount();
        replace(
            lines, counts ? line.replaceFirst("\\d+(?=\\s*$)", "" + edit.writtenCount()) : line);
      }
    } else if (lines.count() <= last) {
      String advice =
          arc > 0
              ? "complete or remove the line"
              : "if some character divides two names, give it as --delimiter";
      throw lines.error(
          "expected both ends of an arc, but found only {}; " + advice, lines.from(0).strip());
    } else if (!arcs.addRow()) {
      echo(lines);
    } else if (edit != null && edit.isWritten(arc)) {
      // A flag is the last column, after a weight of 1 if there was none.
      String gap = lines.bytes()[lines.end(0)] == '\t' ? "\t" : " ";
      boolean bare = table.header().isEmpty() && lines.count() == last + 1;
      String flag = edit.marks() ? (bare ? gap + "1" : "") + gap + edit.flag(arc) : "";
      replace(
          lines,
          lines.edited(columns.from(), edit.isTurned(arc) ? columns.to() : columns.from(), flag));
    }
    return true;
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    for (int arc : edit.written()) {
      out.append(spell(edit, edit.tail(arc))).append(' ').append(spell(edit, edit.head(arc)));
      if (edit.graph.isWeighted() || edit.marks()) {
        out.append(' ').append(edit.weight(arc));
      }
      out.append(edit.marks() ? " " + edit.flag(arc) + "\n" : "\n");
    }
    Remarks.writeLone(edit, out);
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.name(vertex, EdgeListCodec::isUnfit);
    return Quotes.areNeeded(name) ? '"' + name + '"' : name;
  }

  private static boolean isUnfit(String name) {
    return name.isEmpty()
        || name.equals("->")
        || name.startsWith("\"")
        || name.contains("\" ")
        || name.chars().anyMatch(c -> c < ' ');
  }
}
