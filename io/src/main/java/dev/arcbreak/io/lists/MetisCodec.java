package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.detect.MetisHead;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * METIS's format for directed graphs, as the PACE challenge uses it: {@code vertices arcs 0}, then
 * for each vertex a line of its heads, numbered from 1.
 */
public final class MetisCodec implements Codec {
  /** What stands before each vertex's heads, which a copy keeps. */
  private final List<String> leading = new ArrayList<>();

  private List<String> code = List.of();
  private boolean weighted;

  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    List<String> top = lines.nextData() ? Words.split(lines.line()) : List.of();
    MetisHead head = MetisHead.of(top);
    if (head == null) {
      throw lines.error("expected 'vertices arcs 0'; for an edge list give --format edges");
    }
    code = top.subList(2, top.size());
    weighted = head.weighted();
    int size = Collector.declaredVertices(lines, 0);
    long arcs = Collector.declaredArcs(lines, 1);
    into.numberVertices(size);
    for (int vertex = 0; lines.next(); ) {
      if (lines.isData() && vertex == size) {
        throw lines.error(
            "the first line declares "
                + size
                + " vertices, but more lines follow; for an edge list give --format edges");
      } else if (vertex < size && (lines.isData() || lines.count() == 0)) {
        addHeads(vertex++, head, lines, into);
      }
    }
    if (arcs > 0 && into.arcCount() == 2 * arcs) {
      throw into.undirected(1, "give the number of arcs, " + 2 * arcs + ", on this line");
    } else if (into.arcCount() != arcs) {
      throw lines.error(
          "the first line declares "
              + arcs
              + " arcs, but "
              + into.arcCount()
              + " follow; is the file cut short?");
    }
  }

  private void addHeads(int vertex, MetisHead head, Lines lines, Collector into)
      throws IOException {
    int step = weighted ? 2 : 1;
    if (lines.count() < head.leading() || (lines.count() - head.leading()) % step != 0) {
      throw lines.error("a weight that the first line promises is missing; is the file cut short?");
    }
    if (head.leading() > 0) {
      leading.add(String.join(" ", Words.split(lines.line()).subList(0, head.leading())));
    }
    if (head.firstWeight() >= 0) {
      into.vertexAttribute(vertex, "weight", lines.field(head.firstWeight()));
    }
    for (int field = head.leading(); field < lines.count(); field += step) {
      int to = Collector.numberedVertex(lines, field, (int) head.vertices());
      into.arc(vertex, to, lines, weighted ? field + 1 : lines.count());
    }
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    read(again);
    if (weighted && !edit.graph.isWeighted()) {
      edit.lose("every arc now weighs 1");
    }
    writeLists(edit, out);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    weighted = edit.graph.isWeighted();
    code = List.of(weighted ? "1" : "0");
    if (!IntStream.range(0, edit.graph.vertexCount())
        .allMatch(vertex -> edit.names.get(vertex).equals(Integer.toString(vertex + 1)))) {
      edit.lose("the vertices are now numbered from 1, since this format has no names");
    }
    writeLists(edit, out);
  }

  private void writeLists(Edit edit, Writer out) throws IOException {
    Successors lists = new Successors(edit);
    out.append(edit.graph.vertexCount() + " " + edit.writtenCount());
    out.append(code.isEmpty() ? "" : " ").append(String.join(" ", code)).append('\n');
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      List<String> fields =
          new ArrayList<>(
              leading.subList(
                  Math.min(vertex, leading.size()), Math.min(vertex + 1, leading.size())));
      for (int arc : lists.arcsFrom(vertex)) {
        fields.add((edit.head(arc) + 1) + (weighted ? " " + edit.weight(arc) : ""));
      }
      out.append(String.join(" ", fields)).append('\n');
    }
  }
}
