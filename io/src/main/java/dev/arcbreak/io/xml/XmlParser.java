package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parses GraphML or GEXF 1.1 to 1.3. Nested graphs are flattened, by recursion to a limited depth,
 * and a dynamic graph has the edges of all times.
 */
final class XmlParser {
  /** A declared attribute. yEd's drawings count as the label, and name the element that has it. */
  record Declared(String id, String name, String type, String fallback, @Nullable String holder) {}

  /** An item of a list, which GEXF 1.3 writes as {@code [a, "b"]} and 1.2 as {@code a|b}. */
  private static final Pattern ITEM =
      Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s|,;\\[\\]][^|,;\\]]*+)");

  private final Collector into;
  private final XmlCodec dialect;
  private final @Nullable XmlRewriter copy;
  private final XmlReader xml;
  private final Edges edges;
  private final GraphChoice graphs;
  private final Map<String, Declared> nodeKeys = new LinkedHashMap<>();
  private final Map<String, Declared> edgeKeys = new LinkedHashMap<>();
  private final String graphDirection;
  private final String weightName;
  private boolean weighted;

  XmlParser(Collector into, XmlCodec dialect) throws IOException {
    this.into = into;
    this.dialect = dialect;
    xml = new XmlReader(into.text);
    edges = new Edges(into, "");
    copy = into.patch == null ? null : new XmlRewriter(into.patch, dialect, edgeKeys, edges);
    graphDirection = dialect.isGexf() ? "defaultedgetype" : "edgedefault";
    graphs = new GraphChoice(into, true);
    weightName = Objects.requireNonNullElse(into.reading.weight(), "weight");
  }

  void parse() throws InputException {
    String root = dialect.isGexf() ? "gexf" : "graphml";
    while (xml.nextChild()) {
      if (!xml.name().equals(root)) {
        String other = "expected <%s> but found <%s>; arcbreak reads the XML of GraphML and GEXF";
        throw xml.error(other.formatted(root, xml.name()));
      }
      children(null);
    }
    graphs.finish();
    edges.finish("set " + graphDirection + "=\"directed\"");
    into.noteWeights(weighted ? weightName : null);
  }

  /** The direction is the one that the graph round these elements gives its edges. */
  private void children(@Nullable Direction direction) throws InputException {
    if (copy != null) {
      copy.opening(xml.name(), xml.start());
    }
    while (xml.nextChild()) {
      element(direction);
    }
  }

  private void element(@Nullable Direction direction) throws InputException {
    switch (xml.name()) {
      case "graph" -> {
        if (direction != null || graphs.takesNext()) {
          children(
              direction(
                  xml.attribute(graphDirection, dialect.isGexf() ? "undirected" : "directed")));
        } else {
          xml.skipElement();
        }
      }
      case "nodes", "edges" -> children(direction);
      case "attributes" -> {
        for (String scope = xml.attribute("class", "node"); xml.nextChild(); ) {
          declare(scope, "title", "type");
        }
      }
      case "key" -> declare(xml.attribute("for", "all"), "attr.name", "attr.type");
      case "node" -> node(direction);
      case "edge" -> edge(direction);
      case "hyperedge" -> throw xml.error("a hyperedge has no direction; replace it by edges");
      default -> xml.skipElement();
    }
  }

  private Direction direction(String word) throws InputException {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1" -> Direction.FORWARD;
      case "undirected", "false", "0" -> Direction.NONE;
      case "mutual" -> Direction.MUTUAL;
      default ->
          throw into.text.error(xml.line(), "an edge is directed or undirected, not {}", word);
    };
  }

  private void declare(String scope, String nameField, String typeField) throws InputException {
    String id = xml.required("id");
    String drawing = xml.attribute("yfiles.type", "");
    String holder = Map.of("nodegraphics", "NodeLabel", "edgegraphics", "EdgeLabel").get(drawing);
    String name = xml.attribute(nameField, holder == null ? id : "label");
    Declared key =
        new Declared(id, name, xml.attribute(typeField, ""), xml.firstText("default"), holder);
    if (scope.matches("node|all")) {
      nodeKeys.put(id, key);
    }
    if (scope.matches("edge|all")) {
      edgeKeys.put(id, key);
    }
  }

  private void node(@Nullable Direction direction) throws InputException {
    long start = xml.start();
    int vertex = into.names.intern(xml.required("id"));
    String label = xml.attribute("label", "");
    Map<String, String> values = values(false, direction);
    into.ofVertices.putAll(vertex, values::get);
    // The last that the node has counts.
    for (String shown : Arrays.asList(values.get("name"), values.get("label"), label)) {
      if (shown != null && !shown.isEmpty()) {
        into.label(vertex, shown);
      }
    }
    if (copy != null) {
      copy.node(start, xml.start(), vertex);
    }
  }

  private void edge(@Nullable Direction usual) throws InputException {
    long start = xml.start();
    int from = into.names.intern(xml.required("source"));
    int to = into.names.intern(xml.required("target"));
    String own = xml.attribute(dialect.edgeDirection());
    Direction direction = own != null ? direction(own) : usual != null ? usual : Direction.FORWARD;
    String inTag = dialect.isGexf() ? xml.attribute(weightName) : null;
    Map<String, String> values = values(true, usual);
    String weight = inTag != null ? inTag : values.get(weightName);
    weighted |= weight != null;
    weight = weight == null || weight.isBlank() ? null : weight;
    edges.add(from, to, direction, weight, xml.line(), values::get);
    if (copy != null) {
      copy.edge(start, xml.start());
    }
  }

  /** Reads the open node or edge to its end, and returns its attributes by name. */
  private Map<String, String> values(boolean isEdge, @Nullable Direction direction)
      throws InputException {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : isEdge ? into.options.arcAttributes() : into.options.vertexAttributes()) {
      values.computeIfAbsent(name, xml::attribute);
    }
    for (int open = 1; open > 0; ) {
      switch (xml.nextChild() ? xml.name() : "") {
        case "" -> open--;
        case "attvalues" -> open++;
        case "attvalue", "data" -> readValue(isEdge, values);
        default -> element(direction);
      }
    }
    for (Declared key : (isEdge ? edgeKeys : nodeKeys).values()) {
      if (!key.fallback.isEmpty()) {
        values.putIfAbsent(key.name, items(key, key.fallback));
      }
    }
    return values;
  }

  private void readValue(boolean isOfEdge, Map<String, String> values) throws InputException {
    long start = xml.start();
    String id = xml.attribute("key", xml.attribute("for", xml.attribute("id", "")));
    Declared key =
        (isOfEdge ? edgeKeys : nodeKeys).getOrDefault(id, new Declared(id, id, "", "", null));
    String text = (xml.attribute("value", "") + xml.firstText(key.holder)).strip();
    String earlier = values.getOrDefault(key.name, "");
    values.put(key.name, text.isEmpty() ? earlier : items(key, text));
    boolean isWeight = isOfEdge && key.name.equalsIgnoreCase(weightName) && into.wantsWeights;
    if (isWeight && !earlier.isEmpty() && !earlier.equals(text)) {
      throw into.text.ask(
          xml.line(),
          "this edge has several weights, such as one for each time; export one time's graph",
          Choice.of("a weight of 1 on each arc", "unweighted", "true"));
    } else if (copy != null && isOfEdge) {
      copy.value(key, text, start, xml.start());
    }
  }

  /** A list gives a line for each item. */
  private static String items(Declared key, String text) {
    return !key.type.startsWith("list")
        ? text
        : ITEM.matcher(text)
            .results()
            .map(item -> item.group(item.group(1) != null ? 1 : item.group(2) != null ? 2 : 3))
            .collect(Collectors.joining("\n"));
  }
}
