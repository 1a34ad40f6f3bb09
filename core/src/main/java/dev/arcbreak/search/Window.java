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
  /**
   * What an anneal came to.
   *
   * @param cost the weight of the cut arcs whose tails lie in the window
   */
  record Outcome(long cost, long work) {}

  /** Rewrites this stretch of the order with about that much work. */
  Outcome anneal(double temperature, long work, MoveShares shares, Rng rng, Workers workers) {
    Contents contents = contents();
    Arcs inner = contents.inner();
    Kernel kernel = Kernel.rough(inner);
    List<Arcs> components = kernel.components();
    List<int[]> orders = kernel.project(Orders.identity(end - first));
    long arcCount = components.stream().mapToLong(Arcs::count).sum();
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
    int[] lifted = kernel.lift(orders);
    long cost = contents.leadingBack() + Orders.costOf(inner, lifted);
    int[] old = Arrays.copyOfRange(order, first, end);
    System.arraycopy(Orders.pick(old, lifted), 0, order, first, lifted.length);
    return new Outcome(cost, spent);
  }

  /**
   * The window's arcs.
   *
   * @param inner those inside, between vertices that are numbered by their place in the window
   * @param leadingBack the weight of those into earlier windows
   */
  private record Contents(Arcs inner, long leadingBack) {}

  private Contents contents() {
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
    long leadingBack = 0;
    for (int tail = 0; tail < size; tail++) {
      int v = order[first + tail];
      for (int slot = start[2 * v]; slot < start[2 * v + 1]; slot++) {
        int head = rank[graph.vertex()[slot]] - first;
        from[count] = tail;
        to[count] = head;
        weights[count] = graph.weight(slot);
        leadingBack += weights[count] & head >> 31;
        count += ((head - size) & ~head) >>> 31;
      }
    }
    return new Contents(new Arcs(size, from, to, weights).slice(0, count), leadingBack);
  }
}
