package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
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

  private final JsonWalk walk;
  private final Collector into;
  private final JsonPaths ids;

  /** Whether nodes and links alternate, so that an end may name a node that is yet to come. */
  private final boolean interleaved;

  private final PendingArcs waiting = new PendingArcs();
  private final NameTable waitingEnds = new NameTable();
  private final Map<String, Port> ports = new HashMap<>();
  private int nodes;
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
    someNamesAreNumbers |=
        Decimals.wholeNumber(name.startsWith("-") ? name.substring(1) : name) >= 0;
    namesArePlaces &= name.equals(Integer.toString(nodes));
    hasIds |= !node.isObject() || node.field("name") == null || node.field("id") != null;
    if (into.names.intern(name) != nodes) {
      throw walk.error("two nodes are called {}; give each an \"id\" of its own", name);
    }
    return nodes++;
  }

  /** Takes a node's ports, once the nodes inside it have been declared. */
  void declarePorts(@Nullable JsonValue list, int vertex) throws InputException {
    for (JsonValue port : list == null ? List.<JsonValue>of() : list.items()) {
      Port declared = new Port(nameOf(port), vertex, nodes - 1);
      ports.put(declared.id, declared);
      ports.put(into.names.get(vertex) + AT + declared.id, declared);
    }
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
    } else if (node.isObject()) {
      JsonValue name = ids.nameIn(node);
      return name == null ? Integer.toString(nodes) : name.text();
    } else if (!node.isName()) {
      throw walk.error("expected the name of a node but found " + node.text() + "; correct it");
    }
    return node.text();
  }

  void arc(JsonValue from, JsonValue to, @Nullable String weight, long line) throws InputException {
    boolean numbers = from.is(JsonToken.VALUE_NUMBER_INT) && to.is(JsonToken.VALUE_NUMBER_INT);
    endsAreNumbers &= numbers;
    if (nodes == 0
        || interleaved
        || waiting.size() > 0
        || (endsAreNumbers && someNamesAreNumbers && !namesArePlaces)) {
      waiting.add(intern(from, waitingEnds), intern(to, waitingEnds), weight, line);
    } else {
      into.arc(vertex(from), vertex(to), weight, line);
    }
  }

  /** An arc of ELK, whose ends may be ports, or nodes with a port beside each. */
  void arc(Link link, int index, @Nullable String weight, long line) throws InputException {
    waiting.add(
        end(link.tail(index), link.whole().textOf("sourcePort")),
        end(link.head(index), link.whole().textOf("targetPort")),
        weight,
        line);
  }

  private int end(JsonValue node, @Nullable String port) throws InputException {
    return waitingEnds.intern(nameOf(node) + (port == null ? "" : AT + port));
  }

  /** An arc from the node at a place in the list, as NetworkX's adjacency data has it. */
  void arcFrom(int place, JsonValue to, @Nullable String weight, long line) throws InputException {
    if (place >= nodes || waiting.size() > 0) {
      throw walk.error("\"adjacency\" needs a list of \"nodes\" of the same length before it");
    }
    into.arc(place, intern(to, into.names), weight, line);
  }

  private int intern(JsonValue end, NameTable names) throws InputException {
    return end.isName() ? end.intern(names) : names.intern(nameOf(end));
  }

  private int vertex(JsonValue end) throws InputException {
    return end.is(JsonToken.VALUE_NUMBER_INT) && !someNamesAreNumbers
        ? place(end.text(), true)
        : intern(end, into.names);
  }

  private int place(String number, boolean isCurrent) throws InputException {
    if (!isPlace(number)) {
      String cause = "a link names node number %s, but there are only %d, counted from 0";
      throw into.error(isCurrent ? walk.line() : 0, cause.formatted(number, nodes));
    }
    return (int) Decimals.wholeNumber(number);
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
      Port port = into.names.contains(name) ? null : ports.get(name);
      vertexOf[end] =
          byPlace
              ? place(name, false)
              : port == null
                  ? into.names.intern(!interleaved ? name : name.split(AT, -1)[0])
                  : port.owner;
    }
    if (nodes > 0 && into.names.size() > nodes) {
      into.note(
          "links name vertices that the nodes lack, such as "
              + InputException.quote(into.names.get(nodes)));
    }
    int[] owners = vertexOf.clone();
    for (int i = 0; i < waiting.size() && !ports.isEmpty(); i++) {
      passThrough(waiting.from(i), owners[waiting.to(i)], vertexOf);
      passThrough(waiting.to(i), owners[waiting.from(i)], vertexOf);
    }
    waiting.addTo(into, end -> vertexOf[end]);
  }

  /** A port counts as its node, unless it only leads to or from a node inside that one. */
  private void passThrough(int end, int other, int[] vertexOf) {
    Port port = ports.get(waitingEnds.get(end));
    if (port != null && other > port.owner && other <= port.last && !into.reading.verbatim()) {
      vertexOf[end] = into.names.intern(port.id);
    }
  }

  private boolean goByPlace() throws InputException {
    if (!someNamesAreNumbers) {
      return true;
    } else if (namesArePlaces || !waitingEnds.stream().allMatch(this::isPlace)) {
      return false;
    } else if (!waitingEnds.stream().allMatch(into.names::contains)) {
      into.note("links name nodes by their places in the list");
      return true;
    } else if (!hasIds && !waitingEnds.isEmpty() && !into.reading.verbatim()) {
      throw into.ask(
          0,
          "the numbers in the links may be the nodes' names or their places in the list; for places, give each node its place as \"id\"",
          Question.Choice.of("names", "verbatim", "true"));
    }
    return false;
  }
}
