package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;

/** Counts the arcs out of and into each vertex of a table, at twice its row and one more. */
record EndDegreePass(KeyTable ends) implements Pass<long[]> {
  @Override
  public long[] init() {
    return new long[2 * ends.size()];
  }

  @Override
  public void accept(long[] degrees, ArcBatch arcs) {
    count(degrees, ends.findAll(arcs.from(), arcs.size()), Census.OUT);
    count(degrees, ends.findAll(arcs.to(), arcs.size()), Census.IN);
  }

  private static void count(long[] degrees, int[] rows, int direction) {
    for (int row : rows) {
      if (row >= 0) {
        degrees[2 * row + direction]++;
      }
    }
  }

  @Override
  public long[] merge(long[] one, long[] other) {
    Arrays.setAll(one, cell -> one[cell] + other[cell]);
    return one;
  }
}
