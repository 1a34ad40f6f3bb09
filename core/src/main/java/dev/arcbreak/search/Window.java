package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Kernel;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;
import java.util.List;

/**
 * A stretch of an order, from {@code first} up to {@code end}, as a problem of its own. With the
 * arcs that leave it gone it reduces much further, and then one move shifts many vertices.
 */
record Window(Neighbours graph, int[] order, int[] rank, int first, int end) {
  /** Rewrites this stretch of the order with about that much work, and returns the work it took. */
  long anneal(double temperature, long work, MoveShares shares, Rng rng, Workers workers) {
    Arcs inner = innerArcs();
    Kernel kernel = Kernel.rough(inner);
    List<Arcs> components = kernel.components();
    List<int[]> orders = kernel.project(Orders.identity(end - first));
    long arcCount = 0;
    for (Arcs component : components) {
      arcCount += component.count();
    }
    long spent = (long) Work.REDUCED_ARC * inner.count() + (long) Work.VERTEX * (end - first);
    // Windows differ in how hard they are, and all should end at once.
    double workPerArc = (double) Math.max(work / 2, work - spent) / (double) arcCount;
    for (int i = 0; i < components.size(); i++) {
      long share = (long) (workPerArc * components.get(i).count());
      Annealer annealer =
          new Annealer(Neighbours.of(components.get(i)), orders.get(i), shares, rng);
      annealer.move(temperature, share, workers);
      while (annealer.work() < share && !workers.shouldStop()) {
        annealer.step(temperature, share, workers);
      }
      orders.set(i, annealer.order());
      spent += annealer.work();
    }
    int[] old = Arrays.copyOfRange(order, first, end);
    int place = first;
    for (int v : kernel.lift(orders)) {
      order[place++] = old[v];
    }
    return spent;
  }

  /** The arcs inside, between vertices that are numbered by their place in the window. */
  private Arcs innerArcs() {
    int[] start = graph.start();
    int size = end - first;
    int capacity = 1;
    for (int i = first; i < end; i++) {
      capacity += start[2 * order[i] + 1] - start[2 * order[i]];
    }
    int[] from = new int[capacity];
    int[] to = new int[capacity];
    long[] weights = new long[capacity];
    int count = 0;
    for (int tail = 0; tail < size; tail++) {
      int v = order[first + tail];
      for (int slot = start[2 * v]; slot < start[2 * v + 1]; slot++) {
        int head = rank[graph.vertex()[slot]] - first;
        from[count] = tail;
        to[count] = head;
        weights[count] = graph.weight(slot);
        count += ((head - size) & ~head) >>> 31;
      }
    }
    return new Arcs(
        size, Arrays.copyOf(from, count), Arrays.copyOf(to, count), Arrays.copyOf(weights, count));
  }
}
