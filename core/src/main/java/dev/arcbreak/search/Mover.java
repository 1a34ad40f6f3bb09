package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;

/**
 * Moves one vertex at a time to a gap between its neighbours. Each move draws a tolerance from an
 * exponential distribution, and takes any gap that costs at most that much more than the best one.
 * Gaps are equally likely whatever their length, which lets a vertex into the narrow ones.
 *
 * <p>A vertex lands at an edge of its gap, not inside it: on the side where its cut arcs end, or
 * else on either. That leaves the most room for the next move to restore one of those arcs.
 */
final class Mover {
  /** Positions lie from 0 up to this. An arc between equal positions counts as cut. */
  static final int SPAN = 1 << 30;

  /** A vertex lands within this power of a half of its gap's length from the edge. */
  private static final int EDGE_BITS = 8;

  private static final int FLOAT_BITS_OF_TWO_TO_31 = 0x4F000000;
  private static final double NATS_PER_FLOAT_BIT = 0.6931471805599453 / (1 << 23);

  private static final int WORK_PER_VERTEX = 10;
  private static final int WORK_PER_RANKING = 20;
  private static final int WORK_PER_RANKED_ARC = 6;

  private final int[] start;
  private final int[] neighbour;
  private final long[] lightestArc;
  private final int[] position;
  private final Rng rng;
  private final Gaps gaps;
  private long work;

  Mover(Neighbours graph, int[] position, Rng rng) {
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    this.rng = rng;
    gaps = new Gaps(graph, position);
    lightestArc = new long[position.length];
    for (int v = 0; v < position.length; v++) {
      long lightest = Long.MAX_VALUE;
      for (int slot = start[2 * v]; slot < start[2 * v + 2]; slot++) {
        lightest = Math.min(lightest, graph.weight(slot));
      }
      lightestArc[v] = lightest;
    }
  }

  long work() {
    return work;
  }

  /** Moves each of the vertices from {@code first} up to {@code end} once. */
  void sweep(int first, int end, double temperature) {
    float toleranceUnit = (float) (temperature * NATS_PER_FLOAT_BIT);
    work += (long) WORK_PER_VERTEX * (end - first) + (start[2 * end] - start[2 * first]) / 2;
    for (int v = first; v < end; v++) {
      long random = rng.nextLong();
      // A float's bits are a close enough logarithm, and the same on every machine.
      int bits = Float.floatToRawIntBits((float) ((int) (random >>> 33) | 1));
      long tolerance = (long) ((FLOAT_BITS_OF_TWO_TO_31 - bits) * toleranceUnit);
      int middle = start[2 * v + 1];
      int firstSuccessor = SPAN;
      for (int slot = start[2 * v]; slot < middle; slot++) {
        firstSuccessor = Math.min(firstSuccessor, position[neighbour[slot]]);
      }
      int lastPredecessor = -1;
      for (int slot = middle, stop = start[2 * v + 2]; slot < stop; slot++) {
        lastPredecessor = Math.max(lastPredecessor, position[neighbour[slot]]);
      }
      if (lastPredecessor < firstSuccessor && tolerance < lightestArc[v]) {
        // One gap costs nothing and no other is acceptable, so there is nothing to rank.
        land(v, lastPredecessor, firstSuccessor, 0, (int) random);
      } else {
        work += WORK_PER_RANKING + (long) WORK_PER_RANKED_ARC * (start[2 * v + 2] - start[2 * v]);
        gaps.choose(v, tolerance, rng.nextLong());
        land(v, gaps.after(), gaps.before(), gaps.pull(), (int) random);
      }
    }
  }

  private void land(int v, int after, int before, int pull, int random) {
    int room = before - after - 1;
    if (room > 0) {
      int inset = (int) (((random & 0xFFFFFFFFL) * room) >>> (32 + EDGE_BITS));
      int early = (2 * pull - (random & 1)) >> 31;
      position[v] = ((after + 1 + inset) & early) | ((before - 1 - inset) & ~early);
    }
  }
}
