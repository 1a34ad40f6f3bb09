package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/** The first good order of a component, in a few linear passes. */
public final class QuickOrder {
  private static final int LEVELS = 1024;
  private static final int STEPS = 4;

  /** From this many arcs each step takes seconds, and the later ones gain little. */
  private static final int HUGE = 2_000_000;

  private static final int STEPS_WHEN_HUGE = 2;
  private static final int SWEEPS_PER_STEP = 2;

  private QuickOrder() {}

  /** Sorts the vertices by the share of their arcs' weight that comes in. */
  public static int[] byInShare(Arcs arcs) {
    long[] in = new long[arcs.vertexCount()];
    long[] out = new long[arcs.vertexCount()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      out[arcs.from()[arc]] += arcs.weight(arc);
      in[arcs.to()[arc]] += arcs.weight(arc);
    }
    int levels = Math.min(LEVELS, 4 * in.length);
    int[] level = new int[in.length];
    for (int v = 0; v < level.length; v++) {
      level[v] = (int) ((double) in[v] / (double) (in[v] + out[v]) * (levels - 1));
    }
    return Groups.of(levels, level).item();
  }

  /** Improves an order by moves that never raise its cost. */
  public static int[] descend(Arcs arcs, int[] order, long seed, Workers workers) {
    int steps = arcs.count() > HUGE ? STEPS_WHEN_HUGE : STEPS;
    Annealer annealer = new Annealer(Neighbours.of(arcs), order, new MoveShares(), new Rng(seed));
    for (int step = 0; step < SWEEPS_PER_STEP * steps && !workers.shouldStop(); step++) {
      annealer.step(0, 0, workers);
    }
    return annealer.order();
  }
}
