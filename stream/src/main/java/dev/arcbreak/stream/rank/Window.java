package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.search.SubsetSolver;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A few consecutive vertices whose pairs are all known, numbered by their first order. */
final class Window {
  private final long[] cells;
  private final int firstCell;
  private final int[] order;

  /** The cells hold, for each later vertex in turn, the net weight from each earlier one to it. */
  Window(long[] cells, int firstCell, int size) {
    this.cells = cells;
    this.firstCell = firstCell;
    this.order = Orders.identity(size);
  }

  private long net(int from, int to) {
    return from < to
        ? cells[firstCell + to * (to - 1) / 2 + from]
        : -cells[firstCell + from * (from - 1) / 2 + to];
  }

  /** Moves each vertex to its best place until none gains; returns the total gain. */
  long insertUntilStable() {
    long total = 0;
    for (long before = -1; total > before; ) {
      before = total;
      for (int vertex = 0; vertex < order.length; vertex++) {
        total += insert(vertex);
      }
    }
    return total;
  }

  private long insert(int vertex) {
    int position = 0;
    while (order[position] != vertex) {
      position++;
    }
    long bestGain = 0;
    int best = position;
    for (int step = -1; step <= 1; step += 2) {
      long gain = 0;
      for (int target = position + step; target >= 0 && target < order.length; target += step) {
        gain -= step * net(vertex, order[target]);
        if (gain > bestGain) {
          bestGain = gain;
          best = target;
        }
      }
    }
    if (best < position) {
      System.arraycopy(order, best, order, best + 1, position - best);
    } else {
      System.arraycopy(order, position + 1, order, position, best - position);
    }
    order[best] = vertex;
    return bestGain;
  }

  /** Finds the best order, in about a word for each subset; returns the gain. */
  long solveExactly() {
    int size = order.length;
    int[] from = IntStream.range(0, size * size).map(pair -> pair / size).toArray();
    int[] to = IntStream.range(0, size * size).map(pair -> pair % size).toArray();
    long[] leads = new long[from.length];
    Arrays.setAll(leads, i -> from[i] == to[i] ? 0 : Math.max(0, net(from[i], to[i])));
    Arcs arcs = new Arcs(size, from, to, leads);
    long before = Orders.cost(arcs, order);
    System.arraycopy(SubsetSolver.bestOrder(arcs), 0, order, 0, size);
    return before - Orders.cost(arcs, Orders.ranksOf(order));
  }

  /** Puts the window's part of the whole order into the order found. */
  void rearrange(int[] whole, int start) {
    int[] before = Arrays.copyOfRange(whole, start, start + order.length);
    for (int i = 0; i < order.length; i++) {
      whole[start + i] = before[order[i]];
    }
  }
}
