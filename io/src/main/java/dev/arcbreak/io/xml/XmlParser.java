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
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Parses GraphML or GEXF 1.1 to 1.3. Nested graphs are flattened, by recursion to a limited depth,
 * and a dynamic graph has the edges of all times.
 */
final class XmlParser {
  /** A declared attribute. yEd's drawings count as the label, and name the element that has it. */
  record Key(String id, String name, String type, String fallback, @Nullable String holder) {}

  /** An attribute's value. Only one with an element of its own has a range, and only for a copy. */
  record Value(String keyId, String text, long start, long end) {}

  private static final Pattern ITEM =
      Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s|,;\\[\\]][^|,;\\]]*+)");

  private final Collector into;
  private final XmlDialect dialect;
  private final @Nullable XmlRewriter copy;
  private final XmlReader xml;
  private final Edges edges;
  private final GraphChoice graphs;
  private final Map<String, Key> nodeKeys = new LinkedHashMap<>();
  private final Map<String, Key> edgeKeys = new LinkedHashMap<>();
  private final String weightName;
  private boolean weighted;

  XmlParser(Collector into, XmlDialect dialect, @Nullable XmlRewriter copy) throws IOException {
    this.into = into;
    this.dialect = dialect;
    this.copy = copy;
    xml = new XmlReader(into.text);
    edges = new Edges(into);
    graphs = new GraphChoice(into, true);
    weightName = Objects.requireNonNullElse(into.options.weight(), "weight");
  }

  void parse() throws IOException {
    xml.read(dialect.root(), () -> children(null));
    graphs.finish();
    edges.finish("set " + dialect.graphDirection() + "=\"directed\"");
    into.noteWeights(weighted ? weightName : null);
  }

  /** The direction is the one that the graph round these elements gives its edges. */
  private void children(@Nullable Direction direction) throws XMLStreamException, InputException {
    while (xml.nextChild()) {
      element(direction);
    }
  }

  private void element(@Nullable Direction direction) throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "graph" -> {
        if (copy != null && !dialect.isGexf()) {
          copy.declareFlag(xml.start(), edgeKeys);
        }
        if (direction != null || graphs.takesNext()) {
          children(direction(xml.attribute(dialect.graphDirection(), dialect.usual())));
        } else {
          xml.skipElement();
        }
      }
      case "nodes", "edges" -> {
        if (copy != null) {
          copy.declareFlag(xml.start(), edgeKeys);
          copy.dropCount(xml.start(), xml.end());
        }
        children(direction);
      }
      case "attributes" -> {
        String scope = xml.attribute("class", "node");
        while (xml.nextChild()) {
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
          throw xml.error("an edge is directed or undirected, not " + InputException.quote(word));
    };
  }

  private void declare(String scope, String nameField, String typeField)
      throws XMLStreamException, InputException {
    String id = xml.required("id");
    String holder =
        Map.of("nodegraphics", "NodeLabel", "edgegraphics", "EdgeLabel")
            .get(xml.attribute("yfiles.type", ""));
    String name = xml.attribute(nameField, holder == null ? id : "label");
    Key key = new Key(id, name, xml.attribute(typeField, ""), xml.firstText("default"), holder);
    if (scope.equals("node") || scope.equals("all")) {
      nodeKeys.put(id, key);
    }
    if (scope.equals("edge") || scope.equals("all")) {
      edgeKeys.put(id, key);
    }
  }

  private void node(@Nullable Direction direction) throws XMLStreamException, InputException {
    long start = start();
    int vertex = into.names.intern(xml.required("id"));
    String label = xml.attribute("label", "");
    Map<String, Value> values = values(false, direction);
    into.ofVertices.putAll(vertex, name -> text(values, name));
    // The last that the node has counts.
    for (String shown : Arrays.asList(text(values, "name"), text(values, "label"), label)) {
      if (shown != null && !shown.isEmpty()) {
        into.label(vertex, shown);
      }
    }
    if (copy != null && copy.patch.edit.removes(vertex)) {
      copy.patch.remove(start, xml.end());
    }
  }

  private void edge(@Nullable Direction usual) throws XMLStreamException, InputException {
    long start = start();
    int from = into.names.intern(xml.required("source"));
    int to = into.names.intern(xml.required("target"));
    String id = copy == null ? null : xml.attribute("id");
    String own = xml.attribute(dialect.edgeDirection());
    Direction direction = own != null ? direction(own) : usual != null ? usual : Direction.FORWARD;
    String inTag = dialect.isGexf() ? xml.attribute(weightName) : null;
    Map<String, Value> values = values(true, usual);
    String weight = inTag != null ? inTag.strip() : text(values, weightName);
    weighted |= weight != null;
    long line = weight == null && direction == Direction.FORWARD ? 0 : xml.line();
    weight = "".equals(weight) ? null : weight;
    int first = edges.add(from, to, direction, weight, line, name -> text(values, name));
    if (copy != null) {
      copy.edge(start, xml.end(), first, direction.arcs(from == to), id, values);
    }
  }

  private static @Nullable String text(Map<String, Value> values, String name) {
    Value value = values.get(name);
    return value == null ? null : value.text;
  }

  /** Reads the open node or edge to its end, and returns its attributes by name. */
  private Map<String, Value> values(boolean isEdge, @Nullable Direction direction)
      throws XMLStreamException, InputException {
    Map<String, Value> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : isEdge ? into.options.arcAttributes() : into.options.vertexAttributes()) {
      String inTag = xml.attribute(name);
      if (inTag != null) {
        values.put(name, new Value(name, inTag, 0, 0));
      }
    }
    for (int open = 1; open > 0; ) {
      switch (xml.nextChild() ? xml.name() : "") {
        case "" -> open--;
        case "attvalues" -> open++;
        case "attvalue", "data" -> readValue(isEdge, values);
        default -> element(direction);
      }
    }
    for (Key key : (isEdge ? edgeKeys : nodeKeys).values()) {
      if (!key.fallback.isEmpty()) {
        values.putIfAbsent(key.name, new Value(key.id, items(key, key.fallback), 0, 0));
      }
    }
    return values;
  }

  private void readValue(boolean isOfEdge, Map<String, Value> values)
      throws XMLStreamException, InputException {
    long start = start();
    String id = xml.attribute("key", xml.attribute("for", xml.attribute("id", "")));
    Map<String, Key> keys = isOfEdge ? edgeKeys : nodeKeys;
    Key key = keys.containsKey(id) ? keys.get(id) : new Key(id, id, "", "", null);
    String text = (xml.attribute("value", "") + xml.firstText(key.holder)).strip();
    String earlier = text(values, key.name);
    if (earlier == null || !text.isEmpty()) {
      values.put(key.name, new Value(id, items(key, text), start, copy == null ? 0 : xml.end()));
    }
    boolean isWeight = isOfEdge && key.name.equalsIgnoreCase(weightName);
    if (isWeight
        && earlier != null
        && !earlier.isEmpty()
        && !earlier.equals(text)
        && into.wantsWeights()) {
      throw into.ask(
          xml.line(),
          "this edge has several weights, such as one for each time; export one time's graph",
          Choice.of("a weight of 1 on each arc", "unweighted", "true"));
    }
  }

  /** GEXF 1.3 writes a list as {@code [a, "b"]}, and 1.2 as {@code a|b}. */
  private static String items(Key key, String text) {
    return !key.type.startsWith("list")
        ? text
        : ITEM.matcher(text)
            .results()
            .map(item -> item.group(item.group(1) != null ? 1 : item.group(2) != null ? 2 : 3))
            .collect(Collectors.joining("\n"));
  }

  private long start() {
    return copy == null ? 0 : xml.start();
  }
}
