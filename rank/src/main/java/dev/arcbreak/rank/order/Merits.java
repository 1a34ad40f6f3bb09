package dev.arcbreak.rank.order;

import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * Strengths as whole numbers, no two the same.
 *
 * <p>An order's <em>disagreement</em> with them is the sum of the differences over all pairs that
 * have the weaker item above. Up to a constant that is the sum of place times merit, so a move can
 * be priced without a matrix of pairs.
 *
 * @param of each item's merit
 * @param descending the items, strongest first
 */
public record Merits(long[] of, int[] descending) {
  private static final double UNITS_PER_STRENGTH = 1e8;

  /** Of equally strong items, that with the lower number gets the greater merit. */
  public static Merits from(double[] strength) {
    return from(strength, Orders.identity(strength.length));
  }

  /** Of equally strong items, the earlier in {@code preferred} gets the greater merit. */
  static Merits from(double[] strength, int[] preferred) {
    long[] merit = new long[strength.length];
    Arrays.setAll(merit, item -> Math.round(strength[item] * UNITS_PER_STRENGTH));
    int[] descending = sortedDown(preferred, merit);
    for (int i = 1; i < descending.length; i++) {
      merit[descending[i]] = Math.min(merit[descending[i]], merit[descending[i - 1]] - 1);
    }
    return new Merits(merit, descending);
  }

  /** Sorts stably, the greatest key first. */
  static int[] sortedDown(int[] items, long[] key) {
    return Orders.sortedBy(items, item -> -key[item]);
  }

  /** The disagreement, plus a constant. */
  double disagreementOf(int[] order) {
    double sum = 0;
    for (int place = 0; place < order.length; place++) {
      sum += (double) place * (double) of[order[place]];
    }
    return sum;
  }
}
