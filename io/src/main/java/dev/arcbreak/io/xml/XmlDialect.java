package dev.arcbreak.io.xml;

/** The words in which GraphML and GEXF say the same things. A prefix is that of a namespace. */
enum XmlDialect {
  GRAPHML("graphml", "edgedefault", "directed", "directed", "true"),
  GEXF("gexf", "defaultedgetype", "undirected", "type", "directed");

  final String root;

  /** The graph's attribute that gives its edges' direction, and what holds without it. */
  final String graphDirection;

  final String usualDirection;

  /** An edge's own such attribute, and its value for a directed edge. */
  final String edgeDirection;

  final String directed;

  XmlDialect(String root, String ofGraph, String usual, String ofEdge, String directed) {
    this.root = root;
    graphDirection = ofGraph;
    usualDirection = usual;
    edgeDirection = ofEdge;
    this.directed = directed;
  }

  /** Declares the attribute {@code cut}. */
  String flagKey(String prefix, String id) {
    String key =
        this == GEXF
            ? "<%1$sattributes class='edge'><%1$sattribute id='%2$s' title='cut' type='boolean'>%3$s</%1$sattribute></%1$sattributes>"
            : "<%1$skey id='%2$s' for='edge' attr.name='cut' attr.type='boolean'>%3$s</%1$skey>";
    return String.format(
        key.replace('\'', '"'), prefix, id, "<%1$sdefault>false</%1$sdefault>".formatted(prefix));
  }

  String value(String prefix, String key, Object value) {
    return this == GEXF
        ? "<%sattvalue for=\"%s\" value=\"%s\"/>".formatted(prefix, XmlTags.escaped(key), value)
        : "<%1$sdata key=\"%2$s\">%3$s</%1$sdata>".formatted(prefix, XmlTags.escaped(key), value);
  }

  /** An edge's only value. */
  String listed(String prefix, String value) {
    return this == GEXF ? "<%1$sattvalues>%2$s</%1$sattvalues>".formatted(prefix, value) : value;
  }
}
