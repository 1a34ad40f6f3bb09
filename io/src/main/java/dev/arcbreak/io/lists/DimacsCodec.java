package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;

/** A line {@code p name vertices arcs}, then lines {@code a from to weight ...}. */
public final class DimacsCodec extends LineCodec {
  /** A minimum-cost flow problem's arcs are {@code a from to least capacity cost}. */
  private static final int COST_FIELD = 5;

  private int weightField = 3;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    long vertices = -1;
    long arcs = -1;
    while (nextData(lines)) {
      int kind = kind(lines);
      if (kind == 'a') {
        addArc(lines, into);
        continue;
      } else if (kind == 'p' && lines.count() >= 3) {
        vertices = Collector.declaredVertices(lines, lines.count() - 2);
        arcs = Collector.declaredArcs(lines, lines.count() - 1);
        if (lines.field(1).equals("min") && into.wantsWeights) {
          weightField = COST_FIELD;
          into.note("the weights are the costs");
        }
      } else if (kind == 'e') {
        throw lines.error("'e' lines are undirected edges; write each arc as 'a from to weight'");
      } else if (kind < 'a' || kind > 'z') {
        throw lines.error("expected 'a from to weight'; for an edge list give --format edges");
      }
      if (edit != null) {
        String line = lines.line();
        boolean counts = kind == 'p' && arcs >= 0;
        replace(lines, counts ? line.replaceFirst("\\d+\\s*$", "" + edit.writtenCount()) : line);
      }
    }
    if (arcs > into.arcCount()) {
      throw into.cutShort(lines.number(), into.arcCount(), arcs + " arcs of its 'p' line");
    }
    int first = into.names.contains("0") ? 0 : 1;
    for (int number = first; into.names.size() < vertices; number++) {
      into.names.intern(Integer.toString(number));
    }
  }

  private static int kind(Lines lines) {
    byte letter = lines.bytes()[lines.start(0)];
    return lines.end(0) == lines.start(0) + 1 || letter == 'c' ? letter | 0x20 : 0;
  }

  private void addArc(Lines lines, Collector into) throws IOException {
    if (lines.count() < 3) {
      throw lines.error("expected 'a from to weight', but an end of the arc is missing");
    }
    int arc = into.arcCount();
    int field = lines.count() > weightField ? weightField : 3;
    into.arc(into.vertex(lines, 1), into.vertex(lines, 2), lines, field);
    if (edit != null && edit.isWritten(arc)) {
      String flag = edit.marks() ? (lines.count() == 3 ? " 1 " : " ") + edit.flag(arc) : "";
      replace(lines, lines.edited(1, edit.isTurned(arc) ? 2 : 1, flag));
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    int size = edit.graph.vertexCount();
    if (!IntStream.rangeClosed(1, size).allMatch(n -> edit.names.contains(Integer.toString(n)))) {
      edit.lose(
          "the vertices keep their names, but DIMACS requires the numbers 1 to "
              + size
              + ", so other programs may refuse the file; .mtx and .net number them");
      edit.loseIsolatedNames();
    }
    out.append("p arcbreak " + edit.graph.vertexCount() + " " + edit.writtenCount() + "\n");
    for (int arc : edit.written()) {
      out.append("a " + spell(edit, edit.tail(arc)) + " " + spell(edit, edit.head(arc)));
      out.append(" " + edit.weight(arc));
      out.append(edit.marks() ? " " + edit.flag(arc) + "\n" : "\n");
    }
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    return edit.name(vertex, name -> name.isEmpty() || name.chars().anyMatch(c -> c <= ' '));
  }
}
