package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.polish.OrderedList;
import java.util.Arrays;

/**
 * SortFAS: inserts each vertex at the leftmost place where its arcs to those before it cost least.
 * The cost changes only at a neighbour, so only the neighbours are visited.
 *
 * <p>Where the arcs between two vertices cancel out, the paper's Algorithm 2 sees only those out of
 * the new vertex. Its published figures depend on that, so we do the same.
 */
final class InsertionSort {
  private InsertionSort() {}

  static int[] order(Arcs arcs) {
    int n = arcs.vertexCount();
    int[] laterEnd = new int[arcs.count()];
    Arrays.setAll(laterEnd, arc -> Math.max(arcs.from()[arc], arcs.to()[arc]));
    Groups arriving = Groups.of(n, laterEnd);
    // The vertices that have not had their turn wait at the end.
    OrderedList sequence = new OrderedList(n);
    IntList neighbours = new IntList();
    boolean[] listed = new boolean[n];
    long[] toward = new long[n];
    long[] away = new long[n];
    for (int v = 0; v < n; v++) {
      neighbours.clear();
      for (int slot = arriving.start()[v]; slot < arriving.start()[v + 1]; slot++) {
        int arc = arriving.item()[slot];
        int u = Math.min(arcs.from()[arc], arcs.to()[arc]);
        if (!listed[u]) {
          listed[u] = true;
          toward[u] = 0;
          away[u] = 0;
          neighbours.add(u);
        }
        (arcs.from()[arc] == v ? toward : away)[u] += arcs.weight(arc);
      }
      int anchor = -1;
      long cost = 0;
      long least = 0;
      for (int u : Orders.sortedBy(neighbours.toArray(), sequence::label)) {
        listed[u] = false;
        cost += toward[u] == away[u] ? toward[u] : toward[u] - away[u];
        if (cost < least) {
          least = cost;
          anchor = u;
        }
      }
      sequence.moveAfter(anchor, v);
    }
    return sequence.toArray();
  }
}
