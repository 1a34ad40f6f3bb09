package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.EdgeCopier;
import dev.arcbreak.io.codec.EdgeCopier.Edge;
import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Edges.Direction;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the shapes that have a list of nodes and a list of links, and copies their links. */
final class LinkReader {
  private static final JsonPaths LABELS =
      new JsonPaths(
          "label name title data.label data.name attributes.label attributes.name value.label value.name labels.*.text");

  private final JsonWalk walk;
  private final Collector into;
  private final @Nullable Patch patch;
  private final JsonShape.Links shape;
  private final JsonPaths from;
  private final JsonPaths to;
  private final boolean isMixed;
  private final boolean isNested;
  private final LinkEnds ends;
  private final JsonWeights weights;
  private final Edges edges;
  private final List<LinkList> lists = new ArrayList<>();
  private @Nullable LinkList first;
  private int adjacencyRows;

  LinkReader(JsonWalk walk, JsonShape.Links shape) {
    this.walk = walk;
    this.shape = shape;
    into = walk.into;
    patch = walk.patch;
    from = new JsonPaths(shape.fields().from());
    to = new JsonPaths(shape.fields().to());
    isMixed = shape.nodes().equals(shape.links());
    isNested = shape.fields().equals(JsonShape.Fields.ELK);
    ends = new LinkEnds(walk, new JsonPaths(shape.fields().id()), isNested || isMixed);
    weights = new JsonWeights(walk);
    edges = new Edges(into);
  }

  void read() throws IOException {
    for (String path : shape.links().split(" ", -1)) {
      lists.add(new LinkList());
      walk.on(shape.root(), path, lists.get(lists.size() - 1));
    }
    walk.on(shape.root(), isMixed ? "" : shape.nodes(), this::node);
    JsonWalk.Visitor adjacency = this::adjacency;
    walk.on("", shape.equals(JsonShapes.NODE_LINK) ? "adjacency.*" : "", adjacency);
    walk.on(
        "", "directed options.directed options.type " + shape.root() + "directed", this::direction);
    walk.on("", "multigraph options.multigraph options.multi", this::multigraph);
    walk.run();
    long hash = first == null ? 0 : first.hash;
    if (first == null
        && (isMixed || (lists.stream().noneMatch(walk::found) && !walk.found(adjacency)))) {
      throw into.text.error(
          0,
          "found no graph: expected \"links\", \"edges\", \"modules\", or a list of names for each name; if links have other fields for their ends, give --from and --to");
    } else if (lists.stream().anyMatch(list -> list.arcs > 0 && list.hash != hash)) {
      throw into.ask(
          0,
          "the file has two different lists of links; join them, or remove the one that is out of date");
    }
    ends.finish();
    edges.finish("take away what calls them undirected");
    weights.finish();
  }

  private boolean direction(JsonValue value) throws InputException {
    if (value.is(JsonToken.VALUE_FALSE) && "directed".equals(value.key)) {
      throw into.undirected(walk.line(), "set \"directed\": true");
    } else if (value.text().equals("undirected")) {
      throw into.undirected(walk.line(), "set \"type\": \"directed\"");
    }
    return true;
  }

  private boolean multigraph(JsonValue flag) {
    if (patch != null
        && flag.is(JsonToken.VALUE_FALSE)
        && patch.edit.turns()
        && patch.edit.hasParallelArcs()) {
      patch.replace(flag.start, flag.end, "true");
    }
    return true;
  }

  /** Recurses on nested nodes, whose depth is limited. */
  private boolean node(JsonValue node) throws InputException {
    int vertex = ends.declare(node);
    walk.describe(vertex, node, LABELS);
    if (isNested) {
      for (JsonValue part : node.items()) {
        if ("children".equals(part.key) || "edges".equals(part.key)) {
          walk.each(part, "edges".equals(part.key) ? lists.get(0) : this::node);
        }
      }
      ends.declarePorts(node.field("ports"), vertex);
    }
    return patch == null || !patch.edit.removes(vertex);
  }

  private boolean adjacency(JsonValue row) throws InputException {
    if (first != null) {
      return true;
    } else if (patch != null) {
      throw patch.edit.cannotCopy("NetworkX's adjacency data", ".csv or .dot");
    }
    for (JsonValue item : row.items()) {
      String weight = weights.among(item, item);
      into.ofArcs.putAll(into.arcCount(), item::textOf);
      ends.arcFrom(adjacencyRows, item, weight, weights.lineOf(weight));
    }
    adjacencyRows++;
    return true;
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
        yes != null && yes.is(JsonToken.VALUE_TRUE)
            ? yes
            : no != null && no.is(JsonToken.VALUE_FALSE) ? no : null;
    JsonValue holder = data != null && data.items().contains(tail) ? data : item;
    return new Link(
        item, holder, tail, head, isNested && tail.isList() && head.isList(), undirected);
  }

  private static @Nullable JsonValue end(JsonValue item, @Nullable String given, JsonPaths usual) {
    return given == null ? usual.first(item, false) : item.attribute(given);
  }

  /** Only the first counts. We write a second, since some programs want links and others edges. */
  private final class LinkList implements JsonWalk.Visitor {
    private final @Nullable EdgeCopier copier = patch == null ? null : new EdgeCopier(patch, ",");
    int arcs;
    long hash;

    @Override
    public boolean visit(JsonValue item) throws InputException {
      Link link = linkIn(item);
      JsonValue group = isMixed ? item.field("group") : null;
      if (isMixed && (group == null ? link == null : group.text().equals("nodes"))) {
        return node(item);
      } else if (link == null) {
        throw walk.error(
            "a link needs a \"source\" and a \"target\"; if they have other names, give --from and --to");
      } else if (link.arcCount() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw walk.error("one edge may stand for at most 10,000,000 arcs");
      }
      String weight = weights.of(link);
      first = first == null ? this : first;
      hash =
          ((hash * 1_000_003 + link.from().textHash()) * 1_000_003 + link.to().textHash())
                  * 1_000_003
              + Objects.hashCode(weight);
      int count = (int) link.arcCount();
      if (equals(first)) {
        for (int i = 0; i < count; i++) {
          into.ofArcs.putAll(arcs + i, item::textOf);
          if (isNested) {
            ends.arc(link, i, weight, weights.lineOf(weight));
          } else {
            ends.arc(link.tail(i), link.head(i), weight, weights.lineOf(weight));
          }
        }
        edges.count(
            link.undirected() == null ? Direction.FORWARD : Direction.NONE,
            link.undirected() == null ? 0 : walk.line());
      }
      arcs += count;
      return patch == null || copier == null || copy(link, arcs - count, count, patch, copier);
    }
  }

  private boolean copy(Link link, int arc, int count, Patch patch, EdgeCopier copier)
      throws InputException {
    JsonValue whole = link.whole();
    JsonValue flag = link.attributes(shape).field("cut");
    boolean hasFlag = flag != null && patch.edit.replacesFlags(flag.isBoolean());
    if (hasFlag || !patch.edit.allStay(arc, count)) {
      walk.keepValue();
      if (count > 1 && whole.key != null) {
        throw patch.edit.cannotCopy("an object of undirected links", ".csv or .dot");
      }
    }
    JsonValue field = link.holder().field(shape.fields().key());
    // To graphlib, two edges without a name are one.
    String key =
        field != null ? field.text() : shape.fields().equals(JsonShape.Fields.GRAPHLIB) ? "" : null;
    return copier.copy(
        new Edge(whole.start, whole.end, arc, count, key, hasFlag),
        version -> link.spell(version, shape, patch.draft()));
  }
}
