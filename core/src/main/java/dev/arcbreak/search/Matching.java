package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Pairs of vertices that are likely to stand side by side in a good order: the ends of arcs that
 * carry most of what leaves the one and enters the other. Each pair is one vertex of a coarser
 * graph.
 *
 * @param pairOf each vertex's number in the coarser graph
 * @param leader the first or only vertex of each pair
 * @param follower for the first vertex of a pair the second, and otherwise negative
 */
record Matching(int[] pairOf, int[] leader, int[] follower) {
  /** Rates are stretched at random by up to this share, so that no two passes are alike. */
  private static final float NOISE = 0.3f;

  /** Rates are sorted by the top bits of their floats, in 32 steps for each power of two. */
  private static final int UNSORTED_BITS = 18;

  private static final int RATE_STEPS = 1024;
  private static final int NONE = -1;

  static Matching of(Arcs arcs, long seed, Workers workers) {
    int n = arcs.vertexCount();
    int[] from = arcs.from();
    int[] to = arcs.to();
    int[] pairOf = new int[n];
    int[] follower = new int[n];
    Arrays.fill(pairOf, NONE);
    Arrays.fill(follower, NONE);
    boolean[] matched = new boolean[n];
    int count = n;
    for (int arc : byFallingRate(arcs, seed, workers)) {
      if (!matched[from[arc]] && !matched[to[arc]]) {
        matched[from[arc]] = true;
        matched[to[arc]] = true;
        follower[from[arc]] = to[arc];
        count--;
      }
    }
    int[] leader = new int[count];
    for (int v = 0, pair = 0; v < n; v++) {
      if (follower[v] != NONE || !matched[v]) {
        pairOf[v] = pair;
        pairOf[follower[v] == NONE ? v : follower[v]] = pair;
        leader[pair++] = v;
      }
    }
    return new Matching(pairOf, leader, follower);
  }

  private static int[] byFallingRate(Arcs arcs, long seed, Workers workers) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    float[] out = new float[arcs.vertexCount()];
    float[] in = new float[out.length];
    for (int arc = 0; arc < from.length; arc++) {
      out[from[arc]] += (float) arcs.weight(arc);
      in[to[arc]] += (float) arcs.weight(arc);
    }
    int[] step = new int[from.length];
    int top = Float.floatToRawIntBits(2) >> UNSORTED_BITS;
    workers.runRanges(
        from.length,
        (first, end) -> {
          Rng rng = new Rng(Rng.derive(seed, first));
          for (int arc = first; arc < end; arc++) {
            float weight = (float) arcs.weight(arc);
            float rate = weight / out[from[arc]] * (weight / in[to[arc]]);
            int bits = Float.floatToRawIntBits(rate * (1 + NOISE * (float) rng.nextDouble()));
            step[arc] = Math.min(RATE_STEPS - 1, top - (bits >> UNSORTED_BITS));
          }
        });
    return Groups.of(RATE_STEPS, step).item();
  }

  int pairCount() {
    return leader.length;
  }

  /** The arcs between the pairs, with loops, parallel and opposite arcs. */
  Arcs coarsen(Arcs arcs) {
    return new Arcs(
        leader.length,
        arcs.weights(),
        Orders.pick(pairOf, arcs.from()),
        Orders.pick(pairOf, arcs.to()));
  }

  /** Turns an order of the pairs into one of their vertices. */
  int[] expand(int[] pairs) {
    int[] order = new int[pairOf.length];
    int place = 0;
    for (int pair : pairs) {
      order[place++] = leader[pair];
      if (follower[leader[pair]] != NONE) {
        order[place++] = follower[leader[pair]];
      }
    }
    return order;
  }
}
