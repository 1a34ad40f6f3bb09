package dev.arcbreak.polish;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Breaks ties towards the input's order: a cut arc trades places with a later arc of the same
 * weight that lies on all of its cycles. This is a courtesy to the authors of small graphs, so it
 * gives up after a few milliseconds' work.
 */
final class Ties {
  private static final long WORK_LIMIT = 500_000;

  private Ties() {}

  static void preferLaterArcs(MovableOrder order, Polish.SameWeight sameWeight) {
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
  }

  private static boolean trade(MovableOrder order, PathFinder paths, int arc, IntPredicate equal) {
    int[] cycle = paths.cycleThrough(arc);
    Arrays.sort(cycle);
    int[] latestFirst = new int[cycle.length];
    int count = 0;
    for (int i = cycle.length - 1; i >= 0 && cycle[i] > arc; i--) {
      if (equal.test(cycle[i])) {
        latestFirst[count++] = cycle[i];
      }
    }
    int other = Bottleneck.among(latestFirst, count, arc, paths);
    if (other != PathFinder.NONE) {
      order.restore(arc, other);
    }
    return other != PathFinder.NONE;
  }
}
