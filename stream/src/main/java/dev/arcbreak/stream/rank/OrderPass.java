package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Run;

/**
 * A pass over arcs between positions of an order. Its state is one array of cells, and after them
 * the order's exact cost, which every such pass measures.
 */
class OrderPass implements Pass<long[]> {
  private static final long serialVersionUID = 1;

  final Places places;
  private final int length;

  OrderPass(Places places, long cells) {
    this.places = places;
    this.length = Run.arrayLength(cells + 1);
  }

  static long costIn(long[] state) {
    return state[state.length - 1];
  }

  /** Records arcs, given as the positions of their ends. */
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {}

  /** Merges one cell of two states. Sums suit bits too, since a tournament has each arc once. */
  long combine(long one, long other) {
    return one + other;
  }

  @Override
  public final long[] init() {
    return new long[length];
  }

  @Override
  public final void accept(long[] state, ArcBatch arcs) {
    int[] tails = places.of(arcs.from(), arcs.size());
    int[] heads = places.of(arcs.to(), arcs.size());
    long[] weights = places.weightsOf(arcs);
    long cost = 0;
    for (int i = 0; i < tails.length; i++) {
      cost += weights[i] & ((heads[i] - tails[i]) >> 31);
    }
    state[length - 1] += cost;
    add(state, tails, heads, weights);
  }

  @Override
  public final long[] merge(long[] one, long[] other) {
    for (int cell = 0; cell < length - 1; cell++) {
      one[cell] = combine(one[cell], other[cell]);
    }
    one[length - 1] += other[length - 1];
    return one;
  }
}
