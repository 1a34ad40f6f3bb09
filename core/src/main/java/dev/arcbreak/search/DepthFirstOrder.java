package dev.arcbreak.search;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Spaces the vertices evenly in a very different order in which every forward arc stays forward, by
 * searching depth first from random roots. On a large graph, stretches of the line are searched
 * side by side; how many depends on the graph alone. It serves once.
 */
final class DepthFirstOrder {
  private static final int ARCS_PER_STRETCH = 1_000_000;

  /** More would use more threads, but mix the order too little. */
  private static final int MAX_STRETCHES = 4;

  private static final int ROOTS_PER_RUN = 64;
  private static final int BIN_BITS = 12;
  private static final int PLACED = -1;

  /** The arcs to follow from v begin at {@code start[(v << shift) + offset]}. */
  private final int[] start;

  private final int shift;
  private final int offset;
  private final int[] neighbour;
  private final int[] position;
  private final boolean against;

  /** The old position, mirrored when going against the arcs, so that the search always climbs. */
  private final int[] height;

  private DepthFirstOrder(
      int[] start, int shift, int[] neighbour, int[] position, boolean against) {
    this.start = start;
    this.shift = shift;
    this.neighbour = neighbour;
    this.position = position;
    this.against = against;
    offset = against ? shift : 0;
    height = position.clone();
    for (int v = 0; against && v < height.length; v++) {
      height[v] ^= Line.LENGTH - 1;
    }
  }

  static DepthFirstOrder of(Placement placement, boolean against) {
    ArcGroups side = against ? placement.in() : placement.out();
    return new DepthFirstOrder(side.start(), 0, side.farEnd(), placement.position(), against);
  }

  static DepthFirstOrder of(Neighbours graph, int[] position, boolean against) {
    return new DepthFirstOrder(graph.start(), 1, graph.vertex(), position, against);
  }

  static int stretchesFor(int arcCount) {
    return Math.max(1, Integer.highestOneBit(Math.min(MAX_STRETCHES, arcCount / ARCS_PER_STRETCH)));
  }

  /** Searches the stretches from roots that it draws, and returns the new order. */
  int[] find(int stretches, long seed, Workers workers) {
    int[] ceilings = ceilings(stretches);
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
          int run = stretches > 1 ? ROOTS_PER_RUN : 1;
          int[] roots = shuffled(members.members(i), run, new Rng(Rng.derive(seed, i)));
          search(roots, ceilings[i], members.start()[i + 1]);
        });
    int[] order = new int[position.length];
    for (int v = 0, spacing = Line.spacing(order.length); v < order.length; v++) {
      order[position[v] / spacing] = v;
    }
    return order;
  }

  /** On a large graph the roots stay in runs, whose arcs lie together in memory. */
  private static int[] shuffled(int[] roots, int run, Rng rng) {
    int[] runs = Orders.identity(roots.length / run);
    rng.shuffle(runs);
    int[] shuffled = roots.clone();
    for (int i = 0; i < runs.length; i++) {
      System.arraycopy(roots, runs[i] * run, shuffled, i * run, run);
    }
    return shuffled;
  }

  /** The height at which each stretch ends, such that they hold about as many vertices. */
  private int[] ceilings(int stretches) {
    int[] ceilings = new int[stretches];
    Arrays.fill(ceilings, Line.LENGTH);
    if (stretches > 1) {
      int lowBits = Line.LENGTH_BITS - BIN_BITS;
      int[] inBin = new int[1 << BIN_BITS];
      for (int at : height) {
        inBin[at >> lowBits]++;
      }
      for (int i = 0, bin = 0, below = 0; i < stretches - 1; i++) {
        while (below < height.length / stretches * (i + 1)) {
          below += inBin[bin++];
        }
        ceilings[i] = bin << lowBits;
      }
    }
    return ceilings;
  }

  /**
   * Places each vertex once all that it climbs to are placed, from the stretch's end downwards.
   * Other threads change only heights outside this stretch, which it passes over either way.
   */
  void search(int[] roots, int ceiling, int endRank) {
    int[] path = new int[roots.length];
    int[] slotOnPath = new int[roots.length];
    int spacing = Line.spacing(position.length);
    int next = spacing / 2 + (against ? position.length - endRank : endRank - 1) * spacing;
    for (int root : roots) {
      int depth = height[root] == PLACED ? -1 : 0;
      int v = root;
      int slot = start[(v << shift) + offset];
      while (depth >= 0) {
        int floor = height[v];
        int end = start[(v << shift) + offset + 1];
        while (slot < end && !isBetween(floor, height[neighbour[slot]], ceiling)) {
          slot++;
        }
        if (slot < end) {
          path[depth] = v;
          slotOnPath[depth++] = slot + 1;
          v = neighbour[slot];
          slot = start[(v << shift) + offset];
        } else {
          height[v] = PLACED;
          position[v] = next;
          next += against ? spacing : -spacing;
          if (--depth >= 0) {
            v = path[depth];
            slot = slotOnPath[depth];
          }
        }
      }
    }
  }

  private static boolean isBetween(int floor, int height, int ceiling) {
    return ((floor - height) & (height - ceiling)) < 0;
  }
}
