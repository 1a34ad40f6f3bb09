package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shapes that have a list of nodes and a list of links, and copies their links. Unless
 * they are the usual ones, a shape gives the paths of the {@code nodes} and {@code links} below a
 * {@code root}, of a node's {@code name}, and of a link's {@code from} and {@code to}. Its {@code
 * key} tells parallel links apart, and its {@code details} hold the attributes.
 */
final class LinkReader extends JsonWalk {
  private static final JsonPaths LABELS =
      JsonPaths.of(
          "label name title data.label data.name attributes.label attributes.name value.label value.name labels.*.text");
  private static final String IDS = "id key name label data.id";
  private static final String TAILS = "source from data.source src sourceId source_id fromNode";
  private static final String HEADS = "target to data.target dst targetId target_id toNode";

  private final Map<String, String> shape;
  private final JsonPaths from;
  private final JsonPaths to;
  private final @Nullable String givenFrom = into.reading.get("from");
  private final @Nullable String givenTo = into.reading.get("to");

  /** Whether nodes and links are in one list. */
  private final boolean isMixed;

  /** ELK's nodes hold nodes, ports and links, and a link may have many ends. */
  private final boolean isElk;

  private final LinkEnds ends;
  private final JsonWeights weights = new JsonWeights(this);
  private final List<LinkList> lists = new ArrayList<>();
  private @Nullable LinkList first;
  private int adjacencyRows;

  LinkReader(Collector into, Map<String, String> shape) throws IOException {
    super(into);
    this.shape = shape;
    isMixed = "*".equals(shape.get("nodes"));
    isElk = "ELK".equals(shape.get("tool"));
    from = JsonPaths.of(shape.getOrDefault("from", TAILS));
    to = JsonPaths.of(shape.getOrDefault("to", HEADS));
    ends = new LinkEnds(this, JsonPaths.of(shape.getOrDefault("name", IDS)), isElk, isMixed);
  }

  void read() throws IOException {
    if (shape.containsKey("tool")) {
      into.note(shape.get("tool"));
    }
    String root = shape.getOrDefault("root", "");
    for (String path : shape.getOrDefault("links", "links.* edges.* arcs.*").split(" ", -1)) {
      lists.add(0, new LinkList());
      on(root + path, lists.get(0));
    }
    String nodes = shape.getOrDefault("nodes", "nodes.* " + root + "vertices.*");
    on(isMixed ? "" : root + nodes, this::node);
    Visitor adjacency = on(shape.getOrDefault("adjacency", ""), this::adjacency);
    on("directed options.directed options.type " + root + "directed", this::direction);
    on("multigraph options.multigraph options.multi", this::multigraph);
    run();
    long hash = first == null ? 0 : first.hash;
    boolean hasList = found.containsKey(adjacency) || lists.stream().anyMatch(found::containsKey);
    if (first == null && (isMixed || !hasList)) {
      throw into.text.error(
          "found no graph: expected \"links\", \"edges\", \"modules\", or a list of names for each name; if links have other fields for their ends, give --from and --to");
    } else if (lists.stream().anyMatch(list -> list.edges.count > 0 && list.hash != hash)) {
      throw into.text.ask(
          "the file has two different lists of links; join them, or remove the one that is out of date");
    }
    ends.finish();
    Objects.requireNonNullElse(first, lists.get(0))
        .edges
        .finish("take away what calls them undirected");
    weights.finish();
  }

  private void direction(JsonValue value) throws InputException {
    if (value.is(false) && "directed".equals(value.key)) {
      throw into.undirected(json.line(), "set \"directed\": true");
    } else if (value.text().equals("undirected")) {
      throw into.undirected(json.line(), "set \"type\": \"directed\"");
    }
  }

  private void multigraph(JsonValue flag) {
    Patch patch = into.patch;
    if (patch != null && flag.is(false) && patch.edit.turns() && patch.edit.hasParallelArcs()) {
      patch.replace(flag.start, flag.end, "true");
    }
  }

  /** Recurses on nested nodes, whose depth is limited. */
  private void node(JsonValue node) throws InputException {
    int vertex = ends.declare(node);
    describe(vertex, node, LABELS);
    if (isElk) {
      for (JsonValue part : node.items()) {
        Visitor visitor = "edges".equals(part.key) ? lists.get(0) : this::node;
        boolean isOurs = "edges".equals(part.key) || "children".equals(part.key);
        for (int i = 0; isOurs && i < part.size(); i++) {
          visitor.visit(part.get(i));
        }
      }
      ends.declarePorts(node, vertex);
    }
    if (into.patch != null && into.patch.edit.removes(vertex)) {
      JsonEdits.remove(into.patch, node);
    }
  }

  /** NetworkX's adjacency data has the heads of each node, in the nodes' order. */
  private void adjacency(JsonValue row) throws InputException {
    if (first != null) {
      return;
    } else if (into.patch != null) {
      throw into.patch.edit.cannotCopy("NetworkX's adjacency data", ".csv or .dot");
    } else if (adjacencyRows++ == ends.nodes) {
      throw error("\"adjacency\" needs a list of \"nodes\" of the same length before it");
    }
    long line = json.line();
    for (JsonValue item : row.items()) {
      into.ofArcs.putAll(into.arcCount(), item::textOf);
      into.arc(adjacencyRows - 1, ends.vertex(item), weights.among(item, item), line);
    }
  }

  /** Returns null for what has no two ends. */
  private @Nullable Link linkIn(JsonValue item) {
    boolean isPair = item.isList() && item.size() >= 2 && item.key == null;
    JsonValue tail = isPair ? item.get(0) : end(item, givenFrom, from);
    JsonValue head = isPair ? item.get(1) : end(item, givenTo, to);
    return tail == null || head == null ? null : new Link(item, tail, head, isElk);
  }

  private static @Nullable JsonValue end(JsonValue item, @Nullable String given, JsonPaths usual) {
    return given == null ? usual.first(item, false) : item.attribute(given);
  }

  /** Only the first counts. We write a second, since some programs want links and others edges. */
  private final class LinkList implements Visitor {
    final Edges edges = new Edges(into, ",");
    long hash;

    @Override
    public void visit(JsonValue item) throws InputException {
      Link link = linkIn(item);
      JsonValue group = isMixed ? item.field("group") : null;
      if (isMixed && (group == null ? link == null : group.text().equals("nodes"))) {
        node(item);
      } else if (link == null) {
        throw error(
            "a link needs a \"source\" and a \"target\"; if they have other names, give --from and --to");
      } else if (link.arcCount() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw error("one edge may stand for at most 10,000,000 arcs");
      } else {
        add(link, (int) link.arcCount());
      }
    }

    private void add(Link link, int count) throws InputException {
      String weight = link.weight(weights);
      first = first == null ? this : first;
      hash = link.to.hash(link.from.hash(hash)) * 1_000_003 + Objects.hashCode(weight);
      // Only these can be at fault, and asking for the line of every link costs much.
      boolean isPlain =
          link.undirected == null && (weight == null || Decimals.wholeNumber(weight) >= 0);
      long line = isPlain ? 0 : json.line();
      edges.next(link.undirected == null ? Direction.FORWARD : Direction.NONE, count, line);
      for (int i = 0; i < count && equals(first); i++) {
        into.ofArcs.putAll(edges.first + i, link.whole::textOf);
        ends.arc(link, i, weight, line);
      }
      if (into.patch != null && link.copy(into.patch, edges, shape)) {
        keepValue();
      }
    }
  }
}
