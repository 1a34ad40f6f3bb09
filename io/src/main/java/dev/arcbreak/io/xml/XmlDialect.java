package dev.arcbreak.io.xml;

/**
 * The words in which GraphML and GEXF say the same things. A prefix is that of a namespace.
 *
 * @param graphDirection the graph's attribute that gives its edges' direction, and {@code usual}
 *     what holds without it
 * @param edgeDirection an edge's own such attribute, and {@code directed} its value for an arc
 */
record XmlDialect(
    String root, String graphDirection, String usual, String edgeDirection, String directed) {
  static final XmlDialect GRAPHML =
      new XmlDialect("graphml", "edgedefault", "directed", "directed", "true");
  static final XmlDialect GEXF =
      new XmlDialect("gexf", "defaultedgetype", "undirected", "type", "directed");

  boolean isGexf() {
    return root.equals("gexf");
  }

  /** Declares the attribute {@code cut}. */
  String flagKey(String prefix, String id) {
    String key =
        isGexf()
            ? "<@attributes class='edge'><@attribute id='%s' title='cut' type='boolean'><@default>false</@default></@attribute></@attributes>"
            : "<@key id='%s' for='edge' attr.name='cut' attr.type='boolean'><@default>false</@default></@key>";
    return String.format(key.replace('\'', '"').replace("@", prefix), id);
  }

  String value(String prefix, String key, Object value) {
    return isGexf()
        ? "<%sattvalue for=\"%s\" value=\"%s\"/>".formatted(prefix, escaped(key), value)
        : "<%1$sdata key=\"%2$s\">%3$s</%1$sdata>".formatted(prefix, escaped(key), value);
  }

  /** An edge's only value. */
  String listed(String prefix, String value) {
    return isGexf() ? "<%1$sattvalues>%2$s</%1$sattvalues>".formatted(prefix, value) : value;
  }

  static String escaped(String text) {
    String safe = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    safe = safe.replace("\"", "&quot;");
    return safe.replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;");
  }
}
