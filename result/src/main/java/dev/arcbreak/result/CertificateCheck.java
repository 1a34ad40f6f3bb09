package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a packing of cycles in exact arithmetic. It uses nothing of the solver. */
final class CertificateCheck {
  private static final int FEWEST_PLACES = 6;

  private final Digraph graph;
  private final long[] load;

  /** What an arc carries beyond its entry in {@code load}, where a long would overflow. */
  private final Map<Integer, BigDecimal> spilled = new HashMap<>();

  private CertificateCheck(Digraph graph) {
    this.graph = graph;
    load = new long[graph.arcCount() + graph.precedenceCount()];
  }

  /**
   * Throws at the first fault, and otherwise returns the weight that no cut can go below: rounded
   * up where all weights are whole, and else down to as many decimal places as the claim has.
   */
  static BigDecimal provenBound(Digraph graph, BitSet kept, Claims claims) {
    BigDecimal denominator = claims.denominator;
    if (denominator == null) {
      return BigDecimal.ZERO;
    }
    List<Claims.Cycle> cycles = claims.cycles;
    int places = Math.max(FEWEST_PLACES, claims.lowerBound.scale());
    if (denominator.signum() <= 0 || !isWhole(denominator)) {
      throw Wrong.because("the certificate's denominator is not a whole number above 0");
    }
    CertificateCheck check = new CertificateCheck(graph);
    BigDecimal sum = BigDecimal.ZERO;
    for (int index = 0; index < cycles.size(); index++) {
      check.add(index, cycles.get(index));
      sum = sum.add(cycles.get(index).amount());
    }
    boolean whole = true;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      BigDecimal weight = graph.weight(arc);
      whole &= isWhole(weight);
      if (!kept.get(arc) && check.carried(arc).compareTo(weight.multiply(denominator)) > 0) {
        throw Wrong.because(
            "the certificate overloads arc "
                + arc
                + ": it carries more than its weight times the denominator");
      }
    }
    return whole
        ? sum.divide(denominator, 0, RoundingMode.CEILING)
        : sum.divide(denominator, places, RoundingMode.FLOOR).stripTrailingZeros();
  }

  private void add(int index, Claims.Cycle cycle) {
    int[] arcs = cycle.arcs();
    if (cycle.amount().signum() < 0 || !isWhole(cycle.amount())) {
      throw fault(index, "has an amount that is negative or not whole");
    }
    if (arcs.length == 0) {
      throw fault(index, "has no arcs");
    }
    for (int arc : arcs) {
      if (arc < 0 || arc >= load.length) {
        throw fault(index, "names an arc that the graph lacks");
      }
    }
    BigInteger amount = cycle.amount().toBigInteger();
    long small = amount.bitLength() < Long.SIZE ? amount.longValue() : -1;
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[i];
      if (graph.to(arc) != graph.from(arcs[(i + 1) % arcs.length])) {
        throw fault(index, "is not a closed walk: it breaks after arc " + arc);
      }
      if (small >= 0 && load[arc] <= Long.MAX_VALUE - small) {
        load[arc] += small;
      } else {
        spilled.merge(arc, cycle.amount(), BigDecimal::add);
      }
    }
  }

  private BigDecimal carried(int arc) {
    BigDecimal carried = BigDecimal.valueOf(load[arc]);
    return spilled.isEmpty() ? carried : carried.add(spilled.getOrDefault(arc, BigDecimal.ZERO));
  }

  private static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  private static Wrong fault(int index, String what) {
    return Wrong.because("cycle " + index + " of the certificate " + what);
  }
}
