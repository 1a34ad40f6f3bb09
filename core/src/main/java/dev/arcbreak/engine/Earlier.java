package dev.arcbreak.engine;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import java.util.BitSet;

/** Keeps a new answer close to an earlier one, wherever that costs nothing. */
public final class Earlier {
  private static final double EFFORT_FOR_TIES = 0.1;
  private static final double MAX_TOTAL = 0x1p60;

  private Earlier() {}

  /**
   * An order that costs no more than the one found, and cuts as few arcs that the earlier order
   * leaves uncut as a short search can manage. For that it solves the graph again with all weights
   * scaled up, and those arcs heavier by one.
   */
  public static int[] closest(
      Problem problem, int[] earlier, int[] found, double effort, long seed, Workers workers) {
    Arcs arcs = problem.arcs();
    int[] rank = Orders.ranksOf(earlier);
    int[] mixed = Crossover.of(arcs, earlier, found);
    int[] from = arcs.from();
    int[] to = arcs.to();
    long scale = 1;
    for (int arc : Orders.cutOf(arcs, mixed)) {
      scale += rank[from[arc]] < rank[to[arc]] ? 1 : 0;
    }
    double total = (double) scale * (double) problem.cuttableWeight() + arcs.count();
    if (scale == 1 || total > MAX_TOTAL || workers.shouldStop()) {
      return mixed;
    }
    long[] weights = new long[arcs.count()];
    BitSet kept = new BitSet();
    for (int arc = 0; arc < weights.length; arc++) {
      kept.set(arc, problem.isKept(arcs, arc));
      long extra = rank[from[arc]] < rank[to[arc]] ? 1 : 0;
      weights[arc] = kept.get(arc) ? 0 : scale * arcs.weight(arc) + extra;
    }
    Problem ties = Problem.of(new Arcs(arcs.vertexCount(), from, to, weights), kept);
    Engine engine = new Engine(ties, new Request(mixed, true, false, seed), workers);
    engine.run(Budget.ofEffort(EFFORT_FOR_TIES * Math.min(1, effort)), workers, fraction -> {});
    return Crossover.of(arcs, Crossover.of(ties.arcs(), mixed, engine.order()), mixed);
  }
}
