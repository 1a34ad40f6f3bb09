package dev.arcbreak.exact;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * Finds the shortest triangle through each arc. Where most pairs of vertices have an arc, triangles
 * carry nearly all of the bound, and one pass finds far more of them than searching does.
 */
final class UncoveredTriangles {
  private static final int NONE = -1;

  private final Adjacency out;
  private final Adjacency in;

  private long work;

  UncoveredTriangles(Arcs arcs) {
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
  }

  /** Whether at least half of all pairs have an arc. */
  static boolean suit(Arcs arcs) {
    return 4L * arcs.count() >= (long) arcs.vertexCount() * (arcs.vertexCount() - 1);
  }

  long work() {
    return work;
  }

  /** Adds those that are shorter than the limit, and counts the new ones. No arc may be cut yet. */
  int extend(Relaxation relaxation, double[] length, double limit, Workers workers) {
    int[] arcHome = new int[out.vertexCount()];
    int added = 0;
    for (int home = 0; home < arcHome.length && !workers.shouldStop(); home++) {
      Arrays.fill(arcHome, NONE);
      for (int slot = in.start()[home]; slot < in.start()[home + 1]; slot++) {
        arcHome[in.neighbour()[slot]] = in.arc()[slot];
      }
      for (int slot = out.start()[home]; slot < out.start()[home + 1]; slot++) {
        int first = out.arc()[slot];
        int way = wayHome(length, out.neighbour()[slot], arcHome, limit - length[first]);
        if (way != NONE) {
          int[] triangle = {first, out.arc()[way], arcHome[out.neighbour()[way]]};
          added += relaxation.addCycle(triangle, 0) ? 1 : 0;
        }
      }
    }
    return added;
  }

  /** The slot that begins the shortest way home over two arcs. */
  private int wayHome(double[] length, int v, int[] arcHome, double limit) {
    int best = NONE;
    double shortest = limit;
    int degree = limit > 0 ? out.degree(v) : 0;
    for (int i = 0; i < degree; i++) {
      // A start that varies spreads the ties over the vertices.
      int slot = out.start()[v] + (int) ((work + i) % degree);
      int last = arcHome[out.neighbour()[slot]];
      if (last != NONE && length[out.arc()[slot]] + length[last] < shortest) {
        shortest = length[out.arc()[slot]] + length[last];
        best = slot;
      }
    }
    work += degree + 1;
    return best;
  }
}
