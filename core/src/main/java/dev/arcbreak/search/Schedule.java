package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/** The temperature at each stage of an anneal. It falls by the same factor in equal times. */
record Schedule(double hot, double cold) {
  private static final double HOT = 0.35;
  private static final double COLD = 0.07;
  private static final int MAX_SAMPLE = 4096;

  /** Takes its scale from the arcs that a fair order cuts, since those are the ones to trade. */
  static Schedule suiting(Arcs arcs, int[] fairOrder) {
    int[] cut = Orders.backwardArcs(arcs, Orders.ranksOf(fairOrder));
    long[] sample = new long[Math.min(cut.length, MAX_SAMPLE)];
    Arrays.setAll(sample, i -> arcs.weight(cut[(int) ((long) i * cut.length / sample.length)]));
    Arrays.sort(sample);
    double sum = 0;
    double sumOfSquares = 0;
    for (long weight : sample) {
      sum += (double) weight;
      sumOfSquares += (double) weight * (double) weight;
    }
    double heavy = sumOfSquares / sum;
    double light = (double) sample[sample.length / 10];
    return new Schedule(HOT * heavy, COLD * light);
  }

  /** The rest of this schedule, from a stage between 0 and 1. */
  Schedule from(double stage) {
    return new Schedule(at(stage), cold);
  }

  double at(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
