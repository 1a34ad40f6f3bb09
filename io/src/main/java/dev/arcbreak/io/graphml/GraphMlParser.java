package dev.arcbreak.io.graphml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Parses the first graph of a GraphML file, flattening the graphs nested in its nodes. */
final class GraphMlParser {
  /** A declared attribute. yEd's drawings count as the label, and name the element that has it. */
  record Key(
      String id,
      String name,
      String scope,
      String type,
      @Nullable String fallback,
      @Nullable String labelElement) {
    boolean isFor(String element) {
      return scope.equals(element) || scope.equals("all");
    }
  }

  private static final List<String> LABELS = List.of("name", "label");

  private final Collector into;
  private final @Nullable GraphMlRewriter copy;
  private final XmlReader xml;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Set<String> weightKeys = new HashSet<>();
  private final List<Key> wantedDefaults = new ArrayList<>();
  private final EdgeTally tally = new EdgeTally();
  private @Nullable String weightName;
  private @Nullable String defaultWeight;
  private int graphs;

  GraphMlParser(Collector into, @Nullable GraphMlRewriter copy) throws IOException {
    this.into = into;
    this.copy = copy;
    xml = new XmlReader(into.text);
  }

  void parse() throws IOException {
    xml.read("graphml", this::document);
    tally.finish(into, "set edgedefault=\"directed\"");
    into.noteWeights(weightName);
  }

  private void document() throws XMLStreamException, InputException {
    while (xml.nextChild()) {
      boolean isGraph = xml.name().equals("graph");
      if (isGraph && graphs++ > 0) {
        into.warn(
            "only the first of the file's graphs was read; save each other one to a file of its own");
        xml.skipElement();
      } else {
        if (isGraph && copy != null) {
          copy.graph(xml.start(), keys);
        }
        element(true);
      }
    }
  }

  /** Recurses on nested graphs, whose depth is limited. */
  private void element(boolean directed) throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "key" -> key();
      case "node" -> node(directed);
      case "edge" -> edge(directed);
      case "hyperedge" -> throw xml.error("a hyperedge has no direction; replace it by edges");
      case "graph" -> {
        boolean inner = !"undirected".equals(xml.attribute("edgedefault"));
        while (xml.nextChild()) {
          element(inner);
        }
      }
      default -> xml.skipElement();
    }
  }

  private void key() throws XMLStreamException, InputException {
    String id = xml.required("id");
    String labelElement =
        switch (xml.attribute("yfiles.type", "")) {
          case "nodegraphics" -> "NodeLabel";
          case "edgegraphics" -> "EdgeLabel";
          default -> null;
        };
    String name = xml.attribute("attr.name", labelElement == null ? id : "label");
    String scope = xml.attribute("for", "all");
    String type = xml.attribute("attr.type", "string");
    String fallback = null;
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        fallback = xml.firstText(null);
      } else {
        xml.skipElement();
      }
    }
    Key key = new Key(id, name, scope, type, fallback, labelElement);
    keys.put(id, key);
    if (key.isFor("edge")
        && name.equalsIgnoreCase(Objects.requireNonNullElse(into.options.weight(), "weight"))) {
      // NetworkX declares one key for whole weights and another for the rest.
      weightKeys.add(id);
      weightName = name;
      defaultWeight = fallback == null ? defaultWeight : fallback;
    }
    if (into.wantsArcAttribute(name) || into.wantsVertexAttribute(name)) {
      wantedDefaults.add(key);
    }
  }

  private void node(boolean directed) throws XMLStreamException, InputException {
    long start = copy == null ? 0 : xml.start();
    int vertex = into.names.intern(xml.required("id"));
    for (Key key : wantedDefaults) {
      if (key.fallback != null && key.isFor("node")) {
        into.vertexAttribute(vertex, key.name, key.fallback);
      }
    }
    int bestLabel = 0;
    while (xml.nextChild()) {
      Key key = xml.name().equals("data") ? keys.get(xml.attribute("key")) : null;
      int rank =
          key == null || !into.wantsLabels()
              ? -1
              : LABELS.indexOf(key.name.toLowerCase(Locale.ROOT));
      if (key != null && (rank >= 0 || into.wantsVertexAttribute(key.name))) {
        String value = xml.firstText(key.labelElement);
        into.vertexAttribute(vertex, key.name, value);
        if (rank >= bestLabel && !value.isEmpty()) {
          into.label(vertex, value);
          bestLabel = rank;
        }
      } else {
        element(directed);
      }
    }
    if (copy != null) {
      copy.node(vertex, start, xml.end());
    }
  }

  private void edge(boolean directedByDefault) throws XMLStreamException, InputException {
    long start = copy == null ? 0 : xml.start();
    String id = copy == null ? null : xml.attribute("id");
    int from = into.names.intern(xml.required("source"));
    int to = into.names.intern(xml.required("target"));
    String own = xml.attributeCount() > 2 ? xml.attribute("directed") : null;
    boolean directed = own == null ? directedByDefault : own.equals("true") || own.equals("1");
    int first = into.arcCount();
    int arcs = directed || from == to ? 1 : 2;
    String weight = edgeData(first, arcs);
    long line = weight == null && directed ? 0 : xml.line();
    into.arc(from, to, weight, line);
    if (arcs == 2) {
      into.arc(to, from, weight, line);
    }
    if (directed) {
      tally.directed();
    } else {
      tally.undirected(line);
    }
    if (copy != null) {
      copy.edge(first, arcs, directed, id, start, xml.end());
    }
  }

  /** Reads the open edge's attributes, and returns its weight. */
  private @Nullable String edgeData(int first, int arcs) throws XMLStreamException, InputException {
    for (Key key : wantedDefaults) {
      if (key.fallback != null && key.isFor("edge")) {
        into.arcAttribute(first, key.name, key.fallback);
        into.arcAttribute(first + arcs - 1, key.name, key.fallback);
      }
    }
    String weight = defaultWeight;
    while (xml.nextChild()) {
      Key key = xml.name().equals("data") ? keys.get(xml.attribute("key")) : null;
      boolean isWeight = key != null && weightKeys.contains(key.id);
      if (key != null && (isWeight || into.wantsArcAttribute(key.name))) {
        String value =
            isWeight && key.labelElement == null ? xml.text() : xml.firstText(key.labelElement);
        weight = isWeight ? value : weight;
        into.arcAttribute(first, key.name, value);
        into.arcAttribute(first + arcs - 1, key.name, value);
      } else if (xml.name().equals("graph")) {
        throw xml.error("a graph inside an edge is not supported; move it into a node");
      } else {
        xml.skipElement();
      }
    }
    return weight == null || weight.isEmpty() ? null : weight;
  }
}
