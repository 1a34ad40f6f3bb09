package dev.arcbreak.classic;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.VertexQueue;
import java.util.Arrays;

/**
 * Saab's <i>improve_and_cluster</i>. Every vertex changes sides once, highest gain first. A
 * <em>cone</em> is a run of moves in one direction that ends at its first gain, the <em>tip</em>.
 */
final class ClusteringPass {
  private static final int NO_TIP = -1;

  private final Network network;
  private final int[] sides;
  private final int limit;
  private final Rng random;
  private final Partition partition;

  /** By side, the vertices that have not moved, highest gain first. */
  private final VertexQueue[] free = new VertexQueue[2];

  private final boolean[] locked;
  private final int[] moved;
  private final int[] tipOf;
  private int moves;

  /** {@code sides} must be a bisection, and is changed to the best one that the pass meets. */
  ClusteringPass(Network network, int[] sides, int limit, Rng random) {
    this.network = network;
    this.sides = sides;
    this.limit = limit;
    this.random = random;
    int n = sides.length;
    partition = new Partition(network, sides);
    locked = new boolean[n];
    moved = new int[n];
    tipOf = new int[n];
    Arrays.fill(tipOf, NO_TIP);
    long bound = Arrays.stream(network.degree).max().orElse(0);
    int affordable = Math.min(network.linkCount(), 8 * Math.min(n, 1 << 20));
    Arrays.setAll(free, side -> BucketQueue.orHeap(n, bound, affordable, VertexQueue.Ties.NEWEST));
    for (int v = 0; v < n; v++) {
      free[sides[v]].set(v, -partition.gain(v));
    }
  }

  /** Steps 1 to 5. Tells whether they found a cheaper bisection. */
  boolean improve() {
    long bestCost = partition.cost();
    int bestMoves = 0;
    while (moves < moved.length) {
      int from = sideToLeave();
      int coneStart = moves;
      while (coneStart >= 0 && !free[from].isEmpty()) {
        coneStart = moveBest(from, coneStart) ? -1 : coneStart;
      }
      from = partition.largerSide();
      coneStart = moves;
      while (partition.size(from) > limit && !free[from].isEmpty()) {
        coneStart = moveBest(from, coneStart) ? moves : coneStart;
      }
      if (partition.cost() < bestCost && partition.size(partition.largerSide()) <= limit) {
        bestCost = partition.cost();
        bestMoves = moves;
      }
    }
    for (int i = 0; i < bestMoves; i++) {
      sides[moved[i]] ^= 1;
    }
    return bestMoves > 0;
  }

  /** Step 6. Fills in each vertex's cluster, and returns their number. */
  int cluster(int[] clusterOf) {
    boolean[] joinsTip = new boolean[tipOf.length];
    for (int tip = 0; tip < tipOf.length; tip++) {
      if (tipOf[tip] == tip) {
        markJoiners(tip, joinsTip);
      }
    }
    int clusters = 0;
    for (int v = 0; v < clusterOf.length; v++) {
      clusterOf[v] = joinsTip[v] ? 0 : clusters++;
    }
    Arrays.setAll(clusterOf, v -> clusterOf[joinsTip[v] ? tipOf[v] : v]);
    return clusters;
  }

  /** In a cone that went to side 1, the tip's predecessors join it; otherwise its successors. */
  private void markJoiners(int tip, boolean[] joinsTip) {
    for (int slot = network.start[tip]; slot < network.start[tip + 1]; slot++) {
      int u = network.neighbour[slot];
      if (tipOf[u] == tip) {
        long outward = network.outward[slot];
        joinsTip[u] = partition.side(tip) == 1 ? network.weight[slot] > outward : outward > 0;
      }
    }
  }

  /** The larger side, unless it has no free vertex; ties go by the best gain, then by a coin. */
  private int sideToLeave() {
    if (free[0].isEmpty() || free[1].isEmpty()) {
      return free[0].isEmpty() ? 1 : 0;
    }
    if (partition.size(0) != partition.size(1)) {
      return partition.largerSide();
    }
    long lead = partition.gain(free[0].least()) - partition.gain(free[1].least());
    return lead == 0 ? random.nextInt(2) : lead > 0 ? 0 : 1;
  }

  /** Moves and locks the side's best vertex, and tells whether that completed the cone. */
  private boolean moveBest(int from, int coneStart) {
    int v = free[from].least();
    boolean gains = partition.gain(v) > 0;
    free[from].remove(v);
    locked[v] = true;
    moved[moves++] = v;
    partition.move(v);
    for (int slot = network.start[v], end = network.start[v + 1]; slot < end; slot++) {
      int u = network.neighbour[slot];
      if (!locked[u]) {
        free[partition.side(u)].set(u, -partition.gain(u));
      }
    }
    // A cone of one vertex has nothing to cluster.
    if (gains && moves - coneStart > 1) {
      for (int i = coneStart; i < moves; i++) {
        tipOf[moved[i]] = v;
      }
    }
    return gains;
  }
}
