package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;

/**
 * Recursive bisection by dynamic clustering: Saab, <i>A Fast and Effective Algorithm for the
 * Feedback Arc Set Problem</i>, §4 and §6.
 *
 * <p>It promises no ratio. Each of O(log n) levels makes passes of near-linear time until they stop
 * paying. It honours weights and refuses kept arcs. Immutable: each setting returns a new one, or
 * throws {@link IllegalArgumentException}.
 */
public final class SaabClustering implements Algorithm {
  static final SaabClustering AS_PUBLISHED = new SaabClustering(0.6);

  /**
   * The share of its vertices that a network must lose to earn another pass. The paper asks for any
   * at all, but a long cycle loses only two a pass, which would take quadratic time.
   */
  private static final double LEAST_COMPACTION = 0.01;

  private final double alpha;

  private SaabClustering(double alpha) {
    this.alpha = alpha;
  }

  /** Sets α, the greatest share of the vertices on one side: from 0.5 to below 1, at first 0.6. */
  public SaabClustering alpha(double alpha) {
    return new SaabClustering(Partition.checkedBalance(alpha));
  }

  @Override
  public String name() {
    return "saab-dc";
  }

  @Override
  public int[] order(Digraph graph, Run run) {
    Rng random = new Rng(run.seed());
    return Division.order(Inputs.weighted(graph, name()), run, arcs -> bisect(arcs, random, run));
  }

  int[] bisect(Arcs arcs, Rng random, Run run) {
    Network whole = Network.of(arcs);
    int[] best = Partition.randomSides(arcs.vertexCount(), random);
    int limit = Partition.sideLimit(best.length, alpha);
    boolean improved = true;
    while (improved) {
      improved = descend(whole, best, limit, random, run);
    }
    return best;
  }

  /**
   * Improves and clusters until neither succeeds. Updates {@code best}, and tells if it changed.
   */
  private static boolean descend(Network whole, int[] best, int limit, Rng random, Run run) {
    Network network = whole;
    int[] sides = best.clone();
    int[] holder = Orders.identity(best.length);
    boolean improved = false;
    boolean changed = true;
    while (changed && !run.shouldStop()) {
      ClusteringPass pass = new ClusteringPass(network, sides, limit, random);
      changed = pass.improve();
      improved |= changed;
      int[] clusterOf = new int[sides.length];
      int clusters = pass.cluster(clusterOf);
      if (clusters < sides.length) {
        changed |= sides.length - clusters >= LEAST_COMPACTION * sides.length;
        network = network.contract(clusters, clusterOf);
        int[] coarseSides = new int[clusters];
        for (int v = 0; v < sides.length; v++) {
          coarseSides[clusterOf[v]] = sides[v];
        }
        sides = coarseSides;
        holder = Orders.pick(clusterOf, holder);
      }
    }
    System.arraycopy(Orders.pick(sides, holder), 0, best, 0, best.length);
    return improved;
  }
}
