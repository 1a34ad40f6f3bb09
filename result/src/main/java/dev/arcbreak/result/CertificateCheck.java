package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Checks a packing of cycles in exact arithmetic. It uses nothing of the solver. The
 * <em>bearers</em> of the cycles' amounts are what an answer takes out: the arcs, or the vertices.
 */
final class CertificateCheck {
  private static final int FEWEST_PLACES = 6;

  private final Digraph graph;
  private final IntUnaryOperator bearerOfArc;
  private final long[] load;

  /** What a bearer carries beyond its entry in {@code load}, where a long would overflow. */
  private final Map<Integer, BigDecimal> spilled = new HashMap<>();

  private CertificateCheck(Digraph graph, IntUnaryOperator bearerOfArc, int bearers) {
    this.graph = graph;
    this.bearerOfArc = bearerOfArc;
    load = new long[bearers];
  }

  static BigDecimal onArcs(Digraph graph, BitSet kept, Claims claims) {
    return claims.denominator == null
        ? BigDecimal.ZERO
        : new CertificateCheck(graph, arc -> arc, graph.arcCount())
            .provenBound(claims, claims.denominator, graph::weight, kept, arc -> "arc " + arc);
  }

  static BigDecimal onVertices(
      Digraph graph, BigDecimal[] weights, BitSet kept, Claims claims, IntFunction<String> name) {
    return claims.denominator == null
        ? BigDecimal.ZERO
        : new CertificateCheck(graph, graph::from, graph.vertexCount())
            .provenBound(claims, claims.denominator, vertex -> weights[vertex], kept, name);
  }

  /**
   * Throws at the first fault, and otherwise returns the weight that no answer can go below:
   * rounded up where all weights are whole, and else down to as many decimal places as the claim
   * has.
   */
  private BigDecimal provenBound(
      Claims claims,
      BigDecimal denominator,
      IntFunction<BigDecimal> weightOf,
      BitSet kept,
      IntFunction<String> describe) {
    if (denominator.signum() <= 0 || !isWhole(denominator)) {
      throw Wrong.because("the certificate's denominator is not a whole number above 0");
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int index = 0; index < claims.cycles.size(); index++) {
      add(index, claims.cycles.get(index));
      sum = sum.add(claims.cycles.get(index).amount());
    }
    boolean whole = true;
    for (int bearer = 0; bearer < load.length; bearer++) {
      BigDecimal weight = weightOf.apply(bearer);
      whole &= isWhole(weight);
      if (!kept.get(bearer) && carried(bearer).compareTo(weight.multiply(denominator)) > 0) {
        throw Wrong.because(
            "the certificate overloads "
                + describe.apply(bearer)
                + ": it carries more than its weight times the denominator");
      }
    }
    int places = Math.max(FEWEST_PLACES, claims.lowerBound.scale());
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
      if (arc < 0 || arc >= graph.arcCount() + graph.precedenceCount()) {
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
      // A precedence is never given up, so it may carry any amount.
      if (arc < graph.arcCount()) {
        int bearer = bearerOfArc.applyAsInt(arc);
        if (small >= 0 && load[bearer] <= Long.MAX_VALUE - small) {
          load[bearer] += small;
        } else {
          spilled.merge(bearer, cycle.amount(), BigDecimal::add);
        }
      }
    }
  }

  private BigDecimal carried(int bearer) {
    BigDecimal carried = BigDecimal.valueOf(load[bearer]);
    return spilled.isEmpty() ? carried : carried.add(spilled.getOrDefault(bearer, BigDecimal.ZERO));
  }

  private static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  private static Wrong fault(int index, String what) {
    return Wrong.because("cycle " + index + " of the certificate " + what);
  }
}
