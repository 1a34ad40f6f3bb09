package dev.arcbreak.polish;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * The forward arcs of an order, between vertices that are renumbered layer by layer. The search
 * leaves depth-first orders, in which a place says little about what a vertex can reach.
 *
 * @param mirrored the same arcs turned round, with the places counted from the end
 */
record Layering(int[] placeOf, Links forward, Links mirrored) {
  /** The arcs out of place p fill the slots from {@code start[p]} up to {@code start[p + 1]}. */
  record Links(int[] start, int[] target) {}

  static Layering of(MovableOrder order, Workers workers) {
    int n = order.order().length;
    int[][] depths = new int[2][];
    workers.run(2, side -> depths[side] = depths(order, side == 1));
    int[] layer = new int[n];
    Arrays.setAll(layer, v -> n + depths[0][v] - depths[1][v]);
    int[] byLayer = Groups.of(2 * n, layer).item();
    int[] placeOf = Orders.ranksOf(byLayer);
    Links[] links = new Links[2];
    workers.run(2, side -> links[side] = links(order, byLayer, placeOf, side == 1));
    return new Layering(placeOf, links[0], links[1]);
  }

  /** The longest forward path that ends at each vertex or, mirrored, that begins there. */
  private static int[] depths(MovableOrder order, boolean mirrored) {
    Adjacency earlier = mirrored ? order.out() : order.in();
    int n = order.order().length;
    int[] depth = new int[n];
    for (int i = 0; i < n; i++) {
      int v = order.order()[mirrored ? n - 1 - i : i];
      // The other ends of cut arcs come later, so they are still at 0.
      int deepest = 0;
      for (int slot = earlier.start()[v]; slot < earlier.start()[v + 1]; slot++) {
        deepest = Math.max(deepest, depth[earlier.neighbour()[slot]]);
      }
      depth[v] = deepest + 1;
    }
    return depth;
  }

  private static Links links(MovableOrder order, int[] byLayer, int[] placeOf, boolean mirrored) {
    Adjacency later = mirrored ? order.in() : order.out();
    int[] rank = order.rank();
    int last = rank.length - 1;
    int[] start = new int[rank.length + 1];
    int[] target = new int[later.neighbour().length + 1];
    int count = 0;
    for (int place = 0; place <= last; place++) {
      int v = byLayer[mirrored ? last - place : place];
      for (int slot = later.start()[v]; slot < later.start()[v + 1]; slot++) {
        int u = later.neighbour()[slot];
        if (mirrored ? rank[u] < rank[v] : rank[u] > rank[v]) {
          target[count++] = mirrored ? last - placeOf[u] : placeOf[u];
        }
      }
      start[place + 1] = count;
    }
    return new Links(start, target);
  }
}
