package dev.arcbreak.fvs;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.math.BigDecimal;

/** Solves a small strong component exactly, by going through all sets of its vertices. */
final class VertexSubsets {
  static final int MAX_VERTICES = 20;

  private VertexSubsets() {}

  /** The vertices to remove: a lightest set, and a minimal one. */
  static int[] solve(EditableGraph graph, int[] vertices, VertexCosts costs) {
    int kept = 0;
    int[] predecessors = new int[vertices.length];
    for (int v = 0; v < vertices.length; v++) {
      kept |= costs.isKept(vertices[v]) ? 1 << v : 0;
      for (int u = 0; u < vertices.length; u++) {
        predecessors[v] |= graph.has(vertices[u], vertices[v]) ? 1 << u : 0;
      }
    }
    boolean[] acyclic = acyclicSets(predecessors);
    int all = acyclic.length - 1;
    int best = all;
    BigDecimal least = null;
    for (int staying = 0; staying <= all; staying++) {
      if (acyclic[staying] && (staying & kept) == kept && isMaximal(staying, acyclic)) {
        BigDecimal weight = BigDecimal.ZERO;
        for (int rest = all ^ staying; rest != 0; rest &= rest - 1) {
          weight = weight.add(costs.weight(vertices[Integer.numberOfTrailingZeros(rest)]));
        }
        if (least == null || weight.compareTo(least) < 0) {
          least = weight;
          best = all ^ staying;
        }
      }
    }
    int removed = best;
    return Orders.pick(vertices, IntList.where(vertices.length, v -> (removed >> v & 1) == 1));
  }

  /** A set is acyclic if it has a vertex that nothing in it enters, and is acyclic without that. */
  private static boolean[] acyclicSets(int[] predecessors) {
    boolean[] acyclic = new boolean[1 << predecessors.length];
    acyclic[0] = true;
    for (int set = 1; set < acyclic.length; set++) {
      for (int rest = acyclic[set & (set - 1)] ? set : 0; rest != 0; rest &= rest - 1) {
        if ((predecessors[Integer.numberOfTrailingZeros(rest)] & set) == 0) {
          acyclic[set] = acyclic[set ^ Integer.lowestOneBit(rest)];
          break;
        }
      }
    }
    return acyclic;
  }

  private static boolean isMaximal(int set, boolean[] acyclic) {
    for (int rest = (acyclic.length - 1) ^ set; rest != 0; rest &= rest - 1) {
      if (acyclic[set | Integer.lowestOneBit(rest)]) {
        return false;
      }
    }
    return true;
  }
}
