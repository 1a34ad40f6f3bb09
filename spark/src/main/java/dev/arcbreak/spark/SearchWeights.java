package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.ceil;

import org.apache.spark.sql.Column;

/**
 * Whole weights for the search: the true ones times a power of two, rounded up. Whole weights stay
 * as they are unless their sum could overflow.
 */
record SearchWeights(int exponent) {
  private static final int TOTAL_BITS = 58;

  static SearchWeights suiting(Census census) {
    int countBits = Long.SIZE - Long.numberOfLeadingZeros(census.arcs());
    int most = TOTAL_BITS - countBits - (Math.getExponent(census.heaviest()) + 1);
    return new SearchWeights(Math.min(most, census.wholeWeights() ? 0 : Double.MAX_EXPONENT));
  }

  Column of(Column weight) {
    return ceil(weight.multiply(Math.scalb(1.0, exponent)));
  }

  double unscale(long cost) {
    return Math.scalb((double) cost, -exponent);
  }
}
