package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Fields;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses a graph of a GML file, and for a copy replaces the edges that hold a cut arc. */
final class GmlParser {
  private static final String REMEDY = "write 'directed 1' in it";

  private final Collector into;
  private final GmlScanner in;
  private final Edges edges;
  private final Fields graph = GmlScanner.fields();

  /** The nodes so far, each with its label or null. */
  private final Map<Integer, @Nullable String> labels = new HashMap<>();

  private final @Nullable String wanted;
  private boolean assumedDirected;
  private @Nullable String weightName;

  GmlParser(Collector into) {
    this.into = into;
    in = new GmlScanner(into.text);
    wanted = into.reading.weight();
    edges = new Edges(into, " ");
  }

  void parse() throws IOException {
    GraphChoice graphs = new GraphChoice(into, false);
    for (String key; (key = in.nextList(GmlScanner.fields())) != null; ) {
      if (key.equals("graph") && graphs.takesNext()) {
        graph();
      } else {
        in.readFlat();
      }
    }
    graphs.finish();
    for (int vertex = 0; vertex < into.names.size(); vertex++) {
      if (!labels.containsKey(vertex)) {
        String id = into.names.get(vertex);
        throw into.text.error("an edge names the id {}, which no node has; add the node", id);
      }
    }
    into.noteWeights(weightName);
    labels.values().removeIf(Objects::isNull);
    into.label(labels);
  }

  private void graph() throws IOException {
    long line = in.line();
    graph.end = in.offset();
    for (String key; (key = in.nextList(graph)) != null; ) {
      long start = in.keyStart;
      Fields fields = in.readFlat();
      boolean stays =
          key.equals("edge") ? edge(start, fields) : !key.equals("node") || node(fields);
      if (into.patch != null && !stays) {
        into.patch.remove(start, in.offset());
      }
    }
    if (assumedDirected && !isTrue(graph.get("directed"))) {
      throw into.undirected(line, REMEDY);
    }
    edges.finish(REMEDY);
    // NetworkX refuses parallel edges unless the graph says that it has them.
    if (into.patch != null && into.patch.edit.turns() && into.patch.edit.hasParallelArcs()) {
      graph.set(into.patch, "multigraph", "1");
    }
  }

  /** Returns whether it stays in a copy, as does {@link #edge}. */
  private boolean node(Fields fields) throws InputException {
    int vertex = vertex(fields, "id");
    if (labels.containsKey(vertex)) {
      throw in.error("every node needs an id of its own");
    }
    labels.put(vertex, fields.get(fields.get("label") != null ? "label" : "name"));
    into.ofVertices.putAll(vertex, inAnyCase(fields));
    return into.patch == null || !into.patch.edit.removes(vertex);
  }

  private boolean edge(long start, Fields fields) throws InputException {
    int from = vertex(fields, "source");
    int to = vertex(fields, "target");
    String name = wanted != null ? wanted : fields.get("weight") != null ? "weight" : "value";
    String weight = wanted != null ? inAnyCase(fields).apply(name) : fields.get(name);
    weightName = weight == null ? weightName : name;
    // Gephi says so for each edge of a mixed graph, and the graph may say so only at its end.
    String directed = (fields.get("directed") != null ? fields : graph).get("directed");
    assumedDirected |= directed == null;
    Direction direction = directed == null || isTrue(directed) ? Direction.FORWARD : Direction.NONE;
    edges.add(from, to, direction, weight, in.line(), inAnyCase(fields));
    if (into.patch == null) {
      return true;
    }
    String flag = fields.get("cut");
    boolean hasFlag = flag != null && into.patch.edit.replacesFlags(flag.matches("[01]"));
    return edges.copy(start, in.offset(), fields.get("key"), hasFlag, copy -> change(fields, copy));
  }

  private static void change(Fields fields, Edges.Version version) {
    Patch draft = version.draft();
    if (version.swapsEnds()) {
      fields.swap(draft, "source", "target");
    }
    if (version.number() > 0) {
      fields.remove(draft, "id");
      fields.remove(draft, "key");
    }
    if (version.flag() != null) {
      fields.set(draft, "cut", version.flag() ? "1" : "0");
    }
    if (version.arcs() > 1) {
      fields.set(draft, "directed", "1");
    }
    if (version.key() != null) {
      fields.set(draft, "key", version.key());
    }
  }

  private static Function<String, @Nullable String> inAnyCase(Fields fields) {
    return name -> fields.get(name.toLowerCase(Locale.ROOT));
  }

  private static boolean isTrue(@Nullable String value) {
    return "1".equals(value) || "true".equalsIgnoreCase(value);
  }

  private int vertex(Fields fields, String key) throws InputException {
    String id = fields.get(key);
    if (id == null) {
      throw in.error("this node or edge needs its '" + key + "'");
    }
    return into.names.intern(id);
  }
}
