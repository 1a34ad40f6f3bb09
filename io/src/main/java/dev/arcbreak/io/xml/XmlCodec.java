package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** GraphML, and GEXF, the format of Gephi. A vertex is named by its id. */
public record XmlCodec(boolean isGexf) implements Codec {
  private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff&&[^\\t\\n\\r]]");

  @Override
  public void read(Collector into) throws IOException {
    new XmlParser(into, this).parse();
  }

  /** The attribute that gives an edge its own direction. */
  String edgeDirection() {
    return isGexf ? "type" : "directed";
  }

  /** Declares the attribute {@code cut}. A prefix is that of a namespace. */
  String flagKey(String prefix, String id) {
    String key =
        isGexf
            ? "<@attributes class='edge'><@attribute id='%s' title='cut' type='boolean'><@default>false</@default></@attribute></@attributes>"
            : "<@key id='%s' for='edge' attr.name='cut' attr.type='boolean'><@default>false</@default></@key>";
    return String.format(key.replace('\'', '"').replace("@", prefix), id);
  }

  /** The element for an edge's value. GEXF lists those in a further one, which the first brings. */
  String value(String prefix, String key, Object value, boolean isFirst) {
    String own = isGexf ? "<@attvalue for=%s value=\"%s\"/>" : "<@data key=%s>%s</@data>";
    String whole = isGexf && isFirst ? "<@attvalues>" + own + "</@attvalues>" : own;
    return whole.replace("@", prefix).formatted(quoted(key), value);
  }

  private static String quoted(String text) {
    String safe = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    safe = safe.replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;");
    return '"' + safe.replace("\"", "&quot;") + '"';
  }

  /** Of GEXF, version 1.2 is the one that both old and new programs read. */
  @Override
  public void write(Edit edit, Writer out) throws IOException {
    String flagKey = edit.marks() ? "  " + flagKey("", "cut") + "\n" : "";
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    if (isGexf) {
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
      ids[vertex] = quoted(edit.name(vertex, UNFIT.asPredicate()));
      out.append("    <node id=" + ids[vertex] + (isGexf ? " label=" + ids[vertex] : "") + "/>\n");
    }
    out.append(isGexf ? "  </nodes>\n  <edges>\n" : "");
    for (int arc : edit.written()) {
      out.append("    <edge source=" + ids[edit.tail(arc)] + " target=" + ids[edit.head(arc)]);
      out.append(isGexf ? " id=\"" + arc + '"' + edit.weight(" weight=\"", arc, "\"") : "");
      String values = isGexf ? "" : edit.weight("<data key=\"weight\">", arc, "</data>");
      values += edit.isFlagged(arc) ? value("", "cut", true, true) : "";
      out.append(values.isEmpty() ? "/>\n" : ">" + values + "</edge>\n");
    }
    out.append(isGexf ? "  </edges>\n  </graph>\n</gexf>\n" : "  </graph>\n</graphml>\n");
  }
}
