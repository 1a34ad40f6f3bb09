package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a fractional cut into an order. It cuts the arcs with the largest shares, splits what is
 * left into strong components, and goes on inside those with ever smaller shares. Where the bound
 * is nearly tight, this finds a global layout that annealing would take minutes to reach.
 */
public final class Rounding {
  /** About what one rounding and the descent after it cost. */
  public static final long WORK_PER_ARC = 500;

  private static final double FIRST_THRESHOLD = 0.9;
  private static final double LAST_THRESHOLD = 0.02;
  private static final double THRESHOLD_FACTOR = 0.8;

  private static final int SETTLING_STEPS = 3;

  private Rounding() {}

  /**
   * The vertices of a component that never splits keep their given order.
   *
   * @param shareOfArc from 0 to 1
   */
  public static int[] of(Arcs arcs, IntToDoubleFunction shareOfArc, int[] given, Workers workers) {
    double[] shares = new double[arcs.count()];
    Arrays.setAll(shares, shareOfArc);
    int[] order = given;
    // Each component fills one stretch of the order. Only the arcs inside those are still in play.
    int[] stretchOf = new int[order.length];
    int[] inside = Orders.identity(arcs.count());
    for (double limit = FIRST_THRESHOLD; limit > LAST_THRESHOLD; limit *= THRESHOLD_FACTOR) {
      double threshold = limit;
      int[] uncut = IntList.filter(inside, arc -> shares[arc] < threshold);
      if (uncut.length < inside.length && !workers.shouldStop()) {
        Arcs left = arcs.select(uncut);
        StrongComponents components = StrongComponents.find(left, workers);
        int[] componentOf = components.of();
        order = Groups.inOrder(order.length, componentOf, order).item();
        order = Groups.inOrder(order.length, stretchOf, order).item();
        for (int place = 0, stretch = 0; place < order.length; place++) {
          stretch +=
              place > 0 && componentOf[order[place]] != componentOf[order[place - 1]] ? 1 : 0;
          stretchOf[order[place]] = stretch;
        }
        inside = Orders.pick(uncut, components.innerArcs(left));
      }
    }
    return order;
  }

  /** Makes the moves and drags that cost nothing or gain, which a rounding leaves plenty of. */
  public static int[] settle(Arcs arcs, int[] order, long seed, Workers workers) {
    Annealer annealer = new Annealer(Neighbours.of(arcs), order, new MoveShares(), new Rng(seed));
    for (int step = 0; step < SETTLING_STEPS && !workers.shouldStop(); step++) {
      annealer.step(0, Long.MAX_VALUE, workers);
    }
    return annealer.order();
  }
}
