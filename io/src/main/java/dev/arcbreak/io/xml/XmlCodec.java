package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** GraphML, and GEXF, the format of Gephi. A vertex is named by its id. */
public final class XmlCodec implements Codec {
  private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff&&[^\\t\\n\\r]]");

  private final XmlDialect dialect;

  public XmlCodec(boolean isGexf) {
    dialect = isGexf ? XmlDialect.GEXF : XmlDialect.GRAPHML;
  }

  @Override
  public void read(Collector into) throws IOException {
    new XmlParser(into, dialect).parse();
  }

  /** Of GEXF, version 1.2 is the one that both old and new programs read. */
  @Override
  public void write(Edit edit, Writer out) throws IOException {
    boolean gexf = dialect.isGexf();
    String flagKey = edit.marks() ? "  " + dialect.flagKey("", "cut") + "\n" : "";
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    if (gexf) {
      out.append("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
      out.append("  <graph defaultedgetype=\"directed\">\n" + flagKey + "  <nodes>\n");
    } else {
      String weightKey =
          "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n";
      out.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
      out.append(edit.graph.isWeighted() ? weightKey : "");
      out.append(flagKey + "  <graph edgedefault=\"directed\">\n");
    }
    String[] ids = new String[edit.names.size()];
    for (int vertex = 0; vertex < ids.length; vertex++) {
      String name = edit.name(vertex, UNFIT.asPredicate());
      ids[vertex] = '"' + XmlDialect.escaped(name) + '"';
      out.append("    <node id=" + ids[vertex] + (gexf ? " label=" + ids[vertex] : "") + "/>\n");
    }
    out.append(gexf ? "  </nodes>\n  <edges>\n" : "");
    for (int arc : edit.written()) {
      out.append("    <edge source=" + ids[edit.tail(arc)] + " target=" + ids[edit.head(arc)]);
      out.append(gexf ? " id=\"" + arc + '"' + edit.weight(" weight=\"", arc, "\"") : "");
      String values = gexf ? "" : edit.weight("<data key=\"weight\">", arc, "</data>");
      values += edit.isFlagged(arc) ? dialect.listed("", dialect.value("", "cut", true)) : "";
      out.append(values.isEmpty() ? "/>\n" : ">" + values + "</edge>\n");
    }
    out.append(gexf ? "  </edges>\n  </graph>\n</gexf>\n" : "  </graph>\n</graphml>\n");
  }
}
