package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.SumPass;
import dev.arcbreak.stream.frame.WeightTotal;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;

/**
 * Tests in two words whether every pair carries the same total weight. With a hash r of each
 * vertex, the sum of weight·r(u)·r(v) over the arcs must be the mean weight of a pair times the sum
 * of r(u)·r(v) over all pairs. Both sides wrap round at 2<sup>64</sup>.
 */
record PairCheck(long salt) implements SumPass {
  private static final int WEIGHT = 0;
  private static final int PRODUCTS = 1;

  @Override
  public long[] init() {
    return new long[2];
  }

  @Override
  public void accept(long[] state, ArcBatch arcs) {
    long[] from = arcs.from();
    long[] to = arcs.to();
    long total = 0;
    long products = 0;
    for (int i = 0; i < arcs.size(); i++) {
      long weight = arcs.isWeighted() ? billionths(arcs.weights()[i]) : WeightTotal.BILLION;
      total += weight;
      products += weight * Hashes.of(salt, from[i]) * Hashes.of(salt, to[i]);
    }
    state[WEIGHT] += total;
    state[PRODUCTS] += products;
  }

  private static long billionths(double weight) {
    return ((long) weight) * WeightTotal.BILLION + WeightTotal.fractionOf(weight);
  }

  boolean isEven(long[] state, KeyTable vertices) {
    long earlier = 0;
    long products = 0;
    for (int row = 0; row < vertices.size(); row++) {
      long hash = Hashes.of(salt, vertices.key(row));
      products += earlier * hash;
      earlier += hash;
    }
    long pairs = Field.pairs(vertices.size());
    return pairs * state[PRODUCTS] == state[WEIGHT] * products;
  }
}
