package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Cauchy;

/**
 * Tries every order of a block against the sketch. An order's cost is the l1 distance between its
 * vector and the tournament's, so the sketch of their difference estimates it.
 */
final class BlockSearch {
  private final PairSketchPass sketch;
  private final Field field;
  private final int[] order;
  private final double[] difference;
  private final double[] scratch;

  /** Works in place on the order, and on the tournament's sketch. */
  BlockSearch(PairSketchPass sketch, double[] rows, Field field, int[] order) {
    this.sketch = sketch;
    this.field = field;
    this.order = order;
    this.difference = rows;
    this.scratch = new double[rows.length];
    for (int first = 0; first < order.length; first++) {
      Run.stopIfInterrupted();
      for (int second = first + 1; second < order.length; second++) {
        sketch.addIfSmallerFirst(difference, keyAt(first), keyAt(second), -1);
      }
    }
  }

  /** The sketch and two copies; a swap's effect is hashed afresh, not stored. */
  static long words(int rows) {
    return 3L * rows;
  }

  private long keyAt(int position) {
    return field.numbers.key(order[position]);
  }

  /** The sketch's estimate of the current order's cost. */
  double estimate() {
    return Cauchy.norm(difference, scratch);
  }

  /** Visits the block's orders by adjacent swaps (Steinhaus, Johnson, Trotter); keeps the best. */
  void improve(Node block) {
    Run.stopIfInterrupted();
    int size = block.size();
    int[] best = new int[size];
    double[] bestDifference = difference.clone();
    System.arraycopy(order, block.start(), best, 0, size);
    double least = estimate();
    int[] ranks = Orders.identity(size);
    boolean[] goesRight = new boolean[size];
    for (int left = nextSwap(ranks, goesRight); left >= 0; left = nextSwap(ranks, goesRight)) {
      swap(block.start() + left);
      if (isEstimateBelow(least)) {
        least = estimate();
        System.arraycopy(order, block.start(), best, 0, size);
        System.arraycopy(difference, 0, bestDifference, 0, difference.length);
      }
    }
    System.arraycopy(best, 0, order, block.start(), size);
    System.arraycopy(bestDifference, 0, difference, 0, difference.length);
  }

  /** Steps to the next permutation; returns the left one of the places swapped, or -1. */
  static int nextSwap(int[] ranks, boolean[] goesRight) {
    int mover = -1;
    for (int i = 0; i < ranks.length; i++) {
      int next = goesRight[ranks[i]] ? i + 1 : i - 1;
      boolean mobile = next >= 0 && next < ranks.length && ranks[next] < ranks[i];
      if (mobile && (mover < 0 || ranks[i] > ranks[mover])) {
        mover = i;
      }
    }
    if (mover < 0) {
      return -1;
    }
    int rank = ranks[mover];
    int next = goesRight[rank] ? mover + 1 : mover - 1;
    ranks[mover] = ranks[next];
    ranks[next] = rank;
    for (int larger = rank + 1; larger < ranks.length; larger++) {
      goesRight[larger] = !goesRight[larger];
    }
    return Math.min(mover, next);
  }

  private void swap(int left) {
    sketch.addIfSmallerFirst(difference, keyAt(left), keyAt(left + 1), 1);
    sketch.addIfSmallerFirst(difference, keyAt(left + 1), keyAt(left), -1);
    int vertex = order[left];
    order[left] = order[left + 1];
    order[left + 1] = vertex;
  }

  /** Counting is much cheaper than finding the median. */
  private boolean isEstimateBelow(double bound) {
    // The margin keeps rounding, which depends on the order of the arcs, from deciding a tie.
    double strictly = bound - 1e-6;
    int below = 0;
    for (double row : difference) {
      below += Math.abs(row) < strictly ? 1 : 0;
    }
    return below > difference.length / 2;
  }
}
