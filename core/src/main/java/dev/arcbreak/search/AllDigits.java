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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The best orders of a tiny graph by all digits of its weights. {@link SubsetSolver} solves it by
 * the leading ones, and only the orders that rounding may have misjudged are counted in full. Its
 * methods recurse once for each vertex, and hold sets of vertices as bits.
 */
public final class AllDigits {
  /** So many bits of each weight leave room for the sum of all. */
  private static final int ROUNDED_BITS = 53;

  private final int size;
  private final BigInteger[] weight;
  private final int[] successors;
  private final int[] predecessors;
  private final SubsetSolver rounded;
  private final Workers workers;
  private final @Nullable BigInteger[] least;

  /** For each set whose least cost is known, the vertices that a best order of it can end with. */
  private final int[] endings;

  /** The known order must cut no kept arc. */
  public AllDigits(
      Arcs arcs,
      IntFunction<BigDecimal> weightOf,
      IntPredicate kept,
      int[] known,
      Workers workers) {
    this.workers = workers;
    size = known.length;
    // An arc that outweighs a known cut is as good as kept, and would only crowd out the digits.
    BigDecimal ceiling =
        Arrays.stream(Orders.cutOf(arcs, known))
            .mapToObj(weightOf)
            .reduce(BigDecimal.ONE, BigDecimal::add);
    BigDecimal[] sums = new BigDecimal[size * size];
    Arrays.fill(sums, BigDecimal.ZERO);
    successors = new int[size];
    predecessors = new int[size];
    for (int arc = 0; arc < arcs.count(); arc++) {
      int pair = arcs.from()[arc] * size + arcs.to()[arc];
      sums[pair] = kept.test(arc) ? ceiling : sums[pair].add(weightOf.apply(arc)).min(ceiling);
      successors[pair / size] |= 1 << (pair % size);
      predecessors[pair % size] |= 1 << (pair / size);
    }
    int scale = Arrays.stream(sums).mapToInt(BigDecimal::scale).max().orElse(0);
    weight =
        Arrays.stream(sums)
            .map(sum -> sum.setScale(scale).unscaledValue())
            .toArray(BigInteger[]::new);
    int bits = Arrays.stream(weight).mapToInt(BigInteger::bitLength).max().orElse(0);
    Arcs leading = Arcs.blank(size, weight.length, Long.MAX_VALUE);
    for (int pair = 0; pair < weight.length; pair++) {
      long digits = weight[pair].shiftRight(Math.max(0, bits - ROUNDED_BITS)).longValue();
      leading.set(pair, pair / size, pair % size, digits);
    }
    rounded = new SubsetSolver(leading);
    least = new BigInteger[1 << size];
    least[0] = BigInteger.ZERO;
    endings = new int[least.length];
    leastCost(least.length - 1);
  }

  /** Returns null if the workers say stop. */
  public int @Nullable [] bestOrder() {
    int[] order = new int[size];
    for (int place = size - 1, set = least.length - 1; place >= 0; set ^= 1 << order[place--]) {
      order[place] = highest(endings[set]);
    }
    return workers.shouldStop() ? null : order;
  }

  /**
   * Offers one order for each optimal cut that is minimal, until the taker returns false or the
   * workers say stop. Tells whether it got to the end.
   */
  public boolean forEachOptimum(Predicate<int[]> taker) {
    return fill(least.length - 1, 0, new int[size], new int[size], taker);
  }

  /**
   * Orders a set in front of the other vertices. Of all orders with one cut it makes only that
   * which always ends with the highest vertex it can.
   *
   * @param passedOver vertices that therefore cannot come last until one of their successors has
   * @param reach for each vertex behind the set, those that it leads to over uncut arcs
   */
  private boolean fill(int set, int passedOver, int[] order, int[] reach, Predicate<int[]> taker) {
    for (int rest = endings[set] & ~passedOver; rest != 0; rest ^= 1 << highest(rest)) {
      int v = highest(rest);
      order[Integer.bitCount(set) - 1] = v;
      reach[v] = 0;
      for (int later = successors[v] & ~set; later != 0; later ^= 1 << highest(later)) {
        reach[v] |= 1 << highest(later) | reach[highest(later)];
      }
      boolean minimal = (predecessors[v] & ~set & ~reach[v]) == 0;
      int waiting = (passedOver | -1 << v) & ~predecessors[v];
      if (workers.shouldStop() || (minimal && !fill(set ^ 1 << v, waiting, order, reach, taker))) {
        return false;
      }
    }
    return set != 0 || taker.test(order);
  }

  private static int highest(int set) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(set);
  }

  /** Rounding takes less than one from each pair of vertices. */
  private BigInteger leastCost(int set) {
    BigInteger best = least[set];
    for (int v = size - 1; least[set] == null && v >= 0; v--) {
      if (rounded.canEnd(set, v, weight.length) && (best == null || !workers.shouldStop())) {
        BigInteger cost = leastCost(set ^ 1 << v);
        for (int rest = successors[v] & set & ~(1 << v); rest != 0; rest ^= 1 << highest(rest)) {
          cost = cost.add(weight[v * size + highest(rest)]);
        }
        if (best == null || cost.compareTo(best) < 0) {
          best = cost;
          endings[set] = 0;
        }
        endings[set] |= cost.equals(best) ? 1 << v : 0;
      }
    }
    least[set] = best;
    return Objects.requireNonNull(best);
  }
}
