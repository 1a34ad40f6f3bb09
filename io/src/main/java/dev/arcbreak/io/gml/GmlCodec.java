package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import java.io.IOException;
import java.io.Writer;

/** GML. Vertices are named by their labels if all have different ones, and else by their ids. */
public final class GmlCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    new GmlParser(into).parse();
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("graph [\n  directed 1\n" + (edit.hasParallelArcs() ? "  multigraph 1\n" : ""));
    for (int vertex = 0; vertex < edit.names.size(); vertex++) {
      String label = Entities.quoted(edit.names.get(vertex), true);
      out.append("  node [ id " + vertex + " label " + label + " ]\n");
    }
    for (int arc : edit.written()) {
      out.append("  edge [ source " + edit.tail(arc) + " target " + edit.head(arc));
      out.append(edit.weight(" weight ", arc, ""));
      out.append(edit.marks() ? " cut " + edit.flag(arc) + " ]\n" : " ]\n");
    }
    out.append("]\n");
  }
}
