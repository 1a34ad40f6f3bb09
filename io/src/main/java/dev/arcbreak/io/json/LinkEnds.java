package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a node-link file, and the arcs between them. A number at a link's end may be a
 * node's name or, as in D3, its place in the list; where only the whole file can tell, the ends get
 * numbers of their own until then.
 */
final class LinkEnds {
  /** The nodes inside its owner are the vertices from the next to the last. */
  private record Port(String id, int owner, int last) {}

  /** Joins a node and its port where a link names both. */
  private static final String AT = "\0";

  int nodes;
  private final JsonWalk walk;
  private final Collector into;
  private final JsonPaths ids;

  /** Whether nodes and links alternate, so that an end may name a node that is yet to come. */
  private final boolean interleaved;

  /** ELK's ends may be ports, or nodes with a port beside each. */
  private final boolean hasPorts;

  private final List<int[]> elkArcs = new ArrayList<>();
  private final NameTable waitingEnds = new NameTable();
  private final Map<String, Port> ports = new HashMap<>();
  private boolean someNamesAreNumbers;
  private boolean namesArePlaces = true;
  private boolean hasIds;
  private boolean endsAreNumbers = true;

  LinkEnds(JsonWalk walk, JsonPaths ids, boolean hasPorts, boolean isMixed) {
    this.walk = walk;
    this.ids = ids;
    this.hasPorts = hasPorts;
    interleaved = hasPorts || isMixed;
    into = walk.into;
  }

  int declare(JsonValue node) throws InputException {
    String name = node.key == null ? nameOf(checked(node)) : node.key;
    long number = Decimals.wholeNumber(name.startsWith("-") ? name.substring(1) : name);
    someNamesAreNumbers |= number >= 0;
    namesArePlaces = namesArePlaces && name.equals(Integer.toString(nodes));
    hasIds |= !node.isObject() || node.field("name") == null || node.field("id") != null;
    if (into.names.intern(name) != nodes) {
      throw walk.error("two nodes are called {}; give each an \"id\" of its own", name);
    }
    return nodes++;
  }

  /** Takes a node's ports, once the nodes inside it have been declared. */
  void declarePorts(JsonValue node, int vertex) {
    for (JsonValue item : node.itemsOf("ports")) {
      Port port = new Port(nameOf(item), vertex, nodes - 1);
      ports.put(port.id, port);
      ports.put(into.names.get(vertex) + AT + port.id, port);
    }
  }

  /** NetworkX writes a tuple that names a node as a list. */
  private String nameOf(JsonValue node) {
    JsonValue id = node.isObject() ? node.field("id") : node;
    if (id != null && id.isList()) {
      return id.items().stream().map(this::nameOf).collect(Collectors.joining(", ", "(", ")"));
    }
    JsonValue name = node.isObject() ? ids.nameIn(node) : node;
    return name == null ? Integer.toString(nodes) : name.text();
  }

  void arc(Link link, int index, @Nullable String weight, long line) throws InputException {
    endsAreNumbers &= link.from.isWhole() && link.to.isWhole();
    boolean isUnclear = endsAreNumbers && someNamesAreNumbers && !namesArePlaces;
    if (waitingEnds.isEmpty()
        && (into.arcCount() > 0 || !(nodes == 0 || interleaved || isUnclear))) {
      into.arc(vertex(link.tail(index)), vertex(link.head(index)), weight, line);
      return;
    }
    int from =
        intern(link.tail(index), hasPorts ? link.whole.textOf("sourcePort") : null, waitingEnds);
    int to =
        intern(link.head(index), hasPorts ? link.whole.textOf("targetPort") : null, waitingEnds);
    into.arc(from, to, weight, line);
    if (hasPorts) {
      elkArcs.add(new int[] {from, to});
    }
  }

  private int intern(JsonValue end, @Nullable String port, NameTable names) throws InputException {
    if (end.isName() && port == null) {
      return end.intern(names);
    }
    return names.intern(nameOf(checked(end)) + (port == null ? "" : AT + port));
  }

  private JsonValue checked(JsonValue node) throws InputException {
    if (!node.isName() && !node.isNested()) {
      throw walk.error("expected the name of a node but found " + node.text() + "; correct it");
    }
    return node;
  }

  int vertex(JsonValue end) throws InputException {
    return end.isWhole() && !someNamesAreNumbers
        ? place(end.text(), true)
        : intern(end, null, into.names);
  }

  private int place(String number, boolean isCurrent) throws InputException {
    if (!isPlace(number)) {
      String cause = "a link names node number %s, but there are only %d, counted from 0";
      throw into.text.error(isCurrent ? walk.json.line() : 0, cause.formatted(number, nodes));
    }
    return Integer.parseInt(number);
  }

  private boolean isPlace(String number) {
    long place = Decimals.wholeNumber(number);
    return place >= 0 && place < nodes;
  }

  void finish() throws InputException {
    boolean byPlace = nodes > 0 && endsAreNumbers && !interleaved && goByPlace();
    int[] vertexOf = new int[waitingEnds.size()];
    for (int end = 0; end < vertexOf.length; end++) {
      String name = waitingEnds.get(end);
      Port port = ports.isEmpty() || into.names.contains(name) ? null : ports.get(name);
      String node = hasPorts ? name.split(AT, -1)[0] : name;
      vertexOf[end] =
          byPlace ? place(name, false) : port == null ? into.names.intern(node) : port.owner;
    }
    if (nodes > 0 && into.names.size() > nodes) {
      String first = InputException.quote(into.names.get(nodes));
      into.note("links name vertices that the nodes lack, such as " + first);
    }
    int[] owners = vertexOf.clone();
    for (int[] arc : elkArcs) {
      passThrough(arc[0], owners[arc[1]], vertexOf);
      passThrough(arc[1], owners[arc[0]], vertexOf);
    }
    into.renumber(vertexOf);
  }

  /** A port counts as its node, unless it only leads to or from a node inside that one. */
  private void passThrough(int end, int other, int[] vertexOf) {
    Port port = ports.get(waitingEnds.get(end));
    if (port != null && other > port.owner && other <= port.last && !into.reading.verbatim()) {
      vertexOf[end] = into.names.intern(port.id);
    }
  }

  private boolean goByPlace() throws InputException {
    if (!someNamesAreNumbers || namesArePlaces || !waitingEnds.stream().allMatch(this::isPlace)) {
      return !someNamesAreNumbers;
    } else if (!into.names.containsAll(waitingEnds)) {
      into.note("links name nodes by their places in the list");
      return true;
    } else if (!hasIds && !waitingEnds.isEmpty() && !into.reading.verbatim()) {
      throw into.text.ask(
          "the numbers in the links may be the nodes' names or their places in the list; for places, give each node its place as \"id\"",
          Choice.verbatim("names"));
    }
    return false;
  }
}
