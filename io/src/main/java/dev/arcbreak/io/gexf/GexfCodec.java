package dev.arcbreak.io.gexf;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.xml.XmlTags;
import java.io.IOException;
import java.io.Writer;

/** GEXF, the format of Gephi. A vertex is named by its id. */
public final class GexfCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    new GexfParser(into, null).parse();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    GexfRewriter copy = new GexfRewriter(edit, new Patch(again));
    new GexfParser(again, copy).parse();
    copy.writeTo(out);
  }

  /** Version 1.2 is the one that both old and new programs read. */
  @Override
  public void write(Edit edit, Writer out) throws IOException {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n")
        .append("  <graph defaultedgetype=\"directed\">\n");
    if (edit.marks()) {
      out.append("    <attributes class=\"edge\">" + cutAttribute("", "cut") + "</attributes>\n");
    }
    out.append("    <nodes>\n");
    for (int vertex = 0; vertex < edit.graph.vertexCount(); vertex++) {
      String id = XmlTags.id(edit, vertex);
      out.append("      <node id=\"" + id + "\" label=\"" + id + "\"/>\n");
    }
    out.append("    </nodes>\n    <edges>\n");
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      out.append("      <edge id=\"" + arc + "\" source=\"" + XmlTags.id(edit, edit.tail(arc)));
      out.append("\" target=\"" + XmlTags.id(edit, edit.head(arc)));
      out.append(edit.graph.isWeighted() ? "\" weight=\"" + edit.weight(arc) : "");
      out.append(
          edit.fate(arc) == Edit.Fate.FLAG
              ? "\"><attvalues>" + flag("", "cut") + "</attvalues></edge>\n"
              : "\"/>\n");
    }
    out.append("    </edges>\n  </graph>\n</gexf>\n");
  }

  static String cutAttribute(String prefix, String id) {
    return "<%1$sattribute id=\"%2$s\" title=\"cut\" type=\"boolean\"><%1$sdefault>false</%1$sdefault></%1$sattribute>"
        .formatted(prefix, id);
  }

  static String flag(String prefix, String id) {
    return "<" + prefix + "attvalue for=\"" + XmlTags.escaped(id) + "\" value=\"true\"/>";
  }
}
