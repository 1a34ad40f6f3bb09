package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;

/** A line {@code p name vertices arcs}, then lines {@code a from to weight ...}. */
public final class DimacsCodec implements Codec {
  /** A minimum-cost flow problem's arcs are {@code a from to least capacity cost}. */
  private static final int COST_FIELD = 5;

  private int weightField = 3;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    long vertices = -1;
    long arcs = -1;
    while (lines.nextData()) {
      int kind = kind(lines);
      if (kind == 'a') {
        addArc(lines, into);
      } else if (kind == 'p' && lines.count() >= 3) {
        vertices = Collector.declaredVertices(lines, lines.count() - 2);
        arcs = Collector.declaredArcs(lines, lines.count() - 1);
        if (lines.field(1).equals("min") && into.wantsWeights()) {
          weightField = COST_FIELD;
          into.note("the weights are the costs");
        }
      } else if (kind == 'e') {
        throw lines.error("'e' lines are undirected edges; write each arc as 'a from to weight'");
      } else if (kind < 'a' || kind > 'z') {
        throw lines.error("expected 'a from to weight'; for an edge list give --format edges");
      }
    }
    if (arcs > into.arcCount()) {
      throw lines.error(
          "the file ends after "
              + into.arcCount()
              + " of the "
              + arcs
              + " arcs that its 'p' line declares; is it cut short?");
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

  private void addArc(Lines lines, Collector into) throws InputException {
    if (lines.count() < 3) {
      throw lines.error("expected 'a from to weight', but an end of the arc is missing");
    }
    into.arc(
        into.vertex(lines, 1),
        into.vertex(lines, 2),
        lines,
        lines.count() > weightField ? weightField : 3);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Lines lines = new Lines(again.text);
    while (lines.next()) {
      int kind = lines.isData() ? kind(lines) : 0;
      String line = lines.line();
      if (kind == 'a') {
        int arc = again.arcCount();
        addArc(lines, again);
        if (!edit.isWritten(arc)) {
          continue;
        } else if (edit.isTurned(arc)) {
          line = lines.swapping(1, 2);
        }
        if (edit.marks()) {
          line += (lines.count() == 3 ? " 1 " : " ") + edit.flag(arc);
        }
      } else if (kind == 'p' && lines.count() >= 3 && lines.wholeNumber(lines.count() - 1) >= 0) {
        line =
            line.substring(0, line.length() - lines.from(lines.count() - 1).length())
                + edit.writtenCount();
      }
      out.append(line).append(lines.ending());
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
      out.append(
          "a "
              + spell(edit, edit.tail(arc))
              + " "
              + spell(edit, edit.head(arc))
              + " "
              + edit.weight(arc));
      out.append(edit.marks() ? " " + edit.flag(arc) + "\n" : "\n");
    }
  }

  private static String spell(Edit edit, int vertex) throws InputException {
    String name = edit.names.get(vertex);
    if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ')) {
      throw edit.cannotHold("the name " + InputException.quote(name));
    }
    return name;
  }
}
