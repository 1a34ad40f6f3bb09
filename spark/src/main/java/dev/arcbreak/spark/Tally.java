package dev.arcbreak.spark;

import java.io.Serializable;

/** The cost of some stretches, and the most that any one of their windows held. */
final class Tally implements Serializable {
  static final Tally NONE = new Tally(0, 0, 0);

  private static final long serialVersionUID = 1;

  final long cost;
  final int windowVertices;
  final int windowArcs;

  Tally(long cost, int windowVertices, int windowArcs) {
    this.cost = cost;
    this.windowVertices = windowVertices;
    this.windowArcs = windowArcs;
  }

  Tally plus(Tally other) {
    return new Tally(
        cost + other.cost,
        Math.max(windowVertices, other.windowVertices),
        Math.max(windowArcs, other.windowArcs));
  }
}
