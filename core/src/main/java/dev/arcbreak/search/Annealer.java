package dev.arcbreak.search;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Work;

/**
 * An order of one graph under annealing, on one thread. The graph must have no loops.
 *
 * <p>With assertions on, the cost is recounted after sampled moves of a sweep, each run of drags
 * and each reshuffle, and compared with what the step claimed.
 */
final class Annealer {
  private static final int VERTICES_BETWEEN_STOP_CHECKS = 4096;
  private static final int DIGIT_BITS = 10;

  private final Neighbours graph;
  private final int[] position;
  private final Mover mover;
  private final Dragger dragger;
  private final Reshuffler reshuffler;
  private final MoveShares shares;
  private long otherWork;
  private long checkedCost;

  Annealer(Neighbours graph, int[] order, MoveShares shares, Rng rng) {
    this.graph = graph;
    this.shares = shares;
    position = new int[order.length];
    mover = new Mover(graph, position, rng);
    dragger = new Dragger(graph, position, rng);
    reshuffler = new Reshuffler(graph, position, rng);
    otherWork = (long) Work.VERTEX * order.length + (long) Work.ARC * graph.arcCount();
    setOrder(order);
  }

  long work() {
    return mover.work() + dragger.work() + otherWork;
  }

  void setOrder(int[] order) {
    int spacing = Reshuffler.spacing(order.length);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = spacing / 2 + i * spacing;
    }
  }

  /** Sorts the vertices by position, ten bits at a time. It costs no more than {@link #cost()}. */
  int[] order() {
    int[] order = Orders.identity(position.length);
    for (int shift = 0; 1 << shift < Mover.SPAN; shift += DIGIT_BITS) {
      order = sortedByDigit(order, shift);
    }
    otherWork += (long) Work.VERTEX * position.length;
    return order;
  }

  private int[] sortedByDigit(int[] order, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] next = new int[mask + 2];
    for (int at : position) {
      next[(at >> shift & mask) + 1]++;
    }
    for (int digit = 0; digit < mask; digit++) {
      next[digit + 1] += next[digit];
    }
    int[] sorted = new int[order.length];
    for (int v : order) {
      sorted[next[position[v] >> shift & mask]++] = v;
    }
    return sorted;
  }

  long cost() {
    otherWork += (long) Work.ARC * graph.arcCount();
    return graph.cost(position);
  }

  /**
   * A sweep and drags, which leave the ends of cut arcs close together. At temperature 0 the cost
   * cannot rise.
   *
   * @param workLimit the reading of {@link #work()} at which the drags are cut short
   */
  void move(double temperature, long workLimit, Workers workers) {
    long sweepWork = sweep(temperature, workers);
    double earned =
        Math.min(shares.dragRatio() * (double) sweepWork, (double) (workLimit - work()));
    if (earned >= 1 && !workers.shouldStop()) {
      drag(temperature, (long) earned);
    }
  }

  /** A reshuffle, and the moves that it opens. */
  void step(double temperature, long workLimit, Workers workers) {
    reshuffle();
    move(temperature, workLimit, workers);
  }

  private long sweep(double temperature, Workers workers) {
    long workBefore = mover.work();
    double gainBefore = mover.gain();
    int n = position.length;
    for (int v = 0; v < n && (v == 0 || !workers.shouldStop()); ) {
      int end = Math.min(n, v + VERTICES_BETWEEN_STOP_CHECKS);
      mover.sweep(v, end, temperature);
      v = end;
    }
    long work = mover.work() - workBefore;
    shares.noteSweep(mover.gain() - gainBefore, (double) work);
    return work;
  }

  private void drag(double temperature, long maxWork) {
    long workBefore = dragger.work();
    double gainBefore = dragger.gain();
    assert rememberCost();
    long change = dragger.dragSome(temperature, maxWork);
    assert graph.cost(position) == checkedCost + change : "drags miscounted their cost";
    shares.noteDrags(dragger.gain() - gainBefore, (double) (dragger.work() - workBefore));
  }

  private void reshuffle() {
    assert rememberCost();
    reshuffler.reshuffle();
    assert graph.cost(position) <= checkedCost : "a reshuffle raised the cost";
    otherWork += 2L * Work.VERTEX * position.length + (long) Work.ARC * graph.arcCount();
  }

  private boolean rememberCost() {
    checkedCost = graph.cost(position);
    return true;
  }
}
