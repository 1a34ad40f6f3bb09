package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.BitSet;

/**
 * The uncut arcs, between vertices that are renumbered layer by layer. The new number is a vertex's
 * <em>place</em>. The search leaves depth-first orders, in which a vertex's rank says little about
 * what it can reach.
 *
 * @param mirrored the same arcs turned round, with the places counted from the end
 */
record Layering(int[] placeOf, Side forward, Side mirrored) {
  /**
   * The arcs in one direction, in which they all lead to higher places.
   *
   * @param height the number of arcs on the longest path from each place
   */
  record Side(Groups targets, int[] height) {}

  /** All arcs but the cut ones must point forward in the order. */
  static Layering of(Arcs arcs, BitSet cut, int[] order, Workers workers) {
    int n = order.length;
    int[] rank = Orders.ranksOf(order);
    int[] tails = arcs.from().clone();
    int[] heads = arcs.to().clone();
    for (int arc = cut.nextSetBit(0); arc >= 0; arc = cut.nextSetBit(arc + 1)) {
      tails[arc] = -1;
      heads[arc] = -1;
    }
    renumber(tails, heads, rank, workers);
    int[][] lengths = depthsAndHeights(Groups.of(n, tails, heads, workers), workers);
    int[] layer = new int[n];
    for (int i = 0; i < n; i++) {
      layer[i] = n + lengths[0][i] - lengths[1][i];
    }
    int[] placeOfRank = Orders.ranksOf(Groups.of(2 * n, layer).item());
    int[] placeOf = new int[n];
    int[] height = new int[n];
    int[] mirroredHeight = new int[n];
    int[] mirror = new int[n];
    for (int i = 0; i < n; i++) {
      placeOf[order[i]] = placeOfRank[i];
      height[placeOfRank[i]] = lengths[1][i];
      mirroredHeight[n - 1 - placeOfRank[i]] = lengths[0][i];
      mirror[i] = n - 1 - i;
    }
    renumber(tails, heads, placeOfRank, workers);
    Side forward = new Side(Groups.of(n, tails, heads, workers), height);
    renumber(tails, heads, mirror, workers);
    return new Layering(
        placeOf, forward, new Side(Groups.of(n, heads, tails, workers), mirroredHeight));
  }

  private static void renumber(int[] tails, int[] heads, int[] newId, Workers workers) {
    workers.runRanges(
        tails.length,
        (first, end) -> {
          for (int arc = first; arc < end; arc++) {
            if (tails[arc] >= 0) {
              tails[arc] = newId[tails[arc]];
              heads[arc] = newId[heads[arc]];
            }
          }
        });
  }

  private static int[][] depthsAndHeights(Groups targets, Workers workers) {
    int[][] lengths = new int[2][];
    workers.run(2, side -> lengths[side] = side == 0 ? depths(targets) : heights(targets));
    return lengths;
  }

  private static int[] depths(Groups targets) {
    int[] start = targets.start();
    int[] target = targets.item();
    int[] depth = new int[targets.count()];
    for (int v = 0; v < depth.length; v++) {
      int deeper = depth[v] + 1;
      for (int slot = start[v], end = start[v + 1]; slot < end; slot++) {
        depth[target[slot]] = Math.max(depth[target[slot]], deeper);
      }
    }
    return depth;
  }

  private static int[] heights(Groups targets) {
    int[] start = targets.start();
    int[] target = targets.item();
    int[] height = new int[targets.count()];
    for (int v = height.length - 1; v >= 0; v--) {
      int highest = -1;
      for (int slot = start[v], end = start[v + 1]; slot < end; slot++) {
        highest = Math.max(highest, height[target[slot]]);
      }
      height[v] = highest + 1;
    }
    return height;
  }

  int last() {
    return placeOf.length - 1;
  }

  /** The work of one pass over all places and arcs. */
  long size() {
    return (long) placeOf.length + forward.targets.item().length;
  }
}
