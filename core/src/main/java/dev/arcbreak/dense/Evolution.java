package dev.arcbreak.dense;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * One run, sized for a budget: founders are annealed side by side, then bred. The distance that
 * members must keep falls to nothing as the budget runs out, so the population converges just then.
 */
final class Evolution {
  private static final int MOST_FOUNDERS = 128;
  private static final double FOUNDERS_PER_ROOT_SWEEP = 0.12;
  private static final double SWEEPS_TO_ANNEAL = 250;
  private static final double LEAST_ANNEALING_SHARE = 0.25;
  private static final double SWEEPS_TO_SETTLE = 12;
  private static final double FIRST_SPACING_PER_SPREAD = 0.5;

  private final Cooling cooling;
  private final Rng rng;
  private final Arrangement best;
  private final double sweepWork;
  private final double annealingShare;
  private final Population population;

  /** The last one is never annealed: it brings the best earlier order into the population. */
  private final Climber[] climbers;

  private double spacing;
  private double firstSpacing;

  /** Plans a run that starts from {@code best} and writes each better order into it. */
  Evolution(Margins margins, Cooling cooling, Arrangement best, double budget, long seed) {
    this.cooling = cooling;
    this.best = best;
    rng = new Rng(seed);
    sweepWork = margins.size() * (60 + 0.4 * margins.size());
    double sweeps = Math.max(1, budget / sweepWork);
    double wanted = Math.min(MOST_FOUNDERS, FOUNDERS_PER_ROOT_SWEEP * Math.sqrt(sweeps));
    int founders = 2 * (int) Math.max(1, Math.round(wanted / 2));
    double share = Math.max(LEAST_ANNEALING_SHARE, founders * SWEEPS_TO_ANNEAL / sweeps);
    annealingShare = Math.max(0, Math.min(share, 0.9 - (founders + 1) * SWEEPS_TO_SETTLE / sweeps));
    climbers = new Climber[founders + 1];
    Arrays.setAll(climbers, i -> new Climber(margins, best, rng.nextLong()));
    population = new Population(climbers.length);
  }

  /** Does about this much work, which takes the run from one share of its budget to another. */
  void advance(long work, double fromShare, double toShare, Workers workers) {
    double sharePerWork = (toShare - fromShare) / (double) work;
    long done = 0;
    if (fromShare < annealingShare && population.isEmpty()) {
      double until = Math.min(toShare, annealingShare);
      long quota = until < toShare ? (long) ((until - fromShare) / sharePerWork) : work;
      done += anneal(quota, fromShare / annealingShare, until / annealingShare, workers);
    }
    while (done < work && !workers.shouldStop()) {
      long unsettled = Arrays.stream(climbers).filter(climber -> !climber.isSettled()).count();
      if (unsettled == 0) {
        done += breed(fromShare + sharePerWork * (double) done, work - done, workers);
      } else {
        long quota = (work - done) / unsettled + 1;
        long expected = Math.min(work - done, (long) (2 * sweepWork * (double) unsettled));
        done += forEachClimber(expected, workers, i -> climbers[i].descend(quota, workers));
      }
    }
  }

  private long anneal(long work, double fromShare, double toShare, Workers workers) {
    int founders = climbers.length - 1;
    long quota = work / (climbers[founders].isSettled() ? founders : climbers.length) + 1;
    return forEachClimber(
        work,
        workers,
        i ->
            i == founders
                ? climbers[i].descend(quota, workers)
                : climbers[i].anneal(cooling, fromShare, toShare, quota, workers));
  }

  /** Lets the settled orders compete for a place, and starts the next generation. */
  private long breed(double share, long work, Workers workers) {
    boolean founding = population.isEmpty();
    for (Climber climber : climbers) {
      population.add(climber.current().copy());
    }
    if (founding) {
      firstSpacing = FIRST_SPACING_PER_SPREAD * population.spread();
      spacing = firstSpacing;
    }
    spacing = Math.min(spacing, firstSpacing * (1 - share) / (1 - annealingShare));
    long selectionWork = population.select(Math.max(1, spacing));

    Arrangement[][] parents = new Arrangement[climbers.length][];
    Arrays.setAll(parents, i -> population.drawParents(rng));
    long quota = work / climbers.length;
    long costToBeat = best.cost();
    IntToLongFunction raiseChild =
        i ->
            climbers[i].conceive(parents[i][0], parents[i][1], costToBeat)
                + climbers[i].descend(quota, workers);
    long expected = Math.min(work, (long) (3 * sweepWork * climbers.length));
    return selectionWork + forEachClimber(expected, workers, raiseChild);
  }

  /** Runs a task for each climber, notes the best order, and returns the tasks' work. */
  private long forEachClimber(long expectedWork, Workers workers, IntToLongFunction task) {
    long total =
        workers.forWork(DenseSearch.NANOS_PER_STEP * expectedWork).sum(climbers.length, task);
    for (Climber climber : climbers) {
      if (climber.current().cost() < best.cost()) {
        best.copyFrom(climber.current());
      }
    }
    return total;
  }
}
