package dev.arcbreak.stream.rank;

import java.util.Arrays;
import java.util.List;

/** For each member of an unsorted group, one bit for each of the group's first few members. */
final class PivotPass extends OrderPass {
  private static final long serialVersionUID = 1;

  private final int pivots;
  private final int wordsEach;

  /** By position, where its group starts; a sorted vertex is a group of its own. */
  private final int[] starts;

  PivotPass(Places places, List<Node> groups, int pivots) {
    super(places, (long) places.size() * wordsEach(pivots));
    this.pivots = pivots;
    this.wordsEach = wordsEach(pivots);
    this.starts = new int[places.size()];
    Arrays.setAll(starts, position -> position);
    groups.forEach(group -> Arrays.fill(starts, group.start(), group.end(), group.start()));
  }

  private static int wordsEach(int pivots) {
    return (pivots + Long.SIZE - 1) / Long.SIZE;
  }

  static long words(long size, int pivots) {
    return size * (wordsEach(pivots) + 2);
  }

  boolean isPivot(int position) {
    return position - starts[position] < pivots;
  }

  boolean beats(long[] cells, int position, int pivot) {
    int bit = pivot - starts[pivot];
    return (cells[position * wordsEach + bit / Long.SIZE] >>> bit & 1) != 0;
  }

  @Override
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {
    for (int i = 0; i < tails.length; i++) {
      int start = starts[heads[i]];
      int bit = heads[i] - start;
      if (start == starts[tails[i]] && bit < pivots) {
        cells[tails[i] * wordsEach + bit / Long.SIZE] |= 1L << bit;
      }
    }
  }
}
