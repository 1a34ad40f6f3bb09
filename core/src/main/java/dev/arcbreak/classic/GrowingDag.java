package dev.arcbreak.classic;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;

/** An acyclic graph that takes back missing arcs, and keeps a topological order as it does. */
final class GrowingDag {
  private final Arcs arcs;
  private final ArcLists out;
  private final ArcLists in;
  private final Sequence sequence;
  private final Search search;

  /** Starts with all arcs but the missing ones; they must point forward in the order. */
  GrowingDag(Arcs arcs, int[] missing, int[] order) {
    this.arcs = arcs;
    out = new ArcLists(Adjacency.outOf(arcs));
    in = new ArcLists(Adjacency.into(arcs));
    for (int arc : missing) {
      out.remove(arcs.from()[arc], arc);
      in.remove(arcs.to()[arc], arc);
    }
    sequence = Sequence.of(order);
    search = new Search(out, in, sequence);
  }

  /** A topological order of what a feedback arc set leaves. */
  static int[] orderWithout(Arcs arcs, int[] cut) {
    boolean[] isCut = new boolean[arcs.count()];
    for (int arc : cut) {
      isCut[arc] = true;
    }
    int[] rest = new int[arcs.count() - cut.length];
    for (int arc = 0, filled = 0; arc < isCut.length; arc++) {
      if (!isCut[arc]) {
        rest[filled++] = arc;
      }
    }
    StrongComponents components = StrongComponents.find(Adjacency.outOf(arcs.select(rest)));
    if (components.count() < arcs.vertexCount()) {
      throw new IllegalStateException("the cut leaves a cycle");
    }
    return Orders.ranksOf(components.of());
  }

  int[] order() {
    return sequence.toArray();
  }

  boolean pointsForward(int arc) {
    return sequence.label(arcs.from()[arc]) < sequence.label(arcs.to()[arc]);
  }

  /** Adds a missing arc unless it closes a cycle, and tells whether it did. */
  boolean tryAdd(int arc) {
    int tail = arcs.from()[arc];
    int head = arcs.to()[arc];
    if (!pointsForward(arc)) {
      if (search.finds(head, tail)) {
        return false;
      }
      // All that the exhausted side reached can pass the arc's other end together.
      if (search.ahead.isExhausted()) {
        move(search.ahead, tail);
      } else {
        move(search.behind, sequence.before(head));
      }
    }
    out.add(tail, arc, head);
    in.add(head, arc, tail);
    return true;
  }

  private void move(Search.Side side, int anchor) {
    sequence.sort(side.reached, side.count);
    int last = anchor;
    for (int i = 0; i < side.count; i++) {
      sequence.remove(side.reached[i]);
      sequence.insertAfter(last, side.reached[i]);
      last = side.reached[i];
    }
  }
}
