package dev.arcbreak.rank.order;

import dev.arcbreak.graph.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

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

  /** Of equally strong items, the earlier in {@code preferred} gets the greater merit. */
  static Merits from(double[] strength, int[] preferred) {
    long[] merit = new long[strength.length];
    Arrays.setAll(merit, item -> Math.round(strength[item] * UNITS_PER_STRENGTH));
    int[] descending = Orders.sortedBy(preferred, item -> -merit[item]);
    for (int i = 1; i < descending.length; i++) {
      merit[descending[i]] = Math.min(merit[descending[i]], merit[descending[i - 1]] - 1);
    }
    return new Merits(merit, descending);
  }

  /** The disagreement, plus a constant. */
  double disagreementOf(int[] order) {
    return IntStream.range(0, of.length).mapToDouble(at -> (double) at * of[order[at]]).sum();
  }
}
