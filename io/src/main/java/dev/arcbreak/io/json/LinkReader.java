package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.codec.EdgeTally;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the shapes that have a list of nodes and a list of links. */
final class LinkReader {
  private static final JsonPaths LABELS =
      new JsonPaths(
          "label name title data.label data.name attributes.label attributes.name value.label value.name labels.*.text");

  private final JsonWalk walk;
  private final Collector into;
  private final JsonShape.Links shape;
  private final @Nullable LinkRewriter copy;
  private final JsonPaths from;
  private final JsonPaths to;
  private final LinkEnds ends;
  private final JsonWeights weights;
  private final EdgeTally tally = new EdgeTally();
  private final Link link = new Link();
  private final RepeatedLinks repeats;
  private int nextArc;
  private int adjacencyRows;
  private boolean hasNestedLinks;

  LinkReader(JsonWalk walk, JsonShape.Links shape, @Nullable LinkRewriter copy) {
    this.walk = walk;
    this.shape = shape;
    this.copy = copy;
    into = walk.into;
    from = new JsonPaths(shape.from());
    to = new JsonPaths(shape.to());
    ends = new LinkEnds(walk, new JsonPaths(shape.id()), shape.nested() || isMixed());
    weights = new JsonWeights(walk);
    repeats = new RepeatedLinks(walk);
  }

  private boolean isMixed() {
    return shape.nodes().equals(shape.links());
  }

  void read() throws IOException {
    List<JsonWalk.Visitor> lists = new ArrayList<>();
    for (String[] path : new JsonPaths(shape.links()).paths) {
      int list = lists.size();
      lists.add(
          item ->
              (isMixed() && end(item, into.options.from(), from) == null)
                  ? node(item)
                  : link(item, list));
      walk.on(path, lists.get(list));
    }
    if (!isMixed()) {
      walk.on(new JsonPaths(shape.nodes()), this::node);
    }
    JsonWalk.Visitor adjacency = this::adjacency;
    if (shape.root().isEmpty() && shape.nodes().startsWith("nodes.")) {
      walk.on(new JsonPaths("adjacency.*"), adjacency);
    }
    walk.on(
        new JsonPaths("directed options.directed options.type " + shape.root() + "directed"),
        this::direction);
    if (copy != null) {
      walk.on(new JsonPaths("multigraph options.multigraph options.multi"), copy::multigraph);
    }
    walk.run();
    if (!hasNestedLinks && lists.stream().noneMatch(walk::found) && !walk.found(adjacency)) {
      throw into.text.error(
          0,
          "found no graph: expected \"links\", \"edges\", \"modules\", or a list of names for each name");
    }
    if (isMixed() && nextArc == 0) {
      into.warn(
          "no element has a \"source\" and a \"target\", so all were read as nodes; if the ends have other names, give --from and --to");
    }
    repeats.finish();
    ends.finish();
    tally.finish(into, "take away what calls them undirected");
    weights.finish();
    if (copy != null) {
      copy.endList();
    }
  }

  private boolean direction(JsonValue value) throws InputException {
    if (value.is(JsonToken.VALUE_FALSE) && "directed".equals(value.key)) {
      throw into.undirected(walk.line(), "set \"directed\": true");
    } else if (value.text().equals("undirected")) {
      throw into.undirected(walk.line(), "set \"type\": \"directed\"");
    }
    return true;
  }

  /** Recurses on nested nodes, whose depth is limited. */
  private boolean node(JsonValue node) throws InputException {
    int vertex = ends.declare(node);
    walk.describe(vertex, node, LABELS);
    if (shape.nested()) {
      for (JsonValue part : node.items()) {
        switch (String.valueOf(part.key)) {
          case "children" -> walk.each(part, this::node);
          case "edges" -> {
            hasNestedLinks = true;
            walk.each(part, item -> link(item, 0));
          }
          case "ports" -> {
            for (JsonValue port : part.items()) {
              ends.declarePort(port, vertex);
            }
          }
          default -> {}
        }
      }
    }
    return copy == null || copy.keeps(vertex);
  }

  private static @Nullable JsonValue end(JsonValue item, @Nullable String given, JsonPaths usual) {
    return given == null ? usual.in(item) : item.attribute(given);
  }

  private boolean link(JsonValue item, int list) throws InputException {
    findEnds(item);
    String weight = weight(item);
    if (repeats.begin(list, link, weight)) {
      nextArc = 0;
      if (copy != null) {
        copy.endList();
      }
    }
    if (link.arcCount() > Cursor.MAX_ARCS_OF_AN_EDGE) {
      throw walk.error("one edge may stand for at most 10,000,000 arcs");
    }
    int first = nextArc;
    int arcs = (int) link.arcCount();
    nextArc += arcs;
    if (!repeats.pass(link, weight)) {
      for (int i = 0; i < arcs; i++) {
        weights.describe(first + i, item);
        ends.arc(link.tail(i), link.head(i), weight, weights.lineOf(weight));
      }
      if (link.undirected == null) {
        tally.directed();
      } else {
        tally.undirected(walk.line());
      }
    }
    return copy == null || copy.link(link, first);
  }

  private void findEnds(JsonValue item) throws InputException {
    boolean isPair = item.isList() && item.size() >= 2 && item.key == null;
    JsonValue tail = isPair ? item.get(0) : end(item, into.options.from(), from);
    JsonValue head = isPair ? item.get(1) : end(item, into.options.to(), to);
    if (tail == null || head == null) {
      throw walk.error(
          "a link needs a \"source\" and a \"target\"; if they have other names, give --from and --to");
    }
    JsonValue data = item.field("data");
    link.whole = item;
    link.holder = data != null && data.items().contains(tail) ? data : item;
    link.from = tail;
    link.to = head;
    link.many = shape.nested() && tail.isList() && head.isList();
    JsonValue yes = item.field("undirected");
    JsonValue no = item.field("directed");
    link.undirected =
        yes != null && yes.is(JsonToken.VALUE_TRUE)
            ? yes
            : no != null && no.is(JsonToken.VALUE_FALSE) ? no : null;
  }

  /** In a list, the ends are followed by a weight, or perhaps a key and then the attributes. */
  private @Nullable String weight(JsonValue item) throws InputException {
    if (item.isObject()) {
      return weights.among(item, link.holder);
    }
    JsonValue last = item.get(item.size() - 1);
    if (item.size() > 2 && last.isObject() && (last.field("cut") == null || last.size() > 1)) {
      if (into.options.formatGiven() && into.options.weight() == null) {
        if (last.field("weight") != null && into.wantsWeights()) {
          into.warn(
              "the weights in the links' objects are not read; give --weight weight for them");
        }
        return null;
      }
      return weights.among(last, last);
    }
    return item.size() > 2 && (item.get(2).isName() || item.get(2).is(JsonToken.VALUE_NULL))
        ? weights.spelled(item.get(2))
        : null;
  }

  private boolean adjacency(JsonValue row) throws InputException {
    if (nextArc > 0 && adjacencyRows == 0) {
      return true;
    } else if (copy != null) {
      throw copy.cannotCopy("NetworkX's adjacency data");
    }
    for (JsonValue item : row.items()) {
      String weight = weights.among(item, item);
      weights.describe(nextArc++, item);
      ends.arcFrom(adjacencyRows, item, weight, weights.lineOf(weight));
    }
    adjacencyRows++;
    return true;
  }
}
