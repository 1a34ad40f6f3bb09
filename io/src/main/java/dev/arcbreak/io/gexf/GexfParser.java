package dev.arcbreak.io.gexf;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Parses GEXF 1.1 to 1.3. Nested nodes are flattened, and a dynamic graph is read as a whole. */
final class GexfParser {
  /** A declared attribute of nodes or of edges. */
  record Column(String id, String title, String type, @Nullable String fallback) {}

  /** An element's place in the file. */
  record Span(long start, long end) {}

  /** An {@code attvalue}; it has a place only for a copy. */
  record Value(String id, String title, String text, Span span) {}

  /** An edge, which made one arc or two opposite ones; {@code values} is its list of those. */
  record Edge(
      int firstArc,
      int arcs,
      boolean directed,
      @Nullable String id,
      Span span,
      @Nullable Span list,
      List<Value> values) {}

  private static final Span NOWHERE = new Span(0, 0);

  private final Collector into;
  private final @Nullable GexfRewriter copy;
  private final XmlReader xml;
  private final Map<String, Column> nodeColumns = new LinkedHashMap<>();
  private final Map<String, Column> edgeColumns = new LinkedHashMap<>();
  private final EdgeTally tally = new EdgeTally();
  private final String weightName;
  private String defaultType = "undirected";
  private boolean weighted;
  private boolean hasGraph;
  private @Nullable Span valueList;

  GexfParser(Collector into, @Nullable GexfRewriter copy) throws IOException {
    this.into = into;
    this.copy = copy;
    xml = new XmlReader(into.text);
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  void parse() throws IOException {
    xml.read("gexf", this::children);
    if (!hasGraph) {
      throw xml.error("the file holds no <graph>; export it again");
    }
    tally.finish(into, "set defaultedgetype=\"directed\"");
    into.noteWeights(weighted ? weightName : null);
  }

  private void children() throws XMLStreamException, InputException {
    while (xml.nextChild()) {
      element();
    }
  }

  /** Recurses on nested nodes, whose depth is limited. */
  private void element() throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "graph" -> {
        hasGraph = true;
        defaultType = xml.attribute("defaultedgetype", "undirected");
        if ("dynamic".equals(xml.attribute("mode"))) {
          into.note("the edges of all times");
        }
        children();
      }
      case "attributes" -> columns();
      case "nodes", "edges" -> {
        if (copy != null) {
          copy.list(span(xml.start()), edgeColumns, xml.attribute("count") != null);
        }
        children();
      }
      case "node" -> node();
      case "edge" -> edge();
      default -> xml.skipElement();
    }
  }

  private void columns() throws XMLStreamException, InputException {
    Map<String, Column> columns = "edge".equals(xml.attribute("class")) ? edgeColumns : nodeColumns;
    while (xml.nextChild()) {
      String id = xml.required("id");
      String title = xml.attribute("title", id);
      String type = xml.attribute("type", "string");
      String fallback = xml.firstText("default");
      columns.put(id, new Column(id, title, type, fallback.isEmpty() ? null : fallback));
    }
  }

  private void node() throws XMLStreamException, InputException {
    long start = start();
    int vertex = into.names.intern(xml.required("id"));
    String label = xml.attribute("label");
    if (label != null && !label.isEmpty()) {
      into.label(vertex, label);
    }
    Map<String, String> wanted = given(into.options.vertexAttributes(), nodeColumns);
    while (xml.nextChild()) {
      if (xml.name().equals("attvalues")) {
        values(nodeColumns).forEach(value -> wanted.put(value.title, value.text));
      } else {
        element();
      }
    }
    wanted.forEach((name, value) -> into.vertexAttribute(vertex, name, value));
    if (copy != null) {
      copy.node(vertex, span(start));
    }
  }

  /** The values of these attributes that the open tag or the declared defaults give. */
  private Map<String, String> given(List<String> names, Map<String, Column> columns) {
    Map<String, String> values = new HashMap<>();
    for (Column column : columns.values()) {
      if (column.fallback != null) {
        values.put(column.title, column.fallback);
      }
    }
    for (String name : names) {
      String own = xml.attribute(name);
      if (own != null) {
        values.put(name, own);
      }
    }
    return values;
  }

  private void edge() throws XMLStreamException, InputException {
    long start = start();
    int from = into.names.intern(xml.required("source"));
    int to = into.names.intern(xml.required("target"));
    String id = xml.attribute("id");
    String type = xml.attribute("type", defaultType).toLowerCase(Locale.ROOT);
    if (!List.of("directed", "undirected", "mutual").contains(type)) {
      throw xml.error(
          "an edge is directed, undirected or mutual, not " + InputException.quote(type));
    }
    String weight = xml.attribute(weightName);
    Map<String, String> wanted = given(into.options.arcAttributes(), edgeColumns);
    List<Value> values = List.of();
    valueList = null;
    while (xml.nextChild()) {
      if (xml.name().equals("attvalues")) {
        values = values(edgeColumns);
      } else {
        xml.skipElement();
      }
    }
    values.forEach(value -> wanted.put(value.title, value.text));
    weight = weight == null ? weightAmong(values, wanted) : weight.strip();
    weighted |= weight != null;
    boolean directed = type.equals("directed");
    long line = weight == null && directed ? 0 : xml.line();
    int first = into.arcCount();
    int arcs = directed || from == to ? 1 : 2;
    for (int i = 0; i < arcs; i++) {
      into.arc(i == 0 ? from : to, i == 0 ? to : from, weight, line);
      for (Map.Entry<String, String> value : wanted.entrySet()) {
        into.arcAttribute(first + i, value.getKey(), value.getValue());
      }
    }
    if (type.equals("undirected")) {
      tally.undirected(line);
    } else {
      tally.directed();
    }
    if (copy != null) {
      copy.edge(new Edge(first, arcs, directed, id, span(start), valueList, values));
    }
  }

  private @Nullable String weightAmong(List<Value> values, Map<String, String> byTitle) {
    if (values.size() > 1
        && into.wantsWeights()
        && values.stream().filter(value -> value.title.equalsIgnoreCase(weightName)).count() > 1) {
      into.warn(
          "some weights change over time, and the last of each was taken; --unweighted counts arcs instead");
    }
    for (Map.Entry<String, String> value : byTitle.entrySet()) {
      if (value.getKey().equalsIgnoreCase(weightName) && !value.getValue().isBlank()) {
        return value.getValue().strip();
      }
    }
    return null;
  }

  private List<Value> values(Map<String, Column> columns)
      throws XMLStreamException, InputException {
    long listStart = start();
    List<Value> values = new ArrayList<>();
    while (xml.nextChild()) {
      long start = start();
      String id = xml.attribute("for", xml.attribute("id", ""));
      String text = xml.attribute("value", "");
      xml.skipElement();
      Column column = columns.get(id);
      values.add(new Value(id, column == null ? id : column.title, text, span(start)));
    }
    valueList = span(listStart);
    return values;
  }

  private long start() {
    return copy == null ? 0 : xml.start();
  }

  private Span span(long start) throws XMLStreamException {
    return copy == null ? NOWHERE : new Span(start, xml.end());
  }
}
