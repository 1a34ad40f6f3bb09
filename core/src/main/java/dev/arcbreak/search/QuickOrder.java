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

  private final Placement placement;
  private final Workers workers;

  /** The graph must have no loops. All results are the same on any number of threads. */
  public QuickOrder(Arcs arcs, Workers workers) {
    this.workers = workers;
    placement = Placement.of(arcs, workers);
  }

  /** Sorts the vertices by the share of their arcs' weight that comes in. */
  public int[] byInShare() {
    int[] level = new int[placement.position().length];
    int levels = Math.min(LEVELS, 4 * level.length);
    workers.runRanges(
        level.length,
        (first, end) -> {
          for (int v = first; v < end; v++) {
            long in = placement.in().weightOfGroup(v);
            long out = placement.out().weightOfGroup(v);
            level[v] = (int) ((double) in / (double) (in + out) * (levels - 1));
          }
        });
    return Groups.of(levels, level).item();
  }

  /** Improves an order by moves that never raise its cost. */
  public int[] descend(int[] order, long seed) {
    int steps = placement.arcCount() > HUGE ? STEPS_WHEN_HUGE : STEPS;
    Line.spaceEvenly(order, placement.position());
    Rng rng = new Rng(seed);
    int[] improved = order;
    for (int step = 0; step < steps && !workers.shouldStop(); step++) {
      // Vertices that all lean one way make room for each other.
      boolean early = step % 2 == 0;
      for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
        new SharedSweep(placement, early, rng.nextLong()).run(workers);
      }
      int stretches = DepthFirstOrder.stretchesFor(placement.arcCount());
      improved = DepthFirstOrder.of(placement, early).find(stretches, rng.nextLong(), workers);
    }
    return improved;
  }
}
