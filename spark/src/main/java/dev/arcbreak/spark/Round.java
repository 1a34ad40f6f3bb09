package dev.arcbreak.spark;

/** A round of the search that has just been completed and saved. Immutable. */
public final class Round {
  private final int number;
  private final double weight;
  private final Tally tally;

  Round(int number, double weight, Tally tally) {
    this.number = number;
    this.weight = weight;
    this.tally = tally;
  }

  /** Returns the round's number, from 1. A resumed search goes on counting. */
  public int number() {
    return number;
  }

  /**
   * Returns the weight that this round's order cuts, in the search's rounded weights. It can rise;
   * the answer is the best round's.
   */
  public double weight() {
    return weight;
  }

  /** Returns the most vertices that any window held. */
  public int windowVertices() {
    return tally.windowVertices;
  }

  /** Returns the most arcs that any window held. */
  public int windowArcs() {
    return tally.windowArcs;
  }
}
