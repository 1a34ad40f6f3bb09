package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/** An order of one graph under annealing, on one thread. The graph must have no loops. */
final class Annealer {
  private static final int SWEEPS_PER_RESHUFFLE = 3;
  private static final int VERTICES_BETWEEN_STOP_CHECKS = 4096;
  private static final int RESHUFFLE_WORK_PER_VERTEX = 22;
  private static final int RESHUFFLE_WORK_PER_ARC = 3;
  private static final int SETUP_WORK_PER_ARC = 15;

  private final Neighbours graph;
  private final int[] position;
  private final Mover mover;
  private final Reshuffler reshuffler;
  private long otherWork;

  Annealer(Arcs arcs, int[] order, Rng rng) {
    graph = Neighbours.of(arcs);
    position = new int[order.length];
    mover = new Mover(graph, position, rng);
    reshuffler = new Reshuffler(graph, position, rng);
    otherWork = (long) SETUP_WORK_PER_ARC * arcs.count();
    setOrder(order);
  }

  Neighbours graph() {
    return graph;
  }

  /** Roughly the nanoseconds spent so far, counted without a clock. */
  long work() {
    return mover.work() + otherWork;
  }

  void setOrder(int[] order) {
    int spacing = Reshuffler.spacing(order.length);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = spacing / 2 + i * spacing;
    }
  }

  int[] order() {
    // Every step ends in a reshuffle, so the positions are still evenly spaced.
    int spacing = Reshuffler.spacing(position.length);
    int[] order = new int[position.length];
    for (int v = 0; v < position.length; v++) {
      order[position[v] / spacing] = v;
    }
    return order;
  }

  long cost() {
    otherWork += 2L * graph.arcCount();
    return graph.cost(position);
  }

  /** A few sweeps and a reshuffle. At temperature 0 the cost cannot rise. */
  void step(double temperature, Workers workers) {
    step(temperature, SWEEPS_PER_RESHUFFLE, workers);
  }

  void step(double temperature, int sweeps, Workers workers) {
    int n = position.length;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int v = 0; v < n && (v == 0 || !workers.shouldStop()); ) {
        int end = Math.min(n, v + VERTICES_BETWEEN_STOP_CHECKS);
        mover.sweep(v, end, temperature);
        v = end;
      }
    }
    reshuffler.reshuffle();
    otherWork +=
        (long) RESHUFFLE_WORK_PER_VERTEX * n + (long) RESHUFFLE_WORK_PER_ARC * graph.arcCount();
  }
}
