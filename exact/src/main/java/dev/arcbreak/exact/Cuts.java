package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Between orders and cuts. */
final class Cuts {
  private Cuts() {}

  static BitSet of(Arcs arcs, int[] order) {
    BitSet cut = new BitSet();
    for (int arc : Orders.backwardArcs(arcs, Orders.ranksOf(order))) {
      cut.set(arc);
    }
    return cut;
  }

  static long costOf(Arcs arcs, int[] order) {
    return Orders.cost(arcs, Orders.ranksOf(order));
  }

  /** An order in which all other arcs point forward. The cut must leave no cycle. */
  static int[] orderWithout(Arcs arcs, BitSet cut) {
    int[] rest = IntStream.range(0, arcs.count()).filter(arc -> !cut.get(arc)).toArray();
    return Topological.closestTo(Orders.identity(arcs.vertexCount()), arcs.select(rest));
  }
}
