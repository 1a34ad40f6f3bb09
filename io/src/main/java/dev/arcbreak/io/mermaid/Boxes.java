package dev.arcbreak.io.mermaid;

import dev.arcbreak.Digraph;
import dev.arcbreak.Tangles;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.text.NameTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The subgraphs or composite states of a diagram. A link to a box ends at a vertex of its own,
 * which is right unless a cycle runs through both the box and a node in it.
 */
final class Boxes {
  /** The boxes round the current statement, the innermost first. */
  final Deque<String> open = new ArrayDeque<>();

  /** The composite states that say where a transition to them goes on. */
  final Set<String> started = new HashSet<>();

  private final Map<String, String> boxOf = new HashMap<>();
  private final List<List<String>> arcs = new ArrayList<>();

  /** A node belongs to the first box that mentions it, wherever it was first named. */
  void mention(String id) {
    if (!open.isEmpty() && !open.contains(id)) {
      boxOf.putIfAbsent(id, open.peek());
    }
  }

  void arc(String tail, String head) {
    arcs.add(List.of(tail, head));
  }

  /** A box that would lie on a cycle if its arcs were also those of the nodes in it, or null. */
  @Nullable String onHiddenCycle() {
    if (boxOf.isEmpty()) {
      return null;
    }
    Set<String> left = arcs.stream().map(arc -> arc.get(0)).collect(Collectors.toSet());
    Set<String> entered = arcs.stream().map(arc -> arc.get(1)).collect(Collectors.toSet());
    entered.removeAll(started);
    Map<List<String>, String> implied = new LinkedHashMap<>();
    for (List<String> arc : arcs) {
      crossed(arc.get(0), arc.get(1))
          .filter(entered::contains)
          .forEach(box -> implied.put(List.of(box, arc.get(0)), box));
      crossed(arc.get(1), arc.get(0))
          .filter(left::contains)
          .forEach(box -> implied.put(List.of(arc.get(1), box), box));
    }
    NameTable ids = new NameTable();
    Digraph.Builder graph = Digraph.builder();
    Stream.concat(arcs.stream(), implied.keySet().stream())
        .forEach(arc -> graph.addArc(ids.intern(arc.get(0)), ids.intern(arc.get(1))));
    Tangles tangles = Tangles.of(graph.build());
    for (Map.Entry<List<String>, String> arc : implied.entrySet()) {
      OptionalInt tangle = tangles.containing(ids.indexOf(arc.getKey().get(0)));
      if (tangle.isPresent()
          && tangle.equals(tangles.containing(ids.indexOf(arc.getKey().get(1))))) {
        return arc.getValue();
      }
    }
    return null;
  }

  /** The boxes that hold one node but not the other. */
  private Stream<String> crossed(String inside, String other) {
    return around(inside).skip(1).takeWhile(box -> around(other).noneMatch(box::equals));
  }

  /** A node and its boxes. The limit stops at boxes that are said to hold each other. */
  private Stream<String> around(String id) {
    return Stream.iterate(id, box -> !box.isEmpty(), box -> boxOf.getOrDefault(box, ""))
        .limit(Cursor.MAX_DEPTH);
  }
}
