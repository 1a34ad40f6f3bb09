package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import java.util.Arrays;

/**
 * Leaves at most one arc between two vertices. Loops are lost in every order, and so is the lighter
 * of two opposite directions, which is taken off both.
 */
final class Merge implements Step {
  private Merge() {}

  static Outcome apply(Arcs arcs) {
    int n = arcs.vertexCount();
    int[] from = arcs.from();
    int[] to = arcs.to();
    Groups byLowerEnd = groupByLowerEnd(arcs);
    int[] start = byLowerEnd.start();
    int[] ids = byLowerEnd.item();
    // For the vertex in hand: the weight towards each higher neighbour, less the weight back.
    long[] net = new long[n];
    // Each arc's other end, complemented if it points down. It overwrites ids that have been read.
    int[] higher = ids;
    int[] survivors = new int[n + 1];
    long[] weights = new long[ids.length];
    long forced = 0;
    int count = 0;
    for (int v = 0; v < n; v++) {
      long vanishing = 0;
      long loops = 0;
      for (int slot = start[v]; slot < start[v + 1]; slot++) {
        int arc = ids[slot];
        int other = from[arc] ^ to[arc] ^ v;
        long weight = arcs.weight(arc);
        higher[count + slot - start[v]] = other;
        if (other == v) {
          loops += weight;
        } else {
          net[other] += from[arc] == v ? weight : -weight;
          vanishing += weight;
        }
      }
      for (int slot = count, end = count + start[v + 1] - start[v]; slot < end; slot++) {
        int other = higher[slot];
        if (net[other] != 0) {
          higher[count] = net[other] > 0 ? other : ~other;
          weights[count] = Math.abs(net[other]);
          vanishing -= weights[count++];
          net[other] = 0;
        }
      }
      forced += loops + vanishing / 2;
      survivors[v + 1] = count;
    }
    Arcs merged = assemble(survivors, higher, weights);
    return new Outcome(new Merge(), merged, forced, new MergedCycles(arcs, merged));
  }

  static Groups groupByLowerEnd(Arcs arcs) {
    int[] lower = new int[arcs.count()];
    Arrays.setAll(lower, arc -> Math.min(arcs.from()[arc], arcs.to()[arc]));
    return Groups.of(arcs.vertexCount(), lower);
  }

  private static Arcs assemble(int[] start, int[] higher, long[] weights) {
    int n = start.length - 1;
    int[] from = new int[start[n]];
    int[] to = new int[start[n]];
    for (int v = 0; v < n; v++) {
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        from[arc] = higher[arc] >= 0 ? v : ~higher[arc];
        to[arc] = higher[arc] >= 0 ? higher[arc] : v;
      }
    }
    return Arcs.compact(n, from, to, weights);
  }

  @Override
  public int[] lift(int[] order) {
    return order;
  }

  @Override
  public int[] project(int[] order) {
    return order;
  }
}
