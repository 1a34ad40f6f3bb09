package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Breaks ties towards the input's order: a cut arc trades places with an arc of the same weight
 * that lies on all of its cycles and comes later. Arcs that lead back to an earlier vertex count as
 * the latest, so that a loop starts at the vertex that its author named first. This is a courtesy
 * to the authors of small graphs, so it gives up after a few milliseconds' work.
 */
final class Ties {
  private static final long WORK_LIMIT = 500_000;

  private Ties() {}

  /** Tells whether the graph is so small that setting up stays within the limit. */
  static boolean suit(Arcs arcs) {
    return arcs.count() <= WORK_LIMIT;
  }

  static int[] preferLaterArcs(Arcs arcs, int[] start, Polish.SameWeight sameWeight) {
    MovableOrder order = new MovableOrder(arcs, start);
    PathFinder paths = order.newPathFinder();
    boolean changed = true;
    while (changed && paths.work() + order.work() < WORK_LIMIT) {
      changed = false;
      for (int arc : Orders.backwardArcs(order.arcs(), order.rank())) {
        if (paths.work() + order.work() < WORK_LIMIT && order.isCut(arc)) {
          changed |= trade(order, paths, arc, other -> sameWeight.test(arc, other));
        }
      }
    }
    return order.order();
  }

  private static boolean trade(MovableOrder order, PathFinder paths, int arc, IntPredicate equal) {
    int[] cycle = paths.cycleThrough(arc);
    Arcs arcs = order.arcs();
    long[] later = new long[cycle.length];
    int count = 0;
    for (int candidate : cycle) {
      if (lateness(arcs, candidate) > lateness(arcs, arc) && equal.test(candidate)) {
        later[count++] = lateness(arcs, candidate);
      }
    }
    Arrays.sort(later, 0, count);
    int[] latestFirst = new int[count];
    for (int i = 0; i < count; i++) {
      latestFirst[i] = (int) later[count - 1 - i];
    }
    int other = Bottleneck.among(latestFirst, count, arc, paths);
    if (other != PathFinder.NONE) {
      order.restore(arc, other);
    }
    return other != PathFinder.NONE;
  }

  /** The arc's id, below a bit that says whether it leads back. */
  private static long lateness(Arcs arcs, int arc) {
    return (arcs.from()[arc] > arcs.to()[arc] ? 1L << Integer.SIZE : 0) | arc;
  }
}
