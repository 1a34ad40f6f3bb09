package dev.arcbreak.polish;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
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
    Arcs bare = new Arcs(n, arcs.from(), arcs.to(), null);
    ArcGroups byRank = ArcGroups.of(bare, n, ArcGroups.Key.renaming(rank, cut), workers);
    int[][] lengths = new int[2][];
    workers.run(2, side -> lengths[side] = side == 0 ? byRank.depths() : heights(byRank));
    int[] layer = new int[n];
    Arrays.setAll(layer, i -> n + lengths[0][i] - lengths[1][i]);
    int[] rankAt = Groups.of(2 * n, layer).item();
    int[] placeOfRank = Orders.ranksOf(rankAt);
    ArcGroups forward =
        ArcGroups.of(
            byRank.asOutArcs(), n, ArcGroups.Key.renaming(placeOfRank, new BitSet()), workers);
    ArcGroups.Key mirror =
        (first, tails, heads) -> {
          for (int i = 0; i < tails.length; i++) {
            int tail = tails[i];
            tails[i] = n - 1 - heads[i];
            heads[i] = n - 1 - tail;
          }
        };
    ArcGroups mirrored = ArcGroups.of(forward.asOutArcs(), n, mirror, workers);
    return new Layering(
        Orders.pick(placeOfRank, rank),
        new Side(Groups.of(forward), Orders.pick(lengths[1], rankAt)),
        new Side(Groups.of(mirrored), Orders.pick(lengths[0], Orders.reversed(rankAt))));
  }

  private static int[] heights(ArcGroups targets) {
    int[] start = targets.start();
    int[] target = targets.farEnd();
    int[] height = new int[start.length - 1];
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
