package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;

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

  /**
   * The graph must have no loops. The result is sorted by tail, so that each component's arcs are
   * consecutive too.
   */
  static Outcome apply(Arcs arcs, Workers workers) {
    Split split = new Split(StrongComponents.find(arcs, workers));
    int count = split.oldId.length;
    int[] tails = new int[arcs.count()];
    int[] heads = new int[arcs.count()];
    workers.runRanges(tails.length, (first, end) -> split.renumber(arcs, first, end, tails, heads));
    return new Outcome(
        split,
        ArcGroups.of(arcs, count, tails, heads, workers).asOutArcs(workers),
        0,
        (cycles, denominator, sizeLimit) -> {
          Cycles lifted = new Cycles();
          lifted.addAll(cycles, Groups.of(count, tails).item());
          return lifted;
        });
  }

  /** An arc between two components gets {@link #DROPPED} for its tail. */
  private void renumber(Arcs arcs, int first, int end, int[] tails, int[] heads) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    // One lookup for each end is enough where only one component remains.
    boolean several = borders.length > 2;
    for (int arc = first; arc < end; arc++) {
      heads[arc] = newId[to[arc]];
      tails[arc] = newId[from[arc]] | heads[arc] >> 31;
      if (several) {
        tails[arc] |= (componentOf[from[arc]] - componentOf[to[arc]]) >> 31;
      }
    }
  }

  /** The first vertex of each remaining component, and then the number of vertices. */
  int[] borders() {
    return borders;
  }

  @Override
  public int[] lift(int[] order) {
    int[] lifted = members.item().clone();
    int[] next = members.start().clone();
    int[] vertices = Orders.pick(oldId, order);
    int[] components = Orders.pick(componentOf, vertices);
    for (int i = 0; i < vertices.length; i++) {
      lifted[next[components[i]]++] = vertices[i];
    }
    return lifted;
  }

  @Override
  public int[] project(int[] order) {
    return Orders.translate(order, newId, oldId.length);
  }
}
