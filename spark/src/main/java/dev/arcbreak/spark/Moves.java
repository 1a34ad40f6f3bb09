package dev.arcbreak.spark;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Moves a random share of a block's vertices, each to a cheapest gap between its neighbours as they
 * stood before. The neighbours may move meanwhile, so the cost can rise. A vertex lands anywhere in
 * its gap: if it kept to the edges, as on one machine, neighbours would often pass each other.
 */
final class Moves {
  /** Positions lie from 0 up to this. */
  static final int SPAN = Integer.MAX_VALUE;

  /** More at once is faster on dense graphs, but on sparse ones the moves spoil each other. */
  private static final double SHARE_MOVED = 0.6;

  private final View view;
  private final Block block;
  private final Rng random;

  /** A neighbour's position above its slot, between two fences. */
  private final long[] sorted;

  private final int[] cheapest;

  private Moves(View view, long seed) {
    this.view = view;
    block = view.block();
    random = new Rng(Rng.derive(seed, block.index()));
    int most = 0;
    for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
      most = Math.max(most, block.degree(vertex));
    }
    sorted = new long[most + 2];
    cheapest = new int[most + 1];
  }

  /** Makes one step on a view of the positions. */
  static Part step(View view, long seed) {
    Moves moves = new Moves(view, seed);
    for (int vertex = 0; vertex < view.own().length; vertex++) {
      if (view.block().degree(vertex) > 0 && moves.random.nextDouble() < SHARE_MOVED) {
        moves.move(vertex);
      }
    }
    return new Part(view.block(), view.own());
  }

  private void move(int vertex) {
    int first = block.start()[2 * vertex];
    int firstInward = block.start()[2 * vertex + 1];
    int degree = block.degree(vertex);
    sorted[0] = -1L << 32;
    for (int i = 0; i < degree; i++) {
      sorted[i + 1] = (long) view.across(first + i) << 32 | (first + i);
    }
    sorted[degree + 1] = (long) SPAN << 32;
    Arrays.sort(sorted, 1, degree + 1);
    long cost = 0;
    long least = Long.MAX_VALUE;
    int choices = 0;
    for (int gap = 0; gap <= degree; gap++) {
      if (gap > 0) {
        int slot = (int) sorted[gap];
        cost += slot < firstInward ? block.weight(slot) : -block.weight(slot);
      }
      if (cost <= least && room(gap) > 0) {
        choices = cost < least ? 0 : choices;
        least = cost;
        cheapest[choices++] = gap;
      }
    }
    int gap = cheapest[random.nextInt(choices)];
    if (fence(gap) < view.own()[vertex] && view.own()[vertex] < fence(gap + 1)) {
      // Another gap of the same cost opens new moves for the neighbours.
      gap = cheapest[random.nextInt(choices)];
    }
    view.own()[vertex] = (int) (fence(gap) + 1 + random.nextInt(room(gap)));
  }

  private long fence(int place) {
    return sorted[place] >> 32;
  }

  private int room(int gap) {
    return (int) (fence(gap + 1) - fence(gap) - 1);
  }
}
