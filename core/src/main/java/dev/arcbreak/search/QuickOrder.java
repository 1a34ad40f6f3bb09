package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/** The first good order of a component, in a few linear passes. */
public final class QuickOrder {
  private static final int LEVELS = 1024;
  private static final int STEPS = 4;

  /** From this many arcs each step takes long, and the later ones gain little. */
  private static final int HUGE = 2_000_000;

  private static final int STEPS_WHEN_HUGE = 2;
  private static final int SWEEPS_PER_STEP = 2;

  private QuickOrder() {}

  /** Sorts the vertices by the share of their arcs' weight that comes in. */
  public static int[] byInShare(Arcs arcs, Workers workers) {
    long[][] sums = new long[2][];
    workers
        .forWork(arcs.count())
        .run(2, side -> sums[side] = weightAt(side == 0 ? arcs.to() : arcs.from(), arcs));
    long[] in = sums[0];
    long[] out = sums[1];
    int levels = Math.min(LEVELS, 4 * in.length);
    int[] level = new int[in.length];
    for (int v = 0; v < level.length; v++) {
      level[v] = (int) ((double) in[v] / (double) (in[v] + out[v]) * (levels - 1));
    }
    return Groups.of(levels, level).item();
  }

  private static long[] weightAt(int[] end, Arcs arcs) {
    long[] sum = new long[arcs.vertexCount()];
    for (int arc = 0; arc < end.length; arc++) {
      sum[end[arc]] += arcs.weight(arc);
    }
    return sum;
  }

  /**
   * Improves an order by moves that never raise its cost, with the same result on any number of
   * threads. The graph must have no loops.
   */
  public static int[] descend(Arcs arcs, int[] order, long seed, Workers workers) {
    int steps = arcs.count() > HUGE ? STEPS_WHEN_HUGE : STEPS;
    Placement placement = Placement.of(arcs, order, workers);
    Rng rng = new Rng(seed);
    int[] improved = order;
    for (int step = 0; step < steps && !workers.shouldStop(); step++) {
      // Vertices that all lean one way make room for each other.
      boolean early = step % 2 == 0;
      for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
        new SharedSweep(placement, early, rng.nextLong()).run(workers);
      }
      improved = new DepthFirstOrder(placement, early).find(rng.nextLong(), workers);
      placement.spaceEvenly(improved);
    }
    return improved;
  }
}
