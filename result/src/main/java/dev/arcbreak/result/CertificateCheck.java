package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Checks a packing of cycles in exact arithmetic. */
final class CertificateCheck {
  private static final int FEWEST_PLACES = 6;

  private final Check items;
  private final Digraph graph;
  private final long[] load;

  /** What an item carries beyond its entry in {@code load}, where a long would overflow. */
  private final Map<Integer, BigDecimal> spilled = new HashMap<>();

  CertificateCheck(Check items) {
    this.items = items;
    graph = items.graph;
    load = new long[items.itemCount];
  }

  /**
   * Throws at the first fault, and otherwise returns the weight that no answer can go below:
   * rounded up where all weights are whole, and else down to as many decimal places as the claim
   * has.
   */
  BigDecimal provenBound(BigDecimal denominator) {
    Claims claims = items.claims;
    if (denominator.signum() <= 0 || !isWhole(denominator)) {
      throw new Wrong("the certificate's denominator is not a whole number above 0");
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int index = 0; index < claims.cycles.size(); index++) {
      add(index, claims.cycles.get(index));
      sum = sum.add(claims.cycles.get(index).amount());
    }
    boolean whole = true;
    for (int item = 0; item < load.length; item++) {
      BigDecimal weight = items.weightOf(item);
      whole &= isWhole(weight);
      if (!items.kept.get(item) && carried(item).compareTo(weight.multiply(denominator)) > 0) {
        throw new Wrong(
            "the certificate overloads "
                + items.describe(item)
                + ": it carries more than its weight times the denominator");
      }
    }
    int places = Math.max(FEWEST_PLACES, claims.lowerBound.scale());
    return whole
        ? sum.divide(denominator, 0, RoundingMode.CEILING)
        : sum.divide(denominator, places, RoundingMode.FLOOR).stripTrailingZeros();
  }

  private void add(int index, Claims.Cycle cycle) {
    int[] arcs = cycle.arcs().clone();
    Arrays.setAll(arcs, i -> items.named.idInGraph(arcs[i]));
    if (cycle.amount().signum() < 0 || !isWhole(cycle.amount())) {
      throw fault(index, "has an amount that is negative or not whole");
    }
    if (arcs.length == 0) {
      throw fault(index, "has no arcs");
    }
    for (int arc : arcs) {
      if (arc < 0 || arc >= graph.arcCount() + graph.precedenceCount()) {
        throw fault(index, "names an arc that the graph lacks");
      }
    }
    BigInteger amount = cycle.amount().toBigInteger();
    long small = amount.bitLength() < Long.SIZE ? amount.longValue() : -1;
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[i];
      if (graph.to(arc) != graph.from(arcs[(i + 1) % arcs.length])) {
        throw fault(index, "is not a closed walk: it breaks after arc " + cycle.arcs()[i]);
      }
      // A precedence is never given up, so it may carry any amount.
      if (arc < graph.arcCount()) {
        int item = items.itemOf(arc);
        if (small >= 0 && load[item] <= Long.MAX_VALUE - small) {
          load[item] += small;
        } else {
          spilled.merge(item, cycle.amount(), BigDecimal::add);
        }
      }
    }
  }

  private BigDecimal carried(int item) {
    BigDecimal carried = BigDecimal.valueOf(load[item]);
    return spilled.isEmpty() ? carried : carried.add(spilled.getOrDefault(item, BigDecimal.ZERO));
  }

  private static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  private static Wrong fault(int index, String what) {
    return new Wrong("cycle " + index + " of the certificate " + what);
  }
}
