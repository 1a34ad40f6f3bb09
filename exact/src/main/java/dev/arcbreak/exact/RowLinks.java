package dev.arcbreak.exact;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * The graph in which {@link OddRings} searches. Its nodes are the arcs that a fractional cut takes
 * in part, and a row links any two of its largest. A link is as long as the row's slack and the
 * shares of its other arcs together, which is what a ring loses by using it.
 *
 * @param start the links of node v fill the slots from {@code start[v]} up to {@code start[v + 1]}
 * @param target twice the node that a link leads to, plus 1 if its row's demand is odd
 * @param length in parts of {@link #UNIT}
 */
record RowLinks(int[] start, int[] target, int[] length, int[] row) {
  static final int UNIT = 1 << 20;

  private static final double LEAST_SHARE = 0.05;
  private static final int MOST_LINKED_ARCS = 4;
  private static final double LONGEST = 1;

  /** Each link counts this much longer, since rings of few rows are the strongest. */
  private static final double HOP = 0.01;

  static RowLinks of(Relaxation relaxation) {
    CycleRows rows = relaxation.rows;
    int[] nodeOf = new int[relaxation.arcs.count()];
    Arrays.fill(nodeOf, -1);
    int nodeCount = 0;
    IntList source = new IntList();
    IntList target = new IntList();
    IntList length = new IntList();
    IntList rowOf = new IntList();
    IntList shared = new IntList();
    for (int row = 0; row < rows.count; row++) {
      double sum = listLargest(relaxation, row, shared);
      double whole = sum + Math.max(0, sum - rows.demand[row]) + HOP;
      for (int i = 0; i < shared.size() && whole < 2 + LONGEST; i++) {
        for (int j = 0; j < shared.size(); j++) {
          int from = shared.get(i);
          int to = shared.get(j);
          double rest = whole - relaxation.share(from) - relaxation.share(to);
          if (i != j && rest < LONGEST) {
            nodeOf[from] = nodeOf[from] < 0 ? nodeCount++ : nodeOf[from];
            nodeOf[to] = nodeOf[to] < 0 ? nodeCount++ : nodeOf[to];
            source.add(nodeOf[from]);
            target.add(2 * nodeOf[to] + rows.demand[row] % 2);
            length.add((int) (UNIT * rest));
            rowOf.add(row);
          }
        }
      }
    }
    Groups bySource = Groups.of(nodeCount, source.toArray());
    return new RowLinks(
        bySource.start(),
        Orders.pick(target.toArray(), bySource.item()),
        Orders.pick(length.toArray(), bySource.item()),
        Orders.pick(rowOf.toArray(), bySource.item()));
  }

  int nodeCount() {
    return start.length - 1;
  }

  /** Lists a row's largest arcs, and returns the shares of all its arcs together. */
  private static double listLargest(Relaxation relaxation, int row, IntList largest) {
    double sum = 0;
    largest.clear();
    for (int slot = relaxation.rows.start[row]; slot < relaxation.rows.start[row + 1]; slot++) {
      int left = relaxation.rows.arc[slot];
      sum += relaxation.share(left);
      for (int i = 0; i < largest.size() && relaxation.share(left) > LEAST_SHARE; i++) {
        int held = largest.get(i);
        if (relaxation.share(left) > relaxation.share(held)) {
          largest.set(i, left);
          left = held;
        }
      }
      if (relaxation.share(left) > LEAST_SHARE && largest.size() < MOST_LINKED_ARCS) {
        largest.add(left);
      }
    }
    return sum;
  }
}
