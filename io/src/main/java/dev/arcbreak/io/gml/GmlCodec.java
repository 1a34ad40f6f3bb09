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
    new GmlParser(into, edge -> {}).parse();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Patch patch = new Patch(again);
    GmlParser parser =
        new GmlParser(again, edge -> change(edge, again.arcCount() - 1, edit, patch));
    parser.parse();
    if (edit.turns() && !parser.isMultigraph() && edit.hasParallelArcs()) {
      // NetworkX refuses parallel edges without this.
      patch.insert(parser.bodyStart(), " multigraph 1");
    }
    patch.writeTo(out);
  }

  private static void change(GmlParser.Edge edge, int arc, Edit edit, Patch patch) {
    if (edit.fate(arc) == Edit.Fate.DROP) {
      patch.remove(edge.start, edge.end);
    } else if (edit.fate(arc) == Edit.Fate.TURN) {
      patch.replace(edge.sourceKey, edge.sourceKey + "source".length(), "target");
      patch.replace(edge.targetKey, edge.targetKey + "target".length(), "source");
    } else if (edit.marks() && edge.flagEnd > 0) {
      patch.replace(edge.flagStart, edge.flagEnd, edit.flag(arc));
    } else if (edit.fate(arc) == Edit.Fate.FLAG) {
      patch.insert(edge.end - 1, " cut 1 ");
    }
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
