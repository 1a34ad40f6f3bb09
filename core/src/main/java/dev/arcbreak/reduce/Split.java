package dev.arcbreak.reduce;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;

/**
 * Drops the arcs between strong components, and the vertices that are left without arcs. The
 * vertices of each remaining component get consecutive numbers.
 */
final class Split implements Step {
  private static final int DROPPED = -1;

  private final int[] componentOf;
  private final Groups members;
  private final int[] newId;
  private final int[] oldId;
  private final int[] borders;

  private Split(StrongComponents components) {
    componentOf = components.of();
    members = Groups.of(components.count(), componentOf);
    newId = new int[componentOf.length];
    IntList remaining = new IntList();
    IntList starts = new IntList();
    starts.add(0);
    for (int component = 0; component < components.count(); component++) {
      int first = members.start()[component];
      if (members.size(component) == 1) {
        newId[members.item()[first]] = DROPPED;
        continue;
      }
      for (int slot = first; slot < first + members.size(component); slot++) {
        newId[members.item()[slot]] = remaining.size();
        remaining.add(members.item()[slot]);
      }
      starts.add(remaining.size());
    }
    oldId = remaining.toArray();
    borders = starts.toArray();
  }

  /** The graph must have no loops. */
  static Outcome apply(Arcs arcs) {
    Adjacency out = Adjacency.outOf(arcs);
    Split split = new Split(StrongComponents.find(out));
    int[] ids = split.innerArcs(out);
    Arcs inner = arcs.select(ids);
    for (int arc = 0; arc < ids.length; arc++) {
      inner.from()[arc] = split.newId[inner.from()[arc]];
      inner.to()[arc] = split.newId[inner.to()[arc]];
    }
    Arcs smaller = inner.onVertices(split.oldId.length);
    return new Outcome(
        split,
        smaller,
        0,
        (cycles, denominator, sizeLimit) -> {
          Cycles lifted = new Cycles();
          lifted.addAll(cycles, ids);
          return lifted;
        });
  }

  /** Sorted by their new tail, so that each component's arcs are consecutive too. */
  private int[] innerArcs(Adjacency out) {
    IntList inner = new IntList();
    for (int v : oldId) {
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        if (componentOf[out.neighbour()[slot]] == componentOf[v]) {
          inner.add(out.arc()[slot]);
        }
      }
    }
    return inner.toArray();
  }

  /** The first vertex of each remaining component, and then the number of vertices. */
  int[] borders() {
    return borders;
  }

  @Override
  public int[] lift(int[] order) {
    int[] lifted = members.item().clone();
    int[] next = members.start().clone();
    for (int v : order) {
      lifted[next[componentOf[oldId[v]]]++] = oldId[v];
    }
    return lifted;
  }

  @Override
  public int[] project(int[] order) {
    return Orders.translate(order, newId, oldId.length);
  }
}
