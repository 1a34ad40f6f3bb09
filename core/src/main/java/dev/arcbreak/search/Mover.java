package dev.arcbreak.search;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;

/**
 * Moves one vertex at a time to a gap between its neighbours: simulated annealing (Kirkpatrick,
 * Gelatt and Vecchi, Science, 1983) on insertion moves. Each move draws a tolerance from an
 * exponential distribution, and takes any gap that costs at most that much more than the best one.
 * Gaps are equally likely whatever their length, which lets a vertex into the narrow ones.
 */
final class Mover {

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
  private final Gaps gaps = new Gaps();
  private long work;
  private double gain;

  Mover(Neighbours graph, int[] position, Rng rng) {
    this.graph = graph;
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    this.rng = rng;

    lightestArc = new long[position.length];
    Arrays.setAll(lightestArc, graph::lightestArc);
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
    int firstSuccessor = Line.LENGTH;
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
    int choice = draw(graph.price(v, position, tolerance, gaps), position[v]);
    int pull = gaps.pull(choice, start[2 * v + 2] - start[2 * v + 1]);
    land(v, gaps.after(choice), gaps.before(choice), pull, random);
    if (sampled) {
      long saved = before - graph.costAt(v, position);
      assert -saved <= tolerance : "a move cost more than its tolerance";
      gain += MOVES_PER_SAMPLE * (double) Math.max(0, saved);
    }
  }

  /** Draws again if the first choice holds the present position. */
  private int draw(int choices, int present) {
    long random = rng.nextLong();
    int first = (int) (((random >>> 32) * choices) >>> 32);
    int second = (int) (((random & 0xFFFFFFFFL) * choices) >>> 32);
    int inside = ((gaps.after(first) - present) & (present - gaps.before(first))) >> 31;
    return first ^ ((first ^ second) & inside);
  }

  private static boolean isSampled(int random) {
    return (random >> 1 & (MOVES_PER_SAMPLE - 1)) == 0;
  }

  private void land(int v, int after, int before, int pull, int random) {
    if (before - after > 1) {
      position[v] = Line.nearEdge(after, before, pull, random & 1, random);
    }
  }
}
