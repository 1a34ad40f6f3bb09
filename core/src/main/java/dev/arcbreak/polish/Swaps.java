package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/**
 * A walk among cuts that never goes uphill: a cut arc is restored, if need be at the price of one
 * arc that is no heavier and lies on all of its cycles. One such swap can move thousands of
 * vertices, so it reaches what a frozen anneal does not.
 */
public final class Swaps {
  private static final int WORK_PER_VISITED_ARC = 8;
  private static final int WORK_PER_TRY = 200;

  private final MovableOrder order;
  private final PathFinder paths;
  private final Rng rng;
  private int[] waiting = new int[0];
  private int next;
  private long tries;

  /** The graph must have a cycle, and no loops. */
  public Swaps(Arcs arcs, int[] order, long seed) {
    this.order = new MovableOrder(arcs, order);
    paths = this.order.newPathFinder();
    rng = new Rng(seed);
  }

  /** Does about this much more work. */
  public void advance(long work, Workers workers) {
    long limit = work() + work;
    while (work() < limit && !workers.shouldStop()) {
      if (next == waiting.length) {
        waiting = Orders.backwardArcs(order.arcs(), order.rank());
        rng.shuffle(waiting);
        next = 0;
      }
      int arc = waiting[next++];
      tries++;
      if (order.isCut(arc)) {
        swap(arc);
      }
    }
  }

  public int[] order() {
    return order.order().clone();
  }

  private long work() {
    return WORK_PER_VISITED_ARC * (paths.work() + order.work()) + WORK_PER_TRY * tries;
  }

  private void swap(int arc) {
    int[] candidates = paths.cycleThrough(arc);
    if (candidates.length == 0) {
      order.restore(arc, PathFinder.NONE);
      return;
    }
    rng.shuffle(candidates);
    Arcs arcs = order.arcs();
    int count = 0;
    for (int other : candidates) {
      if (other != arc && arcs.weight(other) <= arcs.weight(arc)) {
        // The lightest goes first, since it would gain the most.
        boolean lightest = count > 0 && arcs.weight(other) < arcs.weight(candidates[0]);
        candidates[count++] = lightest ? candidates[0] : other;
        candidates[0] = lightest ? other : candidates[0];
      }
    }
    int other = Bottleneck.among(candidates, count, arc, paths);
    if (other != PathFinder.NONE) {
      order.restore(arc, other);
    }
  }
}
