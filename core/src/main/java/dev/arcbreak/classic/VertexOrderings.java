package dev.arcbreak.classic;

import dev.arcbreak.classic.SmartAe.Ordering;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;

/** Sorts the vertices of a strong graph as an {@link Ordering} says. */
final class VertexOrderings {
  private VertexOrderings() {}

  static int[] of(Arcs arcs, Ordering ordering, Rng random) {
    int[] in = new int[arcs.vertexCount()];
    int[] out = new int[arcs.vertexCount()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      out[arcs.from()[arc]]++;
      in[arcs.to()[arc]]++;
    }
    long[] key = new long[in.length];
    for (int v = 0; v < key.length; v++) {
      key[v] =
          switch (ordering) {
            case IN_ASC -> in[v];
            case IN_DESC -> -in[v];
            case OUT_ASC -> out[v];
            case OUT_DESC -> -out[v];
            case DIFF_ASC -> Math.abs(out[v] - in[v]);
            case DIFF_DESC -> -Math.abs(out[v] - in[v]);
            case RATIO_ASC -> ratioKey(in[v], out[v]);
            case RATIO_DESC -> -ratioKey(in[v], out[v]);
            case RANDOM -> random.nextLong();
          };
    }
    return Orders.sortedBy(Orders.identity(key.length), v -> key[v]);
  }

  /** Positive doubles sort as their bits do. */
  private static long ratioKey(int in, int out) {
    return Double.doubleToLongBits((double) Math.max(in, out) / Math.min(in, out));
  }
}
