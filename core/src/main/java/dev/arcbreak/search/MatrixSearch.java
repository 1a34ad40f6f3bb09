package dev.arcbreak.search;

import dev.arcbreak.dense.DenseSearch;
import dev.arcbreak.graph.Workers;

/** The search for dense components, as a {@link Search}. */
record MatrixSearch(DenseSearch dense) implements Search {
  @Override
  public void advance(long work, double progress, Workers workers) {
    dense.advance(work, progress, workers);
  }

  @Override
  public long cost() {
    return dense.cost();
  }

  @Override
  public int[] order() {
    return dense.order();
  }
}
