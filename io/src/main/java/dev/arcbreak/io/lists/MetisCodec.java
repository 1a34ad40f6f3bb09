package dev.arcbreak.io.lists;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.detect.MetisHead;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * METIS's format for directed graphs, as the PACE challenge uses it: {@code vertices arcs 0}, then
 * for each vertex a line of its heads, numbered from 1.
 */
public final class MetisCodec extends LineCodec {
  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    MetisHead head = nextData(lines) ? MetisHead.of(lines) : null;
    if (head == null) {
      throw lines.error("expected 'vertices arcs 0'; for an edge list give --format edges");
    } else if (edit != null) {
      replace(lines, lines.line().replaceFirst("(?<=\\d)\\h+\\d+", " " + edit.writtenCount()));
    }
    int size = Collector.declaredVertices(lines, 0);
    long arcs = Collector.declaredArcs(lines, 1);
    into.numberVertices(size);
    IntFunction<String> lists = edit == null ? vertex -> "" : lists(edit, head.step() > 1);
    int vertex = 0;
    while (lines.next()) {
      if (lines.isData() && vertex == size) {
        throw lines.error(
            "there are more lines than vertices; for an edge list give --format edges");
      } else if (vertex < size && (lines.isData() || lines.count() == 0)) {
        addHeads(vertex, head, lines, into);
        if (edit != null) {
          String leading = String.join(" ", Words.split(lines.line()).subList(0, head.leading()));
          replace(lines, (leading + " " + lists.apply(vertex)).strip());
        }
        vertex++;
      } else if (lines.count() > 0) {
        echo(lines);
      }
    }
    // A file may leave out the empty lines at its end, and a turned arc may now need one.
    for (; edit != null && vertex < size; vertex++) {
      copy.append(lists.apply(vertex)).append('\n');
    }
    if (edit != null && head.step() > 1 && !edit.graph.isWeighted()) {
      edit.lose("every arc now weighs 1");
    }
    if (arcs > 0 && into.arcCount() == 2 * arcs) {
      throw into.undirected(1, "give the number of arcs, " + 2 * arcs + ", on this line");
    } else if (into.arcCount() < arcs) {
      throw into.cutShort(lines.number(), into.arcCount(), arcs + " arcs");
    } else if (into.arcCount() > arcs) {
      throw lines.error("there are more arcs than the first line declares; correct its count");
    }
  }

  private static void addHeads(int vertex, MetisHead head, Lines lines, Collector into)
      throws IOException {
    int step = head.step();
    if (lines.count() < head.leading() || (lines.count() - head.leading()) % step != 0) {
      throw lines.error("a weight that the first line promises is missing; is the file cut short?");
    } else if (head.leading() > head.sizes()) {
      into.ofVertices.put(vertex, "weight", lines.field(head.sizes()));
    }
    for (int field = head.leading(); field < lines.count(); field += step) {
      int to = Collector.numberedVertex(lines, field, (int) head.vertices());
      into.arc(vertex, to, lines, step > 1 ? field + 1 : lines.count());
    }
  }

  @Override
  public void write(Edit whole, Writer out) throws IOException {
    int size = whole.graph.vertexCount();
    if (!Decimals.countFrom(1, whole.names)) {
      whole.lose("the vertices are now numbered from 1, since this format has no names");
    }
    out.append(size + " " + whole.writtenCount() + (whole.graph.isWeighted() ? " 1\n" : " 0\n"));
    IntFunction<String> lists = lists(whole, whole.graph.isWeighted());
    for (int vertex = 0; vertex < size; vertex++) {
      out.append(lists.apply(vertex)).append('\n');
    }
  }

  /** Each vertex's list of heads. */
  private static IntFunction<String> lists(Edit edit, boolean weighted) throws InputException {
    Groups arcs = byTail(edit);
    IntFunction<String> head = arc -> edit.head(arc) + 1 + (weighted ? " " + edit.weight(arc) : "");
    return vertex -> String.join(" ", Arrays.stream(arcs.members(vertex)).mapToObj(head).toList());
  }

  /** The written arcs by their tails. A list of heads has no room for flags. */
  static Groups byTail(Edit edit) throws InputException {
    edit.refuseMarks();
    int[] tails = new int[edit.graph.arcCount()];
    Arrays.setAll(tails, arc -> edit.isWritten(arc) ? edit.tail(arc) : -1);
    return Groups.of(edit.graph.vertexCount(), tails);
  }
}
