package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Search;

/** One run of the search on a tangle. */
final class SearchJob implements Phase.Job {
  private final Tangle tangle;
  private final Search search;
  private final int[] earlierBest;

  SearchJob(Tangle tangle, Search search) {
    this.tangle = tangle;
    this.search = search;
    earlierBest = tangle.order();
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    search.advance(work, progress, workers);
    if (search.cost() < tangle.cost()) {
      tangle.offer(search.order());
    }
  }

  @Override
  public void finish(Workers workers) {
    if (tangle.isOpen() && !workers.shouldStop()) {
      tangle.offer(Crossover.of(tangle.arcs(), earlierBest, search.order()));
    }
  }

  @Override
  public boolean isDone() {
    return !tangle.isOpen();
  }
}
