package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Search;
import java.util.function.LongConsumer;

/** One run of a search on a tangle. */
final class SearchJob extends Job {
  /** The tangle recounts each order on one thread, which must not hold up the search. */
  private static final long WORK_PER_ARC_BETWEEN_OFFERS = 1000;

  private final Tangle tangle;
  private final Search search;
  private final int[] earlierBest;
  private final LongConsumer onEnd;
  private long workSinceOffer;

  /** At its end the job tells the cost of the search's own best order. */
  SearchJob(Tangle tangle, Search search, LongConsumer onEnd) {
    this.tangle = tangle;
    this.search = search;
    this.onEnd = onEnd;
    earlierBest = tangle.order();
  }

  @Override
  long work(long work, double progress, Workers workers) {
    long used = search.advance(work, progress, workers);
    workSinceOffer += used;
    if (workSinceOffer >= WORK_PER_ARC_BETWEEN_OFFERS * tangle.arcs().count()
        || search.cost() <= tangle.bound()) {
      offer();
    }
    return used;
  }

  private void offer() {
    workSinceOffer = 0;
    if (search.cost() < tangle.cost()) {
      tangle.offer(search.order());
    }
  }

  @Override
  void finish(Workers workers) {
    offer();
    if (tangle.isOpen() && !workers.shouldStop()) {
      tangle.offer(Crossover.of(tangle.arcs(), earlierBest, search.order()));
    }
    onEnd.accept(search.cost());
  }

  @Override
  boolean isDone() {
    return !tangle.isOpen();
  }
}
