package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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
    ends = new LinkEnds(this, JsonPaths.of(shape.getOrDefault("name", IDS)), isElk || isMixed);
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
      throw into.error(
          0,
          "found no graph: expected \"links\", \"edges\", \"modules\", or a list of names for each name; if links have other fields for their ends, give --from and --to");
    } else if (lists.stream().anyMatch(list -> list.edges.count > 0 && list.hash != hash)) {
      throw into.ask(
          0,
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
        for (int i = 0;
            i < part.size() && String.valueOf(part.key).matches("children|edges");
            i++) {
          visitor.visit(part.get(i));
        }
      }
      for (JsonValue port : node.itemsOf("ports")) {
        ends.declarePort(port, vertex);
      }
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
      into.arc(adjacencyRows - 1, ends.vertex(item, line), weights.among(item, item), line);
    }
  }

  /** Returns null for what has no two ends. */
  private @Nullable Link linkIn(JsonValue item) {
    boolean isPair = item.isList() && item.size() >= 2 && item.key == null;
    JsonValue tail = isPair ? item.get(0) : end(item, into.reading.from(), from);
    JsonValue head = isPair ? item.get(1) : end(item, into.reading.to(), to);
    if (tail == null || head == null) {
      return null;
    }
    JsonValue data = item.field("data");
    JsonValue yes = item.field("undirected");
    JsonValue no = item.field("directed");
    JsonValue undirected =
        yes != null && yes.is(true) ? yes : no != null && no.is(false) ? no : null;
    JsonValue holder = data != null && data.items().contains(tail) ? data : item;
    return new Link(item, holder, tail, head, isElk && tail.isList() && head.isList(), undirected);
  }

  private static @Nullable JsonValue end(JsonValue item, @Nullable String given, JsonPaths usual) {
    return given == null ? usual.first(item, false) : item.attribute(given);
  }

  /** In a list, the ends are followed by a weight, or perhaps a key and then the attributes. */
  private @Nullable String weightOf(Link link) throws InputException {
    JsonValue item = link.whole();
    JsonValue last = item.get(item.size() - 1);
    if (item.isObject()) {
      return weights.among(item, link.holder());
    } else if (item.size() > 2
        && last.isObject()
        && (last.field("cut") == null || last.size() > 1)) {
      return weights.among(last, last);
    }
    boolean hasWeight = item.size() > 2 && (item.get(2).isName() || item.get(2).isNull());
    return hasWeight ? weights.spelled(item.get(2)) : null;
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
      String weight = weightOf(link);
      first = first == null ? this : first;
      hash = link.to().hash(link.from().hash(hash)) * 1_000_003 + Objects.hashCode(weight);
      long line = json.line();
      edges.next(link.undirected() == null ? Direction.FORWARD : Direction.NONE, count, line);
      for (int i = 0; i < count && equals(first); i++) {
        into.ofArcs.putAll(edges.first + i, link.whole()::textOf);
        if (isElk) {
          ends.arc(link, i, weight, line);
        } else {
          ends.arc(link.tail(i), link.head(i), weight, line);
        }
      }
      if (into.patch != null) {
        copy(link, count, into.patch);
      }
    }

    private void copy(Link link, int count, Patch patch) throws InputException {
      JsonValue whole = link.whole();
      String details = shape.getOrDefault("details", "");
      String keyName = shape.getOrDefault("key", "key");
      boolean hasFlag = JsonEdits.hasOldFlag(patch, link.attributes(details));
      if (hasFlag || !patch.edit.allStay(edges.first, count)) {
        keepValue();
        if (count > 1 && whole.key != null) {
          throw patch.edit.cannotCopy("an object of undirected links", ".csv or .dot");
        }
      }
      JsonValue field = link.holder().field(keyName);
      // To graphlib, two edges without a name are one.
      String key = field != null ? field.text() : shape.containsKey("key") ? "" : null;
      Consumer<Edges.Version> changes = version -> link.change(version, keyName, details);
      if (!edges.copy(whole.start, whole.end, key, hasFlag, changes)) {
        JsonEdits.remove(patch, whole);
      }
    }
  }
}
