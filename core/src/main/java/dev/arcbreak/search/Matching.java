package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Runs;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Pairs of vertices that are likely to stand side by side in a good order: the ends of arcs that
 * carry most of what leaves the one and enters the other. Each pair is one vertex of a coarser
 * graph.
 */
final class Matching {
  /** Rates are stretched at random by up to this share, so that no two passes are alike. */
  private static final float NOISE = 0.3f;

  /** Rates are sorted by the top bits of their floats, in 32 steps for each power of two. */
  private static final int UNSORTED_BITS = 18;

  private static final int RATE_STEPS = 1024;

  private Matching() {}

  /** The pairs, and each vertex that is in none by itself. */
  static Runs of(Arcs arcs, long seed, Workers workers) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    int[] follower = new int[arcs.vertexCount()];
    Arrays.fill(follower, Runs.END);
    boolean[] matched = new boolean[follower.length];
    for (int arc : byFallingRate(arcs, seed, workers)) {
      if (!matched[from[arc]] && !matched[to[arc]]) {
        matched[from[arc]] = true;
        matched[to[arc]] = true;
        follower[from[arc]] = to[arc];
      }
    }
    return new Runs(
        IntList.where(matched.length, v -> follower[v] != Runs.END || !matched[v]), follower);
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
}
