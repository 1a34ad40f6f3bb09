package dev.arcbreak.io.mermaid;

import dev.arcbreak.Digraph;
import dev.arcbreak.Tangles;
import dev.arcbreak.io.codec.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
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

  /** The arcs, between the places of their ends among the diagram's ids. */
  final Digraph.Builder arcs = Digraph.builder();

  private final Map<String, String> boxOf = new HashMap<>();

  /** A node belongs to the first box that mentions it, wherever it was first named. */
  void mention(String id) {
    if (!open.isEmpty() && !open.contains(id)) {
      boxOf.putIfAbsent(id, open.peek());
    }
  }

  /** A box that would lie on a cycle if its arcs were also those of the nodes in it, or null. */
  @Nullable String onHiddenCycle(List<String> ids) {
    if (boxOf.isEmpty()) {
      return null;
    }
    Digraph drawn = arcs.build();
    Set<String> left = new HashSet<>();
    Set<String> entered = new HashSet<>();
    for (int arc = 0; arc < drawn.arcCount(); arc++) {
      left.add(ids.get(drawn.from(arc)));
      entered.add(ids.get(drawn.to(arc)));
    }
    entered.removeAll(started);
    Map<List<Integer>, String> implied = new LinkedHashMap<>();
    for (int arc = 0; arc < drawn.arcCount(); arc++) {
      int tail = drawn.from(arc);
      int head = drawn.to(arc);
      crossed(ids.get(tail), ids.get(head), entered)
          .forEach(box -> implied.put(List.of(ids.indexOf(box), tail), box));
      crossed(ids.get(head), ids.get(tail), left)
          .forEach(box -> implied.put(List.of(head, ids.indexOf(box)), box));
    }
    implied.keySet().forEach(arc -> arcs.addArc(arc.get(0), arc.get(1)));
    Tangles tangles = Tangles.of(arcs.build());
    for (List<Integer> arc : implied.keySet()) {
      OptionalInt tangle = tangles.containing(arc.get(0));
      if (tangle.isPresent() && tangle.equals(tangles.containing(arc.get(1)))) {
        return implied.get(arc);
      }
    }
    return null;
  }

  /** Those of some boxes that hold one node but not the other. */
  private Stream<String> crossed(String inside, String other, Set<String> some) {
    Predicate<String> lacksOther = box -> around(other).noneMatch(box::equals);
    return around(inside).skip(1).takeWhile(lacksOther).filter(some::contains);
  }

  /** A node and its boxes. The limit stops at boxes that are said to hold each other. */
  private Stream<String> around(String id) {
    return Stream.iterate(id, box -> !box.isEmpty(), box -> boxOf.getOrDefault(box, ""))
        .limit(Cursor.MAX_DEPTH);
  }
}
