package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.tuning.Work;

/**
 * Moves one vertex at a time to a gap between its neighbours: simulated annealing (Kirkpatrick,
 * Gelatt and Vecchi, Science, 1983) on insertion moves. Each move draws a tolerance from an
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
  private static final float NATS_PER_FLOAT_BIT = 0.6931472f / (1 << 23);

  /** One move in this many is recounted, to measure what sweeps gain. A power of two. */
  private static final int MOVES_PER_SAMPLE = 16;

  private final Neighbours graph;
  private final int[] start;
  private final int[] neighbour;
  private final long[] lightestArc;
  private final int[] position;
  private final Rng rng;
  private final Gaps gaps;
  private long work;
  private double gain;

  Mover(Neighbours graph, int[] position, Rng rng) {
    this.graph = graph;
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    this.rng = rng;
    gaps = new Gaps(graph, position);
    lightestArc = new long[position.length];
    for (int v = 0; v < position.length; v++) {
      lightestArc[v] = graph.lightestArc(v);
    }
  }

  /** An exponentially distributed weight whose mean is about the temperature. */
  static long tolerance(float temperature, long random) {
    // A float's bits are a close enough logarithm, and the same on every machine.
    int bits = Float.floatToRawIntBits((float) ((int) (random >>> 33) | 1));
    return (long) ((float) (FLOAT_BITS_OF_TWO_TO_31 - bits) * NATS_PER_FLOAT_BIT * temperature);
  }

  long work() {
    return work;
  }

  /** An estimate of the weight that downhill moves have saved so far. */
  double gain() {
    return gain;
  }

  /** Moves each of the vertices from {@code first} up to {@code end} once. */
  void sweep(int first, int end, double temperature) {
    work += (long) Work.VERTEX * (end - first) + (start[2 * end] - start[2 * first]) / 2;
    for (int v = first; v < end; v++) {
      move(v, (float) temperature);
    }
  }

  private void move(int v, float temperature) {
    long random = rng.nextLong();
    long tolerance = tolerance(temperature, random);
    if (tolerance >= lightestArc[v] || !landInFreeGap(v, (int) random)) {
      moveByPrice(v, tolerance, (int) random);
    }
  }

  /** Where one gap costs nothing and no other is acceptable, there is nothing to price. */
  private boolean landInFreeGap(int v, int random) {
    int middle = start[2 * v + 1];
    int firstSuccessor = SPAN;
    for (int slot = start[2 * v]; slot < middle; slot++) {
      firstSuccessor = Math.min(firstSuccessor, position[neighbour[slot]]);
    }
    int lastPredecessor = -1;
    for (int slot = middle, end = start[2 * v + 2]; slot < end; slot++) {
      lastPredecessor = Math.max(lastPredecessor, position[neighbour[slot]]);
      if (lastPredecessor >= firstSuccessor) {
        return false;
      }
    }
    if (isSampled(random) && (position[v] <= lastPredecessor || position[v] >= firstSuccessor)) {
      gain += MOVES_PER_SAMPLE * (double) graph.costAt(v, position);
    }
    land(v, lastPredecessor, firstSuccessor, 0, random);
    return true;
  }

  private void moveByPrice(int v, long tolerance, int random) {
    work += Work.VERTEX + (long) Work.SORTED_ARC * (start[2 * v + 2] - start[2 * v]);
    boolean sampled = isSampled(random);
    long before = sampled ? graph.costAt(v, position) : 0;
    gaps.choose(v, tolerance, rng.nextLong());
    land(v, gaps.after(), gaps.before(), gaps.pull(), random);
    if (sampled) {
      long saved = before - graph.costAt(v, position);
      assert -saved <= tolerance : "a move cost more than its tolerance";
      gain += MOVES_PER_SAMPLE * (double) Math.max(0, saved);
    }
  }

  private static boolean isSampled(int random) {
    return (random >> 1 & (MOVES_PER_SAMPLE - 1)) == 0;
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
