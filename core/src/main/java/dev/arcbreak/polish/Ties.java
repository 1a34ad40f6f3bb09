package dev.arcbreak.polish;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import java.util.Arrays;
import java.util.function.BiPredicate;

/**
 * Breaks ties towards the input's order: a cut arc trades places with an arc of the same weight
 * that lies on all of its cycles and comes later. Arcs that lead back to an earlier vertex count as
 * the latest, so that a loop starts at the vertex that its author named first. This is a courtesy
 * to the authors of small graphs, so it gives up after a few milliseconds' work.
 */
final class Ties {
  private static final long WORK_LIMIT = 500_000;

  /** A long cycle with a detour round each arc would otherwise take a search for each. */
  private static final int MAX_SEARCHES = 32;

  private final Arcs arcs;
  private final Adjacency out;
  private final int[] order;
  private final int[] rank;
  private final PathFinder paths;
  private final boolean[] descends;
  private long movingWork;

  private Ties(Arcs arcs, int[] start) {
    this.arcs = arcs;
    out = Adjacency.outOf(arcs);
    order = start.clone();
    rank = Orders.ranksOf(order);
    paths = new PathFinder(arcs, out, Adjacency.into(arcs), rank);
    descends = new boolean[order.length];
  }

  /** Tells whether the graph is so small that setting up stays within the limit. */
  static boolean suit(Arcs arcs) {
    return arcs.count() <= WORK_LIMIT;
  }

  static int[] preferLaterArcs(Arcs arcs, int[] start, BiPredicate<Integer, Integer> sameWeight) {
    Ties ties = new Ties(arcs, start);
    boolean changed = true;
    while (changed && ties.hasWorkLeft()) {
      changed = false;
      for (int arc : Orders.cutOf(arcs, ties.order)) {
        changed |= ties.hasWorkLeft() && !ties.isForward(arc) && ties.trade(arc, sameWeight);
      }
    }
    return ties.order;
  }

  private boolean hasWorkLeft() {
    return paths.work() + movingWork < WORK_LIMIT;
  }

  private boolean isForward(int arc) {
    return rank[arcs.from()[arc]] < rank[arcs.to()[arc]];
  }

  /** The arc's id, below a bit that says whether it leads back. */
  private long lateness(int arc) {
    return (arcs.from()[arc] > arcs.to()[arc] ? 1L << Integer.SIZE : 0) | arc;
  }

  /** Each cycle that avoids the latest candidate rules out all others that it avoids too. */
  private boolean trade(int arc, BiPredicate<Integer, Integer> sameWeight) {
    int[] later =
        IntList.filter(
            paths.cycleThrough(arc),
            other -> lateness(other) > lateness(arc) && sameWeight.test(arc, other));
    int[] candidates = Orders.sortedBy(later, other -> -lateness(other));
    for (int search = 0; search < MAX_SEARCHES && candidates.length > 0; search++) {
      int[] detour = paths.cycleWithout(arc, candidates[0]);
      if (detour.length == 0) {
        restore(arc, candidates[0]);
        return true;
      }
      Arrays.sort(detour);
      candidates = IntList.filter(candidates, other -> Arrays.binarySearch(detour, other) >= 0);
    }
    return false;
  }

  /**
   * Turns the arc forward, and no forward arc but {@code sacrificed} backward: the descendants of
   * its head move behind its tail.
   */
  private void restore(int arc, int sacrificed) {
    int last = rank[arcs.from()[arc]];
    int free = rank[arcs.to()[arc]];
    descends[arcs.to()[arc]] = true;
    IntList moving = new IntList();
    for (int here = free; here <= last; here++) {
      int v = order[here];
      movingWork += descends[v] ? 1 + out.degree(v) : 1;
      if (!descends[v]) {
        place(v, free++);
        continue;
      }
      moving.add(v);
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int u = out.neighbour()[slot];
        descends[u] |= here < rank[u] && rank[u] <= last && out.arc()[slot] != sacrificed;
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      place(moving.get(i), free++);
    }
  }

  private void place(int v, int where) {
    order[where] = v;
    rank[v] = where;
    descends[v] = false;
  }
}
