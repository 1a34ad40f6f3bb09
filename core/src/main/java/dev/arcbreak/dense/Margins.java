package dev.arcbreak.dense;

import dev.arcbreak.graph.Arcs;
import java.util.Arrays;

/**
 * A component as a matrix, with the scales of its weights. Nothing changes after construction.
 *
 * @param rows for each two vertices, what is saved by having the first before the second
 * @param patience the loss at which a scan for a vertex's better place is unlikely to recover
 * @param noNoise a 0 for each place
 */
record Margins(
    long[][] rows,
    long[] patience,
    long[] noNoise,
    double meanWeight,
    double rootMeanSquareWeight) {
  /** A scan gives up this many times a row's Euclidean length below where it began. */
  private static final double PATIENCE = 1.25;

  static Margins of(Arcs arcs) {
    int size = arcs.vertexCount();
    long[][] rows = new long[size][size];
    double[] rowSquares = new double[size];
    long ordinaryLimit = ordinaryLimit(arcs);
    double sum = 0;
    double squares = 0;
    int ordinary = 0;
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.from()[arc];
      int to = arcs.to()[arc];
      long weight = arcs.weight(arc);
      double square = (double) weight * (double) weight;
      rows[from][to] += weight;
      rows[to][from] -= weight;
      rowSquares[from] += square;
      rowSquares[to] += square;
      if (weight <= ordinaryLimit) {
        sum += (double) weight;
        squares += square;
        ordinary++;
      }
    }
    long[] patience = new long[size];
    Arrays.setAll(patience, v -> (long) Math.min(0x1p62, PATIENCE * Math.sqrt(rowSquares[v])));
    return new Margins(
        rows,
        patience,
        new long[size],
        sum / Math.max(1, ordinary),
        Math.sqrt(squares / Math.max(1, ordinary)));
  }

  /**
   * The greatest weight that should set the temperature. Above it is a minority of arcs, such as
   * kept ones, each about as heavy as all the lighter arcs together.
   */
  private static long ordinaryLimit(Arcs arcs) {
    int[] countByBit = new int[Long.SIZE];
    long[] sumByBit = new long[Long.SIZE];
    for (int arc = 0; arc < arcs.count(); arc++) {
      int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(arcs.weight(arc) | 1);
      countByBit[bit]++;
      sumByBit[bit] += arcs.weight(arc);
    }
    int lighterCount = 0;
    long lighterSum = 0;
    for (int bit = 0; bit < Long.SIZE - 1; bit++) {
      if (lighterCount > arcs.count() / 2 && 1L << bit > lighterSum / 4) {
        return (1L << bit) - 1;
      }
      lighterCount += countByBit[bit];
      lighterSum += sumByBit[bit];
    }
    return Long.MAX_VALUE;
  }

  int size() {
    return rows.length;
  }
}
