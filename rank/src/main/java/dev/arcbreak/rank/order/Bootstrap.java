package dev.arcbreak.rank.order;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Ranks resamples of the results, for Efron's percentile intervals ("Bootstrap methods: another
 * look at the jackknife", Annals of Statistics, 1979). Each gets strengths of its own.
 *
 * @param fit that of the results themselves
 * @param searched whether a resample is ordered by a short search for few upsets, or by strength
 */
public record Bootstrap(HeadToHead pairs, BradleyTerry.Fit fit, boolean searched) {
  private static final double WORK_PER_CUBED_ITEM = 20;
  private static final double MOST_KICK_WORK = 2_000_000;
  private static final int SWEEPS = 12;

  /** A run that was stopped with fewer than these has no twentieth to leave out at each end. */
  private static final int LEAST_WHEN_STOPPED = 20;

  /** Each item's place, from 0, and its strength in one resample. */
  public record Sample(int[] place, double[] strength) {}

  /** The work of ranking one resample, in steps of about a nanosecond. */
  public long workOfEach() {
    long fitting = 2L * BradleyTerry.LEAST_PASSES * (pairs.slotCount() + 10L * pairs.itemCount());
    return fitting + (searched ? searchWork() : 0);
  }

  private long searchWork() {
    return InsertionSearch.work(pairs, SWEEPS, WORK_PER_CUBED_ITEM, MOST_KICK_WORK);
  }

  /**
   * Gives the same on any number of threads, unless it is stopped.
   *
   * @param progress is told the share that is done, on the calling thread
   */
  public List<Sample> run(
      Function<Rng, HeadToHead> resample,
      int count,
      long seed,
      Workers workers,
      DoubleConsumer progress) {
    Sample[] samples = new Sample[count];
    Thread caller = Thread.currentThread();
    AtomicInteger done = new AtomicInteger();
    workers.run(
        count,
        number -> {
          Rng random = new Rng(Rng.derive(seed, number));
          Sample sample =
              workers.shouldStop() ? null : rank(resample.apply(random), random, workers);
          if (!workers.shouldStop()) {
            samples[number] = sample;
            done.incrementAndGet();
          }
          if (Thread.currentThread().equals(caller)) {
            progress.accept((double) done.get() / count);
          }
        });
    return done.get() < Math.min(count, LEAST_WHEN_STOPPED)
        ? List.of()
        : Arrays.stream(samples).filter(Objects::nonNull).toList();
  }

  private Sample rank(HeadToHead drawn, Rng random, Workers workers) {
    // Otherwise the input's order would decide every dead heat the same way.
    int[] lots = Orders.identity(drawn.itemCount());
    random.shuffle(lots);
    double[] strength = BradleyTerry.refit(drawn, fit);
    Merits merits = Merits.from(strength, lots);
    int[] order = searched ? search(drawn, merits, random, workers) : merits.descending();
    return new Sample(Orders.ranksOf(order), strength);
  }

  private int[] search(HeadToHead drawn, Merits merits, Rng random, Workers workers) {
    int[] start = merits.descending();
    if (InsertionSearch.reach(start.length) < start.length) {
      // Among so many items the search makes only short moves, and needs a good start.
      Solver quick = Arcbreak.solver().effort(0).threads(1).seed(random.nextLong());
      start = Straightener.straighten(drawn, merits, quick.solve(drawn.leads()).order());
    }
    return new InsertionSearch(drawn, merits, start, workers::shouldStop).run(searchWork(), random);
  }
}
