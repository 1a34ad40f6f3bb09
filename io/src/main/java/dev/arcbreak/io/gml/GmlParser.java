package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.EdgeCopier;
import dev.arcbreak.io.codec.EdgeCopier.Edge;
import dev.arcbreak.io.codec.EdgeCopier.Version;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.GraphChoice;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.gml.GmlScanner.Field;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses a graph of a GML file, and for a copy replaces the edges that hold a cut arc. */
final class GmlParser {
  private static final String REMEDY = "write 'directed 1' in it";

  private final Collector into;
  private final GmlScanner in;
  private final @Nullable Patch patch;
  private final @Nullable EdgeCopier copier;
  private final Edges edges;
  private final @Nullable String wanted;
  private final List<Field> graph = new ArrayList<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private final BitSet declared = new BitSet();
  private boolean assumedDirected;
  private @Nullable String graphDirected;
  private int graphFieldsSeen;
  private @Nullable String weightName;

  GmlParser(Collector into, @Nullable Patch patch) {
    this.into = into;
    this.patch = patch;
    in = new GmlScanner(into.text);
    copier = patch == null ? null : new EdgeCopier(patch, " ");
    edges = new Edges(into);
    wanted = into.options.weight();
  }

  void parse() throws IOException {
    GraphChoice graphs = new GraphChoice(into, false);
    for (String key; (key = in.nextList(new ArrayList<>())) != null; ) {
      if (key.equals("graph") && graphs.takesNext()) {
        graph();
      } else {
        in.readFlat();
      }
    }
    graphs.finish();
    int undeclared = declared.nextClearBit(0);
    if (undeclared < into.names.size()) {
      throw into.error(
          0,
          "an edge names the id {}, which no node has; add the node",
          into.names.get(undeclared));
    }
    into.noteWeights(weightName);
    if (!labels.isEmpty()) {
      into.label(labels::get);
    }
  }

  private void graph() throws IOException {
    long line = in.cursor.line();
    long body = in.cursor.offset();
    for (String key; (key = in.nextList(graph)) != null; ) {
      long start = in.keyStart;
      List<Field> fields = in.readFlat();
      if (key.equals("edge")) {
        edge(start, fields);
      } else if (key.equals("node")) {
        node(start, fields);
      }
    }
    if (assumedDirected && !isTrue(value(graph, "directed"))) {
      throw into.undirected(line, REMEDY);
    }
    edges.finish(REMEDY);
    // NetworkX refuses parallel edges unless the graph says that it has them.
    if (patch != null && patch.edit.turns() && patch.edit.hasParallelArcs()) {
      set(patch, graph, "multigraph", "1", body);
    }
  }

  private void node(long start, List<Field> fields) throws IOException {
    int vertex = vertex(fields, "id");
    if (declared.get(vertex)) {
      throw in.error("every node needs an id of its own");
    }
    declared.set(vertex);
    String label = value(fields, field(fields, "label") != null ? "label" : "name");
    if (label != null) {
      labels.put(vertex, label);
      into.label(vertex, label);
    }
    into.ofVertices.putAll(vertex, name -> value(fields, name.toLowerCase(Locale.ROOT)));
    if (patch != null && patch.edit.removes(vertex)) {
      patch.remove(start, in.cursor.offset());
    }
  }

  private void edge(long start, List<Field> fields) throws IOException {
    int from = vertex(fields, "source");
    int to = vertex(fields, "target");
    String name = wanted != null ? wanted : field(fields, "weight") != null ? "weight" : "value";
    String weight = value(fields, wanted != null ? wanted.toLowerCase(Locale.ROOT) : name);
    weightName = weight == null ? weightName : name;
    // Gephi says so for each edge of a mixed graph, and the graph may say so only at its end.
    String directed = value(fields, "directed");
    directed = directed == null ? graphDirected() : directed;
    assumedDirected |= directed == null;
    Direction direction = directed == null || isTrue(directed) ? Direction.FORWARD : Direction.NONE;
    Function<String, @Nullable String> attributes =
        key -> value(fields, key.toLowerCase(Locale.ROOT));
    weight = weight == null ? null : weight.strip();
    int first = edges.add(from, to, direction, weight, in.cursor.line(), attributes);
    if (patch != null && copier != null) {
      String flag = value(fields, "cut");
      boolean hasFlag = flag != null && patch.edit.replacesFlags(flag.matches("[01]"));
      int arcs = direction.arcs(from == to);
      Edge edge = new Edge(start, in.cursor.offset(), first, arcs, value(fields, "key"), hasFlag);
      Patch whole = patch;
      if (!copier.copy(edge, version -> spell(whole.draft(), edge, version, fields))) {
        patch.remove(start, edge.end());
      }
    }
  }

  private @Nullable String graphDirected() {
    if (graph.size() > graphFieldsSeen) {
      String said = value(graph.subList(graphFieldsSeen, graph.size()), "directed");
      graphDirected = said == null ? graphDirected : said;
      graphFieldsSeen = graph.size();
    }
    return graphDirected;
  }

  private static String spell(Patch draft, Edge edge, Version version, List<Field> fields) {
    for (Field field : fields) {
      String key = field.key();
      if (version.swapsEnds() && key.matches("source|target")) {
        String other = key.equals("source") ? "target" : "source";
        draft.replace(field.start(), field.start() + key.length(), other);
      } else if (version.number() > 0 && key.matches("id|key")) {
        draft.remove(field.start(), field.end());
      }
    }
    long end = edge.end() - 1;
    if (version.flagged() || edge.hasFlag()) {
      set(draft, fields, "cut", version.flagged() ? "1" : "0", end);
    }
    if (edge.arcs() > 1) {
      set(draft, fields, "directed", "1", end);
    }
    if (version.freshKey() != null) {
      set(draft, fields, "key", version.freshKey(), end);
    }
    return draft.result(edge.start(), edge.end());
  }

  private static void set(
      Patch patch, List<Field> fields, String key, String value, long otherwiseAt) {
    Field field = field(fields, key);
    if (field == null) {
      patch.insert(otherwiseAt, " " + key + " " + value + " ");
    } else {
      patch.replace(field.valueStart(), field.end(), value);
    }
  }

  private static boolean isTrue(@Nullable String value) {
    return "1".equals(value) || "true".equalsIgnoreCase(value);
  }

  private int vertex(List<Field> fields, String key) throws InputException {
    Field id = field(fields, key);
    if (id == null) {
      throw in.error("this node or edge needs its '" + key + "'");
    }
    return into.names.intern(id.value());
  }

  private static @Nullable String value(List<Field> fields, String key) {
    Field field = field(fields, key);
    return field == null ? null : Entities.decode(field.value());
  }

  /** Of a key that repeats, the last counts. */
  private static @Nullable Field field(List<Field> fields, String key) {
    for (int i = fields.size() - 1; i >= 0; i--) {
      if (fields.get(i).key().equals(key)) {
        return fields.get(i);
      }
    }
    return null;
  }
}
