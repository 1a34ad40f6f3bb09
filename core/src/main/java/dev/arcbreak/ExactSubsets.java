package dev.arcbreak;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.search.SubsetSolver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Closes the gap that rounding leaves on a tiny graph whose weights have too many digits for a
 * long. It is the subset solver's recurrence on numbers of several words, the lowest first.
 */
final class ExactSubsets {
  /** Three such words and a carry add up without overflow. */
  private static final int WORD_BITS = 61;

  private static final long WORD_MASK = (1L << WORD_BITS) - 1;

  /** Enough for 73 digits; each word takes up to 8 MB. */
  private static final int MOST_WORDS = 4;

  private final int size;
  private final int words;
  private final int lowBits;
  private final long[][] intoLow;
  private final long[][] intoHigh;
  private final long[] least;
  private final byte[] last;

  private ExactSubsets(BigInteger[][] weight, int words) {
    this.words = words;
    size = weight.length;
    lowBits = size / 2;
    intoLow = new long[size][];
    intoHigh = new long[size][];
    Arrays.setAll(intoLow, v -> sums(Arrays.copyOfRange(weight[v], 0, lowBits), words));
    Arrays.setAll(intoHigh, v -> sums(Arrays.copyOfRange(weight[v], lowBits, size), words));
    least = new long[words << size];
    last = new byte[1 << size];
  }

  /** Returns a proved optimum, or the solution itself if it is one or the graph is out of reach. */
  static Solution settle(Digraph graph, Solution found) {
    int size = graph.vertexCount();
    if (found.isOptimal() || size > SubsetSolver.MAX_VERTICES || !graph.kept().isEmpty()) {
      return found;
    }
    BigDecimal[] sums = new BigDecimal[size * size];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int pair = graph.from(arc) * size + graph.to(arc);
      sums[pair] = sums[pair].add(graph.weight(arc));
    }
    int scale = Arrays.stream(sums).mapToInt(BigDecimal::scale).max().orElse(0);
    int words = 1 + graph.totalWeight().setScale(scale).unscaledValue().bitLength() / WORD_BITS;
    if (words > MOST_WORDS) {
      return found;
    }
    BigInteger[][] weight = new BigInteger[size][size];
    for (int pair = 0; pair < sums.length; pair++) {
      weight[pair / size][pair % size] = sums[pair].setScale(scale).unscaledValue();
    }
    return provedBy(graph, found, new ExactSubsets(weight, words).bestOrder());
  }

  /** Takes the bound from an order that is known to be optimal, and the order too if it must. */
  static Solution provedBy(Digraph graph, Solution found, int[] best) {
    BigDecimal optimum =
        graph.weights().sumOf(Orders.backwardArcs(graph.arcs(), Orders.ranksOf(best)));
    Certificate certificate = found.certificate().orElse(null);
    Solution bounded =
        new Solution(graph, found.order(), optimum, found.isMinimal(), certificate, Optima.NONE);
    return bounded.isOptimal() ? bounded : bounded.reordered(best);
  }

  private static long[] sums(BigInteger[] values, int words) {
    BigInteger[] whole = new BigInteger[1 << values.length];
    whole[0] = BigInteger.ZERO;
    long[] split = new long[whole.length * words];
    for (int set = 1; set < whole.length; set++) {
      whole[set] = whole[set & (set - 1)].add(values[Integer.numberOfTrailingZeros(set)]);
      for (int word = 0; word < words; word++) {
        split[set * words + word] = whole[set].shiftRight(word * WORD_BITS).longValue() & WORD_MASK;
      }
    }
    return split;
  }

  private int[] bestOrder() {
    long[] cost = new long[words];
    for (int set = 1; set < last.length; set++) {
      least[(set + 1) * words - 1] = Long.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        offer(set, Integer.numberOfTrailingZeros(rest), cost);
      }
    }
    int[] order = new int[size];
    for (int set = last.length - 1; set != 0; set ^= 1 << last[set]) {
      order[Integer.bitCount(set) - 1] = last[set];
    }
    return order;
  }

  /** Tries the vertex as the last of the set. */
  private void offer(int set, int vertex, long[] cost) {
    int before = (set ^ (1 << vertex)) * words;
    int low = (set & ((1 << lowBits) - 1)) * words;
    int high = (set >> lowBits) * words;
    long carry = 0;
    long borrow = 0;
    for (int word = 0; word < words; word++) {
      long sum =
          carry
              + least[before + word]
              + intoLow[vertex][low + word]
              + intoHigh[vertex][high + word];
      cost[word] = sum & WORD_MASK;
      carry = sum >> WORD_BITS;
      borrow = (cost[word] - least[set * words + word] + borrow) >> 63;
    }
    if (borrow < 0) {
      System.arraycopy(cost, 0, least, set * words, words);
      last[set] = (byte) vertex;
    }
  }
}
