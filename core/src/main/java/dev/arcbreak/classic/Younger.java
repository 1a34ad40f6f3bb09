package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.polish.GrowingOrder;
import java.util.Arrays;
import java.util.Locale;

/**
 * Improves the order of one strong component until it is admissible. Admissible components in
 * topological order are an admissible whole, since every arc between them points forward.
 */
final class Younger {
  static final int LARGEST_COMPONENT = 1_500;

  private final Arcs arcs;
  private final Algorithm.Run run;
  private final Network network;
  private int[] order;

  /** For each vertex, the weight of its arcs from the first run less that of its arcs to it. */
  private final long[] lead;

  private final int[] spare;

  private Younger(Arcs arcs, Algorithm.Run run) {
    this.arcs = arcs;
    this.run = run;
    network = Network.of(arcs);
    order = Orders.identity(arcs.vertexCount());
    lead = new long[order.length];
    spare = new int[order.length];
  }

  static int[] order(Arcs arcs, Algorithm.Run run) {
    Layout layout = new Layout(arcs, true);
    if (layout.largestPiece() > LARGEST_COMPONENT) {
      throw new UnsuitableGraphException(
          String.format(
              Locale.ROOT,
              "younger cannot finish a strong component of %,d vertices (its limit is %,d);"
                  + " use another algorithm",
              layout.largestPiece(),
              LARGEST_COMPONENT));
    }
    return layout.refine(
        run::shouldStop, piece -> layout.arrange(piece, new Younger(piece.arcs(), run).improve()));
  }

  private int[] improve() {
    boolean improved = true;
    while (improved && !run.shouldStop()) {
      improved = false;
      for (int first = 0; first < order.length && !run.shouldStop(); first++) {
        Arrays.fill(lead, 0);
        for (int split = first + 1; split < order.length; split++) {
          count(order[split - 1], 1);
          improved |= exchangeRuns(first, split);
        }
      }
      improved |= restoreArcs();
    }
    return order;
  }

  /** Tries the run from {@code first} up to {@code split} against each run that begins there. */
  private boolean exchangeRuns(int first, int split) {
    boolean improved = false;
    long balance = 0;
    for (int last = split; last < order.length; last++) {
      balance += lead[order[last]];
      if (balance < 0) {
        exchange(first, split, last + 1);
        improved = true;
        balance = 0;
        for (int i = split; i <= last; i++) {
          balance += lead[order[i]];
        }
      }
    }
    return improved;
  }

  private void exchange(int first, int split, int end) {
    int length = split - first;
    // The places of the first run stay; this many of its vertices leave them, and as many come.
    int changing = Math.min(length, end - split);
    for (int i = 0; i < changing; i++) {
      count(order[split - 1 - i], -1);
      count(order[split + i], 1);
    }
    System.arraycopy(order, first, spare, 0, length);
    System.arraycopy(order, split, order, first, end - split);
    System.arraycopy(spare, 0, order, end - length, length);
  }

  private void count(int v, int sign) {
    for (int slot = network.start[v]; slot < network.start[v + 1]; slot++) {
      lead[network.neighbour[slot]] += sign * (2 * network.outward[slot] - network.weight[slot]);
    }
  }

  /** Takes back each backward arc that closes no cycle, and those that turn forward with it. */
  private boolean restoreArcs() {
    int[] backward = Orders.cutOf(arcs, order);
    GrowingOrder dag = GrowingOrder.of(arcs, backward, order);
    Arcs cut = arcs.select(backward);
    boolean[] restored = new boolean[cut.count()];
    boolean improved = false;
    for (int i = 0; i < cut.count() && !run.shouldStop(); i++) {
      if (!restored[i] && dag.addIfAcyclic(cut.from()[i], cut.to()[i])) {
        improved = true;
        for (int later = i + 1; later < cut.count(); later++) {
          if (!restored[later] && dag.precedes(cut.from()[later], cut.to()[later])) {
            restored[later] = dag.addIfAcyclic(cut.from()[later], cut.to()[later]);
          }
        }
      }
    }
    // The growing order begins as another one with the same cut, whose runs are untried.
    order = improved ? dag.order() : order;
    return improved;
  }
}
