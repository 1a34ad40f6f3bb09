package dev.arcbreak.search;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Turns a placement into a very different order in which every forward arc stays forward, by
 * searching depth first from random roots. On a large graph, stretches of the line are searched
 * side by side; how many depends on the graph alone.
 */
final class DepthFirstOrder {
  private static final int ARCS_PER_STRETCH = 1_000_000;

  /** More would use more threads, but mix the order too little. */
  private static final int MAX_STRETCHES = 4;

  private static final int ROOTS_PER_RUN = 64;
  private static final int BIN_BITS = 12;
  private static final int PLACED = -1;

  private final int[] start;
  private final int[] neighbour;
  private final boolean against;
  private final int stretches;

  /** The position, mirrored when going against the arcs, so that the search always climbs. */
  private final int[] height;

  private final int[] order;

  DepthFirstOrder(Placement placement, boolean against) {
    this(placement, against, stretchesFor(placement.arcCount()));
  }

  DepthFirstOrder(Placement placement, boolean against, int stretches) {
    ArcGroups side = against ? placement.in() : placement.out();
    start = side.start();
    neighbour = side.farEnd();
    this.against = against;
    this.stretches = stretches;
    height = placement.position().clone();
    for (int v = 0; against && v < height.length; v++) {
      height[v] ^= Placement.LENGTH - 1;
    }
    order = new int[height.length];
  }

  private static int stretchesFor(int arcCount) {
    return Math.max(1, Integer.highestOneBit(Math.min(MAX_STRETCHES, arcCount / ARCS_PER_STRETCH)));
  }

  int[] find(long seed, Workers workers) {
    int[] ceilings = ceilings();
    int[] stretchOf = new int[height.length];
    for (int i = 0; i < stretches - 1; i++) {
      for (int v = 0; v < height.length; v++) {
        stretchOf[v] += (ceilings[i] - 1 - height[v]) >>> 31;
      }
    }
    Groups members = Groups.of(stretches, stretchOf);
    workers.run(
        stretches,
        i -> {
          int[] roots = shuffled(members.members(i), new Rng(Rng.derive(seed, i)));
          search(roots, ceilings[i], members.start()[i + 1]);
        });
    return order;
  }

  /** On a large graph the roots stay in runs, whose arcs lie together in memory. */
  private int[] shuffled(int[] roots, Rng rng) {
    int run = stretches > 1 ? ROOTS_PER_RUN : 1;
    int[] runs = Orders.identity(roots.length / run);
    rng.shuffle(runs);
    int[] shuffled = roots.clone();
    for (int i = 0; i < runs.length; i++) {
      System.arraycopy(roots, runs[i] * run, shuffled, i * run, run);
    }
    return shuffled;
  }

  /** The height at which each stretch ends, such that they hold about as many vertices. */
  private int[] ceilings() {
    int[] ceilings = new int[stretches];
    Arrays.fill(ceilings, Placement.LENGTH);
    if (stretches > 1) {
      int shift = Placement.LENGTH_BITS - BIN_BITS;
      int[] inBin = new int[1 << BIN_BITS];
      for (int at : height) {
        inBin[at >> shift]++;
      }
      for (int i = 0, bin = 0, below = 0; i < stretches - 1; i++) {
        while (below < height.length / stretches * (i + 1)) {
          below += inBin[bin++];
        }
        ceilings[i] = bin << shift;
      }
    }
    return ceilings;
  }

  /**
   * Places each vertex once all that it climbs to are placed, from the stretch's end downwards.
   * Other threads change only heights outside this stretch, which it passes over either way.
   */
  private void search(int[] roots, int ceiling, int endRank) {
    int[] path = new int[roots.length];
    int[] slotOnPath = new int[roots.length];
    int rank = endRank;
    for (int root : roots) {
      int depth = height[root] == PLACED ? -1 : 0;
      path[0] = root;
      slotOnPath[0] = depth < 0 ? 0 : start[root];
      while (depth >= 0) {
        int v = path[depth];
        int slot = nextClimb(slotOnPath[depth], start[v + 1], height[v], ceiling);
        if (slot < start[v + 1]) {
          slotOnPath[depth++] = slot + 1;
          path[depth] = neighbour[slot];
          slotOnPath[depth] = start[neighbour[slot]];
        } else {
          height[v] = PLACED;
          rank--;
          order[against ? order.length - 1 - rank : rank] = v;
          depth--;
        }
      }
    }
  }

  private int nextClimb(int first, int end, int floor, int ceiling) {
    for (int slot = first; slot < end; slot++) {
      int there = height[neighbour[slot]];
      if (((floor - there) & (there - ceiling)) < 0) {
        return slot;
      }
    }
    return end;
  }
}
