package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.Run;
import java.util.BitSet;

/** Stores the net weight of every pair inside short windows of the order, and reorders each. */
final class WindowPass extends OrderPass {
  private static final long serialVersionUID = 1;

  /** For each position, where its window starts. */
  private final int[] starts;

  /** For each position, the cell of its pair with the first of its window. */
  private final int[] firstCells;

  /** A window begins at 0 and at every marked position. */
  WindowPass(Places places, BitSet cuts) {
    this(places, startsOf(cuts, places.size()));
  }

  private WindowPass(Places places, int[] starts) {
    super(places, pairsIn(starts));
    this.starts = starts;
    this.firstCells = new int[starts.length];
    for (int position = 1; position < starts.length; position++) {
      firstCells[position] = firstCells[position - 1] + position - 1 - starts[position - 1];
    }
  }

  private static int[] startsOf(BitSet cuts, int size) {
    int[] starts = new int[size];
    for (int position = 1; position < size; position++) {
      starts[position] = cuts.get(position) ? position : starts[position - 1];
    }
    return starts;
  }

  private static long pairsIn(int[] starts) {
    long pairs = 0;
    for (int position = 0; position < starts.length; position++) {
      pairs += position - starts[position];
    }
    return Run.arrayLength(pairs);
  }

  /** The most words for windows of up to twice {@code counters} vertices. */
  static long words(long size, int counters) {
    return Math.min(size * counters, Field.pairs(size)) + size + 2L * counters;
  }

  /** Marks windows of {@code length} from {@code start} to {@code end}. */
  static void cut(BitSet cuts, int start, int end, int length) {
    for (int position = start; position < end; position += length) {
      cuts.set(position);
    }
  }

  @Override
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {
    for (int i = 0; i < tails.length; i++) {
      int tail = tails[i];
      int head = heads[i];
      int start = starts[tail];
      if (start == starts[head]) {
        int cell = firstCells[Math.max(tail, head)] + Math.min(tail, head) - start;
        cells[cell] += tail < head ? weights[i] : -weights[i];
      }
    }
  }

  /** Reorders each window, exactly if it has at most {@code exactSize}; returns the new cost. */
  long reorder(long[] cells, int[] order, int exactSize) {
    long cost = costIn(cells);
    for (int end = starts.length; end > 0; end = starts[end - 1]) {
      int start = starts[end - 1];
      Window window = new Window(cells, firstCells[start], end - start);
      cost -= end - start <= exactSize ? window.solveExactly() : window.insertUntilStable();
      window.rearrange(order, start);
    }
    return cost;
  }
}
