package dev.arcbreak.search;

import dev.arcbreak.graph.Groups;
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
  private final Rng rng;
  private final int[] roots;
  private final MoveShares shares;
  private boolean against;
  private long otherWork;
  private long checkedCost;

  Annealer(Neighbours graph, int[] order, MoveShares shares, Rng rng) {
    this.graph = graph;
    this.shares = shares;
    this.rng = rng;
    position = new int[order.length];
    mover = new Mover(graph, position, rng);
    dragger = new Dragger(graph, position, rng);
    roots = Orders.identity(order.length);
    otherWork = (long) Work.VERTEX * order.length + (long) Work.ARC * graph.arcCount();
    setOrder(order);
  }

  long work() {
    return mover.work() + dragger.work() + otherWork;
  }

  void setOrder(int[] order) {
    Line.spaceEvenly(order, position);
  }

  /** Sorts the vertices by position, ten bits at a time. It costs no more than {@link #cost()}. */
  int[] order() {
    int[] order = Orders.identity(position.length);
    int[] digit = new int[position.length];
    for (int shift = 0; shift < Line.LENGTH_BITS; shift += DIGIT_BITS) {
      for (int v = 0; v < digit.length; v++) {
        digit[v] = position[v] >> shift & (1 << DIGIT_BITS) - 1;
      }
      order = Groups.inOrder(1 << DIGIT_BITS, digit, order).item();
    }
    otherWork += (long) Work.VERTEX * position.length;
    return order;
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
    against = !against;
    rng.shuffle(roots);
    DepthFirstOrder.of(graph, position, against).search(roots, Line.LENGTH, roots.length);
    assert graph.cost(position) <= checkedCost : "a reshuffle raised the cost";
    otherWork += 2L * Work.VERTEX * position.length + (long) Work.ARC * graph.arcCount();
  }

  private boolean rememberCost() {
    checkedCost = graph.cost(position);
    return true;
  }
}
