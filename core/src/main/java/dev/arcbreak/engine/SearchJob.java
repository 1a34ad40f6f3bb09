package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Search;

/** One run of the search on a tangle. */
final class SearchJob implements Phase.Job {
  /** The tangle recounts each order on one thread, which must not hold up the search. */
  private static final long WORK_PER_ARC_BETWEEN_OFFERS = 1000;

  private final Tangle tangle;
  private final Search search;
  private final int[] earlierBest;
  private long workSinceOffer;

  SearchJob(Tangle tangle, Search search) {
    this.tangle = tangle;
    this.search = search;
    earlierBest = tangle.order();
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    search.advance(work, progress, workers);
    workSinceOffer += work;
    if (workSinceOffer >= WORK_PER_ARC_BETWEEN_OFFERS * tangle.arcs().count()
        || search.cost() <= tangle.bound()) {
      offer();
    }
  }

  private void offer() {
    workSinceOffer = 0;
    if (search.cost() < tangle.cost()) {
      tangle.offer(search.order());
    }
  }

  @Override
  public void finish(Workers workers) {
    offer();
    if (tangle.isOpen() && !workers.shouldStop()) {
      tangle.offer(Crossover.of(tangle.arcs(), earlierBest, search.order()));
    }
  }

  @Override
  public boolean isDone() {
    return !tangle.isOpen();
  }
}
