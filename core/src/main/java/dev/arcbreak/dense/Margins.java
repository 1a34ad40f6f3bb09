package dev.arcbreak.dense;

import dev.arcbreak.graph.Arcs;

/** A component as a matrix, with the scales of its weights. Nothing changes after construction. */
final class Margins {
  /** A scan gives up this many times a row's Euclidean length below where it began. */
  private static final double PATIENCE = 1.25;

  private final long[][] rows;
  private final long[] patience;
  private final double meanWeight;
  private final double rootMeanSquareWeight;

  Margins(Arcs arcs) {
    int size = arcs.vertexCount();
    rows = new long[size][size];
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
    meanWeight = sum / Math.max(1, ordinary);
    rootMeanSquareWeight = Math.sqrt(squares / Math.max(1, ordinary));
    patience = new long[size];
    for (int v = 0; v < size; v++) {
      patience[v] = (long) Math.min(0x1p62, PATIENCE * Math.sqrt(rowSquares[v]));
    }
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

  /** For each other vertex, what is saved by having this vertex before it rather than after. */
  long[] row(int vertex) {
    return rows[vertex];
  }

  /** The loss at which a scan for a better place is unlikely to recover. */
  long patience(int vertex) {
    return patience[vertex];
  }

  double meanWeight() {
    return meanWeight;
  }

  double rootMeanSquareWeight() {
    return rootMeanSquareWeight;
  }
}
