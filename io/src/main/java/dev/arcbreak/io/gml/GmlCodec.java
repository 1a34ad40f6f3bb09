package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.Patch;
import java.io.IOException;
import java.io.Writer;

/** GML. Vertices are named by their labels if all have different ones, and else by their ids. */
public final class GmlCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    new GmlParser(into, null).parse();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again);
    new GmlParser(again, new GmlRewriter(edit, patch)).parse();
    patch.writeTo(out);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append(
        edit.hasParallelArcs()
            ? "graph [\n  directed 1\n  multigraph 1\n"
            : "graph [\n  directed 1\n");
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      out.append(
          "  node [ id "
              + vertex
              + " label "
              + Entities.quoted(edit.names.get(vertex), true)
              + " ]\n");
    }
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append("  edge [ source " + edit.tail(arc) + " target " + edit.head(arc));
      out.append(edit.graph.isWeighted() ? " weight " + edit.weight(arc) : "");
      out.append(edit.marks() ? " cut " + edit.flag(arc) + " ]\n" : " ]\n");
    }
    out.append("]\n");
  }
}
