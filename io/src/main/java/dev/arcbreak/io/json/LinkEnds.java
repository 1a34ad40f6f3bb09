package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a node-link file, and the arcs between them. A number at a link's end may be a
 * node's name or, as in D3, its place in the list; where only the whole file can tell, arcs wait.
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

  private final PendingArcs waiting = new PendingArcs();
  private final NameTable waitingEnds = new NameTable();
  private final Map<String, Port> ports = new HashMap<>();
  private boolean someNamesAreNumbers;
  private boolean namesArePlaces = true;
  private boolean hasIds;
  private boolean endsAreNumbers = true;

  LinkEnds(JsonWalk walk, JsonPaths ids, boolean interleaved) {
    this.walk = walk;
    this.ids = ids;
    this.interleaved = interleaved;
    into = walk.into;
  }

  int declare(JsonValue node) throws InputException {
    String name = node.key == null ? nameOf(node) : node.key;
    long number = Decimals.wholeNumber(name.startsWith("-") ? name.substring(1) : name);
    someNamesAreNumbers |= number >= 0;
    namesArePlaces = namesArePlaces && name.equals(Integer.toString(nodes));
    hasIds |= !node.isObject() || node.field("name") == null || node.field("id") != null;
    if (into.names.intern(name) != nodes) {
      throw walk.error("two nodes are called {}; give each an \"id\" of its own", name);
    }
    return nodes++;
  }

  /** Takes a node's port, once the nodes inside it have been declared. */
  void declarePort(JsonValue port, int vertex) throws InputException {
    Port declared = new Port(nameOf(port), vertex, nodes - 1);
    ports.put(declared.id, declared);
    ports.put(into.names.get(vertex) + AT + declared.id, declared);
  }

  private String nameOf(JsonValue node) throws InputException {
    JsonValue id = node.isObject() ? node.field("id") : node;
    if (id != null && id.isList()) {
      // NetworkX writes a tuple that names a node as a list.
      List<String> parts = new ArrayList<>();
      for (JsonValue part : id.items()) {
        parts.add(nameOf(part));
      }
      return "(" + String.join(", ", parts) + ")";
    } else if (!node.isObject() && !node.isName()) {
      throw walk.error("expected the name of a node but found " + node.text() + "; correct it");
    }
    JsonValue name = node.isObject() ? ids.nameIn(node) : node;
    return name == null ? Integer.toString(nodes) : name.text();
  }

  void arc(JsonValue from, JsonValue to, @Nullable String weight, long line) throws InputException {
    endsAreNumbers &= from.isWhole() && to.isWhole();
    boolean isUnclear = endsAreNumbers && someNamesAreNumbers && !namesArePlaces;
    if (nodes == 0 || interleaved || isUnclear || waiting.size() > 0) {
      waiting.add(intern(from, waitingEnds), intern(to, waitingEnds), weight, line);
    } else {
      into.arc(vertex(from, line), vertex(to, line), weight, line);
    }
  }

  /** An arc of ELK, whose ends may be ports, or nodes with a port beside each. */
  void arc(Link link, int index, @Nullable String weight, long line) throws InputException {
    int from = end(link.tail(index), link.whole().textOf("sourcePort"));
    waiting.add(from, end(link.head(index), link.whole().textOf("targetPort")), weight, line);
  }

  private int end(JsonValue node, @Nullable String port) throws InputException {
    return waitingEnds.intern(nameOf(node) + (port == null ? "" : AT + port));
  }

  private int intern(JsonValue end, NameTable names) throws InputException {
    return end.isName() ? end.intern(names) : names.intern(nameOf(end));
  }

  int vertex(JsonValue end, long line) throws InputException {
    return end.isWhole() && !someNamesAreNumbers
        ? place(end.text(), line)
        : intern(end, into.names);
  }

  private int place(String number, long line) throws InputException {
    if (!isPlace(number)) {
      String cause = "a link names node number %s, but there are only %d, counted from 0";
      throw into.error(line, cause.formatted(number, nodes));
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
      String node = interleaved ? name.split(AT, -1)[0] : name;
      vertexOf[end] =
          byPlace ? place(name, 0) : port == null ? into.names.intern(node) : port.owner;
    }
    if (nodes > 0 && into.names.size() > nodes) {
      String first = InputException.quote(into.names.get(nodes));
      into.note("links name vertices that the nodes lack, such as " + first);
    }
    int[] owners = vertexOf.clone();
    for (int i = 0; i < waiting.size() && !ports.isEmpty() && !into.reading.verbatim(); i++) {
      passThrough(waiting.from(i), owners[waiting.to(i)], vertexOf);
      passThrough(waiting.to(i), owners[waiting.from(i)], vertexOf);
    }
    waiting.addTo(into, end -> vertexOf[end]);
  }

  /** A port counts as its node, unless it only leads to or from a node inside that one. */
  private void passThrough(int end, int other, int[] vertexOf) {
    Port port = ports.get(waitingEnds.get(end));
    if (port != null && other > port.owner && other <= port.last) {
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
      throw into.ask(
          0,
          "the numbers in the links may be the nodes' names or their places in the list; for places, give each node its place as \"id\"",
          Choice.of("names", "verbatim", "true"));
    }
    return false;
  }
}
