package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.tuning.Tuning;

/** The temperature at each stage of an anneal. */
public record Schedule(double hot, double cold) {
  private static final int MAX_SAMPLE = 4096;

  /**
   * Begins on the scale of the heavy arcs that may be cut, and hotter where many cuts meet at a
   * vertex. Ends on the scale of the lightest arcs that a fair order cuts.
   */
  public static Schedule suiting(Arcs arcs, int[] fairOrder) {
    int[] cut = Orders.cutOf(arcs, fairOrder);
    long[] cutWeights = Orders.sample(cut.length, MAX_SAMPLE, i -> arcs.weight(cut[i]));
    double heavyCut = heavy(cutWeights, Double.MAX_VALUE);
    long[] weights = Orders.sample(arcs.count(), MAX_SAMPLE, arcs::weight);
    double heavy = heavy(weights, Tuning.OUT_OF_PLAY * heavyCut);
    double crowding =
        Math.max(Tuning.LEAST_CUTS_PER_VERTEX, cut.length / (double) fairOrder.length);
    return new Schedule(
        Tuning.HOT * Math.max(heavy, heavyCut) * Math.sqrt(crowding),
        Tuning.COLD * (double) cutWeights[cutWeights.length / 10]);
  }

  /** The mean of the weights up to the limit, each counting by its size; 0 if there are none. */
  private static double heavy(long[] ascending, double limit) {
    double sum = 0;
    double sumOfSquares = 0;
    for (int i = 0; i < ascending.length && (double) ascending[i] <= limit; i++) {
      sum += (double) ascending[i];
      sumOfSquares += (double) ascending[i] * (double) ascending[i];
    }
    return sumOfSquares / Math.max(1, sum);
  }

  /**
   * The temperature when that share of the cooling is done. Its root falls evenly, so that over a
   * wide range of weights the anneal lingers where the heavy arcs settle.
   */
  public double at(double progress) {
    double root = Math.sqrt(hot) * (1 - progress) + Math.sqrt(cold) * progress;
    return root * root;
  }
}
