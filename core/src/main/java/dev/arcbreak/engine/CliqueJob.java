package dev.arcbreak.engine;

import dev.arcbreak.fvs.Cliques;
import dev.arcbreak.graph.Workers;
import java.util.Objects;

/** One run at the cliques of a tangle on vertices, for as long as their bound rises. */
final class CliqueJob extends Job {
  private final Tangle tangle;
  private final Cliques cliques;
  private int rounds;
  private int lastRise;

  CliqueJob(Tangle tangle) {
    this.tangle = tangle;
    cliques = Objects.requireNonNull(tangle.cliques());
  }

  @Override
  long work(long work, double progress, Workers workers) {
    long before = cliques.bound();
    long used = 0;
    for (; used < work && !workers.shouldStop(); rounds++) {
      used += cliques.regroup();
    }
    lastRise = cliques.bound() > before ? rounds : lastRise;
    tangle.raiseBound(cliques.bound());
    return used;
  }

  @Override
  void finish(Workers workers) {}

  /** They give up once half of their rounds are in vain, or if they are far behind the packing. */
  @Override
  boolean isDone() {
    return !tangle.isOpen()
        || rounds > 2 * lastRise
        || (rounds > 0 && 2 * cliques.bound() < tangle.bound());
  }
}
