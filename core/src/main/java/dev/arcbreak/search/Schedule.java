package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The temperature at each stage of an anneal. */
record Schedule(double hot, double cold) {
  private static final double HOT = 0.4;
  private static final double COLD = 0.08;
  private static final double IN_PLAY = 12;
  private static final double NARROW_SPAN = 1.7;
  private static final double MAX_LINGERING = 2.5;
  private static final int MAX_SAMPLE = 4096;

  /**
   * Begins on the scale of the heavy arcs, which hold a poor layout together, and ends on that of
   * the lightest which a fair order cuts. Arcs far heavier than any cut ones are never in play.
   */
  static Schedule suiting(Arcs arcs, int[] fairOrder) {
    int[] cut = Orders.backwardArcs(arcs, Orders.ranksOf(fairOrder));
    long[] cutWeights = sample(cut.length, i -> arcs.weight(cut[i]));
    double inPlay = IN_PLAY * heavy(cutWeights, Double.MAX_VALUE);
    double heavy = heavy(sample(arcs.count(), arcs::weight), inPlay);
    return new Schedule(HOT * heavy, COLD * (double) cutWeights[cutWeights.length / 10]);
  }

  private static long[] sample(int count, IntToLongFunction weight) {
    long[] sample = new long[Math.min(count, MAX_SAMPLE)];
    Arrays.setAll(sample, i -> weight.applyAsLong((int) ((long) i * count / sample.length)));
    Arrays.sort(sample);
    return sample;
  }

  /** The mean weight, each arc counting by its weight, with none taken as above the limit. */
  private static double heavy(long[] weights, double limit) {
    double sum = 0;
    double sumOfSquares = 0;
    for (long weight : weights) {
      double limited = Math.min(limit, (double) weight);
      sum += limited;
      sumOfSquares += limited * limited;
    }
    return sumOfSquares / sum;
  }

  /**
   * The temperature when that share of the cooling is done. Over a narrow range it falls by equal
   * factors in equal times; over a wide one it lingers at the top, where the heavy arcs settle.
   */
  double at(double progress) {
    double span = StrictMath.log(hot / cold);
    double lingering = Math.max(1, Math.min(MAX_LINGERING, span / NARROW_SPAN));
    return hot * StrictMath.exp(-span * StrictMath.pow(progress, lingering));
  }

  Schedule scaled(double hotFactor, double coldFactor) {
    return new Schedule(hot * hotFactor, cold * coldFactor);
  }
}
