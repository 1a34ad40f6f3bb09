package dev.arcbreak.engine;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Swaps;
import dev.arcbreak.search.Crossover;
import java.util.Arrays;

/** Walks of arc swaps from a tangle's best order, whose gains are combined at the end. */
final class SwapJob implements Phase.Job {
  private static final int WALKS = 2;

  private final Tangle tangle;
  private final Swaps[] walks = new Swaps[WALKS];

  SwapJob(Tangle tangle, long seed) {
    this.tangle = tangle;
    Arrays.setAll(walks, i -> new Swaps(tangle.arcs(), tangle.order(), Rng.derive(seed, i)));
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    workers.forWork(work).run(WALKS, i -> walks[i].advance(work / WALKS, workers));
  }

  @Override
  public void finish(Workers workers) {
    tangle.offer(Crossover.of(tangle.arcs(), walks[0].order(), walks[1].order()));
  }

  @Override
  public boolean isDone() {
    return !tangle.isOpen();
  }
}
