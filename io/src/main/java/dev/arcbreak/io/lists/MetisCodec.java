package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.detect.MetisHead;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * METIS's format for directed graphs, as the PACE challenge uses it: {@code vertices arcs 0}, then
 * for each vertex a line of its heads, numbered from 1.
 */
public final class MetisCodec extends LineCodec {
  private @Nullable Successors lists;

  @Override
  public void read(Collector into) throws IOException {
    lists = edit == null ? null : new Successors(edit);
    Lines lines = new Lines(into.text);
    List<String> top = nextData(lines) ? Words.split(lines.line()) : List.of();
    MetisHead head = MetisHead.of(top);
    if (head == null) {
      throw lines.error("expected 'vertices arcs 0'; for an edge list give --format edges");
    }
    if (edit != null) {
      top.set(1, Integer.toString(edit.writtenCount()));
      replace(lines, String.join(" ", top));
    }
    int size = Collector.declaredVertices(lines, 0);
    long arcs = Collector.declaredArcs(lines, 1);
    into.numberVertices(size);
    int vertex = 0;
    while (lines.next()) {
      if (lines.isData() && vertex == size) {
        throw lines.error(
            "there are more lines than vertices; for an edge list give --format edges");
      } else if (vertex < size && (lines.isData() || lines.count() == 0)) {
        addHeads(vertex++, head, lines, into);
      } else if (lines.count() > 0) {
        echo(lines);
      }
    }
    if (edit != null && lists != null) {
      // A file may leave out the empty lines at its end, and a turned arc may now need one.
      for (; vertex < size; vertex++) {
        copy.append(line(List.of(), lists.arcsFrom(vertex), head.weighted(), edit)).append('\n');
      }
      if (head.weighted() && !edit.graph.isWeighted()) {
        edit.lose("every arc now weighs 1");
      }
    }
    if (arcs > 0 && into.arcCount() == 2 * arcs) {
      throw into.undirected(1, "give the number of arcs, " + 2 * arcs + ", on this line");
    } else if (into.arcCount() < arcs) {
      throw into.cutShort(lines.number(), into.arcCount(), arcs + " arcs");
    } else if (into.arcCount() > arcs) {
      throw lines.error("there are more arcs than the first line declares; correct its count");
    }
  }

  private void addHeads(int vertex, MetisHead head, Lines lines, Collector into)
      throws IOException {
    boolean weighted = head.weighted();
    int step = weighted ? 2 : 1;
    if (lines.count() < head.leading() || (lines.count() - head.leading()) % step != 0) {
      throw lines.error("a weight that the first line promises is missing; is the file cut short?");
    }
    if (edit != null && lists != null) {
      List<String> leading = Words.split(lines.line()).subList(0, head.leading());
      replace(lines, line(leading, lists.arcsFrom(vertex), weighted, edit));
    }
    if (head.firstWeight() >= 0) {
      into.ofVertices.put(vertex, "weight", lines.field(head.firstWeight()));
    }
    for (int field = head.leading(); field < lines.count(); field += step) {
      int to = Collector.numberedVertex(lines, field, (int) head.vertices());
      into.arc(vertex, to, lines, weighted ? field + 1 : lines.count());
    }
  }

  @Override
  public void write(Edit whole, Writer out) throws IOException {
    Successors heads = new Successors(whole);
    int size = whole.graph.vertexCount();
    if (!IntStream.range(0, size)
        .allMatch(vertex -> whole.names.get(vertex).equals(Integer.toString(vertex + 1)))) {
      whole.lose("the vertices are now numbered from 1, since this format has no names");
    }
    out.append(size + " " + whole.writtenCount() + (whole.graph.isWeighted() ? " 1\n" : " 0\n"));
    for (int vertex = 0; vertex < size; vertex++) {
      out.append(line(List.of(), heads.arcsFrom(vertex), whole.graph.isWeighted(), whole))
          .append('\n');
    }
  }

  private static String line(List<String> leading, int[] arcs, boolean weighted, Edit edit) {
    List<String> fields = new ArrayList<>(leading);
    for (int arc : arcs) {
      fields.add((edit.head(arc) + 1) + (weighted ? " " + edit.weight(arc) : ""));
    }
    return String.join(" ", fields);
  }
}
