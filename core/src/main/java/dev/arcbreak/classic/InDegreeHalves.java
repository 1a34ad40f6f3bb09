package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;

/** The method of Eades, Smyth and Lin, and its divide step. */
final class InDegreeHalves {
  private InDegreeHalves() {}

  static int[] order(Arcs arcs) {
    Layout layout = new Layout(arcs, false);
    return layout.refine(() -> false, piece -> layout.split(piece, 2, sides(piece.arcs())));
  }

  /** Side 0 gets the half of least in-degree, or one such vertex if their number is odd. */
  static int[] sides(Arcs arcs) {
    int n = arcs.vertexCount();
    long[] inWeight = new long[n];
    for (int arc = 0; arc < arcs.count(); arc++) {
      inWeight[arcs.to()[arc]] += arcs.weight(arc);
    }
    int[] sorted = Orders.sortedBy(Orders.identity(n), v -> inWeight[v]);
    int[] side = new int[n];
    for (int i = n % 2 == 0 ? n / 2 : 1; i < n; i++) {
      side[sorted[i]] = 1;
    }
    return side;
  }
}
