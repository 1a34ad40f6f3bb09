package dev.arcbreak.io.graphml;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.xml.XmlTags;
import java.io.IOException;
import java.io.Writer;

/** GraphML. A vertex is named by its id. */
public final class GraphMlCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    new GraphMlParser(into, null).parse();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    GraphMlRewriter copy = new GraphMlRewriter(edit, new Patch(again));
    new GraphMlParser(again, copy).parse();
    copy.writeTo(out);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if (edit.graph.isWeighted()) {
      out.append("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
    }
    out.append(edit.marks() ? "  " + cutKey("", "cut") + "\n" : "")
        .append("  <graph edgedefault=\"directed\">\n");
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      out.append("    <node id=\"").append(XmlTags.id(edit, vertex)).append("\"/>\n");
    }
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append("    <edge source=\"")
          .append(XmlTags.id(edit, edit.tail(arc)))
          .append("\" target=\"")
          .append(XmlTags.id(edit, edit.head(arc)));
      String data =
          (edit.graph.isWeighted() ? data("", "weight", edit.weight(arc)) : "")
              + (edit.fate(arc) == Edit.Fate.FLAG ? data("", "cut", "true") : "");
      out.append(data.isEmpty() ? "\"/>\n" : "\">" + data + "</edge>\n");
    }
    out.append("  </graph>\n</graphml>\n");
  }

  static String cutKey(String prefix, String id) {
    return "<"
        + prefix
        + "key id=\""
        + id
        + "\" for=\"edge\" attr.name=\"cut\" attr.type=\"boolean\"><"
        + prefix
        + "default>false</"
        + prefix
        + "default></"
        + prefix
        + "key>";
  }

  static String data(String prefix, String key, String value) {
    return "<"
        + prefix
        + "data key=\""
        + XmlTags.escaped(key)
        + "\">"
        + value
        + "</"
        + prefix
        + "data>";
  }
}
