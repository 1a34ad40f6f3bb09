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
    Builder builder = new Builder(relaxation);
    for (int row = 0; row < relaxation.rows.count; row++) {
      builder.link(row);
    }
    Groups bySource = Groups.of(builder.nodeCount, builder.source.toArray());
    return new RowLinks(
        bySource.start(),
        Orders.pick(builder.target.toArray(), bySource.item()),
        Orders.pick(builder.length.toArray(), bySource.item()),
        Orders.pick(builder.row.toArray(), bySource.item()));
  }

  int nodeCount() {
    return start.length - 1;
  }

  private static final class Builder {
    private final Relaxation relaxation;
    private final int[] nodeOf;
    private final IntList shared = new IntList();
    private final IntList source = new IntList();
    private final IntList target = new IntList();
    private final IntList length = new IntList();
    private final IntList row = new IntList();
    private int nodeCount;

    Builder(Relaxation relaxation) {
      this.relaxation = relaxation;
      nodeOf = new int[relaxation.arcs.count()];
      Arrays.fill(nodeOf, -1);
    }

    void link(int linking) {
      CycleRows rows = relaxation.rows;
      double sum = 0;
      shared.clear();
      for (int slot = rows.start[linking]; slot < rows.start[linking + 1]; slot++) {
        sum += relaxation.share(rows.arc[slot]);
        keepIfLarge(rows.arc[slot]);
      }
      double whole = sum + Math.max(0, sum - rows.demand[linking]) + HOP;
      for (int i = 0; i < shared.size() && whole < 2 + LONGEST; i++) {
        for (int j = 0; j < shared.size(); j++) {
          double rest = whole - relaxation.share(shared.get(i)) - relaxation.share(shared.get(j));
          if (i != j && rest < LONGEST) {
            source.add(node(shared.get(i)));
            target.add(2 * node(shared.get(j)) + rows.demand[linking] % 2);
            length.add((int) (UNIT * rest));
            row.add(linking);
          }
        }
      }
    }

    private void keepIfLarge(int arc) {
      int left = arc;
      for (int i = 0; i < shared.size() && relaxation.share(left) > LEAST_SHARE; i++) {
        int held = shared.get(i);
        if (relaxation.share(left) > relaxation.share(held)) {
          shared.set(i, left);
          left = held;
        }
      }
      if (relaxation.share(left) > LEAST_SHARE && shared.size() < MOST_LINKED_ARCS) {
        shared.add(left);
      }
    }

    private int node(int arc) {
      nodeOf[arc] = nodeOf[arc] < 0 ? nodeCount++ : nodeOf[arc];
      return nodeOf[arc];
    }
  }
}
