package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A best order of a tiny graph by all digits of its weights. {@link SubsetSolver} solves it by the
 * leading ones, and only the orders that rounding may have misjudged are counted in full.
 */
public final class AllDigits {
  /** So many bits of each weight leave room for the sum of all. */
  private static final int ROUNDED_BITS = 53;

  private final BigInteger[] weight;
  private final int size;
  private final SubsetSolver rounded;
  private final Workers workers;
  private final @Nullable BigInteger[] least;
  private final byte[] last;

  private AllDigits(BigInteger[] weight, int size, Workers workers) {
    this.weight = weight;
    this.size = size;
    this.workers = workers;
    int bits = Arrays.stream(weight).mapToInt(BigInteger::bitLength).max().orElse(0);
    Arcs arcs = Arcs.blank(size, weight.length, Long.MAX_VALUE);
    for (int pair = 0; pair < weight.length; pair++) {
      long leading = weight[pair].shiftRight(Math.max(0, bits - ROUNDED_BITS)).longValue();
      arcs.set(pair, pair / size, pair % size, leading);
    }
    rounded = new SubsetSolver(arcs);
    least = new BigInteger[1 << size];
    least[0] = BigInteger.ZERO;
    last = new byte[least.length];
  }

  /**
   * Returns null if the workers say stop.
   *
   * @param known an order that cuts no kept arc
   */
  public static int @Nullable [] bestOrder(
      Arcs arcs,
      IntFunction<BigDecimal> weightOf,
      IntPredicate kept,
      int[] known,
      Workers workers) {
    // An arc that outweighs a known cut is as good as kept, and would only crowd out the digits.
    BigDecimal ceiling =
        Arrays.stream(Orders.backwardArcs(arcs, Orders.ranksOf(known)))
            .mapToObj(weightOf)
            .reduce(BigDecimal.ONE, BigDecimal::add);
    int size = known.length;
    BigDecimal[] sums = new BigDecimal[size * size];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int arc = 0; arc < arcs.count(); arc++) {
      int pair = arcs.from()[arc] * size + arcs.to()[arc];
      sums[pair] = kept.test(arc) ? ceiling : sums[pair].add(weightOf.apply(arc)).min(ceiling);
    }
    int scale = Arrays.stream(sums).mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger[] whole = new BigInteger[sums.length];
    Arrays.setAll(whole, pair -> sums[pair].setScale(scale).unscaledValue());
    AllDigits solver = new AllDigits(whole, size, workers);
    int[] order = new int[size];
    for (int set = (1 << size) - 1; set != 0; set ^= 1 << solver.last[set]) {
      solver.leastCost(set);
      order[Integer.bitCount(set) - 1] = solver.last[set];
    }
    return workers.shouldStop() ? null : order;
  }

  /** Recurses once for each vertex. Rounding takes less than one from each pair of them. */
  private BigInteger leastCost(int set) {
    BigInteger best = least[set];
    for (int v = size - 1; least[set] == null && v >= 0; v--) {
      if (rounded.canEnd(set, v, weight.length) && (best == null || !workers.shouldStop())) {
        BigInteger cost = leastCost(set ^ 1 << v);
        for (int rest = set ^ 1 << v; rest != 0; rest &= rest - 1) {
          cost = cost.add(weight[v * size + Integer.numberOfTrailingZeros(rest)]);
        }
        if (best == null || cost.compareTo(best) < 0) {
          best = cost;
          last[set] = (byte) v;
        }
      }
    }
    least[set] = best;
    return Objects.requireNonNull(best);
  }
}
