package dev.arcbreak.rank;

import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.rank.order.Bootstrap;
import dev.arcbreak.rank.order.Outcome;
import dev.arcbreak.rank.order.TieBreak;
import dev.arcbreak.text.Checks;
import dev.arcbreak.text.Figures;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Ranks results as {@code arcbreak rank} does: it fits strengths, solves for the fewest upsets,
 * orders by one of the two, and resamples to give each item a range of places.
 *
 * <pre>{@code
 * Ranking ranking = Ranker.of(Arcbreak.solver().effort(5)).resamples(1000).rank(results);
 * }</pre>
 *
 * <p>The solver's seed, threads, time limit and deadline hold for all steps, and an interrupt ends
 * them early. A ranker is immutable: each setting returns a new one.
 */
public final class Ranker {
  /** What decides the order. */
  public enum By {
    /** The order contradicts as few results as it can. */
    UPSETS,
    /** The order is that of {@link Standing#strength()}. */
    STRENGTH
  }

  private static final int UNSET = -1;
  private static final int USUAL_RESAMPLES = 200;

  /** About two seconds of two cores. It is counted, so the choice is the same on any machine. */
  private static final long MOST_UNASKED_WORK = 2_000_000_000;

  /** The most places that resamples, or listed orders, may hold together. */
  private static final long MOST_PLACES = 100_000_000;

  private static final int MOST_ORDERS = 1_000_000;
  private static final long LEAST_UNHURRIED_NANOS = 5_000_000_000L;
  private static final long HURRIED_TIE_BREAK_NANOS = 150_000_000;
  private static final long TIE_BREAK_NANOS = 700_000_000;
  private static final long TIE_BREAK_NANOS_PER_ARC = 400;
  private static final long NANOS_PER_WORK = 3;
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  private final Solver solver;
  private final @Nullable By by;
  private final int resamples;
  private final int orders;
  private final DoubleConsumer listener;

  private Ranker(
      Solver solver, @Nullable By by, int resamples, int orders, DoubleConsumer listener) {
    this.solver = solver;
    this.by = by;
    this.resamples = resamples;
    this.orders = orders;
    this.listener = listener;
  }

  /** Starts a ranker that searches with this solver. */
  public static Ranker of(Solver solver) {
    return new Ranker(Objects.requireNonNull(solver), null, UNSET, 0, share -> {});
  }

  /**
   * Sets what decides the order. Otherwise that is strength for games in which the pairs did not
   * all meet equally often, unless a proof or {@link #equalOrders} are wanted, and else upsets.
   */
  public Ranker by(By decider) {
    return new Ranker(solver, Objects.requireNonNull(decider), resamples, orders, listener);
  }

  /**
   * Sets the number of resamples behind {@link Standing#places()}; 0 gives no ranges. Otherwise
   * there are 200 where they take at most about two seconds, and none beyond.
   */
  public Ranker resamples(int count) {
    Checks.require(count >= 0, "the number of resamples must not be negative");
    return new Ranker(solver, by, count, orders, listener);
  }

  /** Lists up to this many equally good orders in {@link Ranking#equalOrders()}. */
  public Ranker equalOrders(int limit) {
    Checks.require(limit >= 0, "the number of orders must not be negative");
    return new Ranker(solver, by, resamples, limit, listener);
  }

  /** Reports the share of the resamples that is done, on the calling thread. */
  public Ranker onResampling(DoubleConsumer share) {
    return new Ranker(solver, by, resamples, orders, Objects.requireNonNull(share));
  }

  /**
   * Ranks results.
   *
   * @throws UnsuitableGraphException if the resamples, or the orders to list, exceed a million or
   *     100 million divided by the items, or if equal orders or a proof are wanted of an order by
   *     strength
   */
  public Ranking rank(Results results) {
    long began = System.nanoTime();
    long items = results.names().size();
    long most = Math.min(MOST_ORDERS, MOST_PLACES / Math.max(1, items));
    if (Math.max(resamples, orders) > most) {
      String allowed = Figures.count(items, "item") + " allow at most " + Figures.number(most);
      throw new UnsuitableGraphException(allowed + " resamples or listed orders");
    }
    Basis basis = Basis.of(results, by, orders > 0 || solver.wantsProof());
    boolean byUpsets = basis.by() == By.UPSETS;
    Duration time = solver.timeLeft().filter(t -> t.compareTo(FOR_EVER) < 0).orElse(FOR_EVER);
    long limit = time.isNegative() ? 0 : time.toNanos();
    long deadline = began + limit;
    Thread caller = Thread.currentThread();
    BooleanSupplier stop = () -> caller.isInterrupted() || System.nanoTime() - deadline >= 0;
    Workers workers = new Workers(solver.threads(), solver.executor().orElse(null), stop);

    Field field =
        Field.of(results, () -> caller.isInterrupted() || System.nanoTime() - began > limit / 3);
    Bootstrap bootstrap = new Bootstrap(field.pairs(), field.fit(), byUpsets);
    Evidence evidence = results.evidence;
    long work = evidence == null ? 0 : bootstrap.workOfEach() + evidence.resamplingWork();
    int usual = work <= MOST_UNASKED_WORK / USUAL_RESAMPLES ? USUAL_RESAMPLES : 0;
    int count = results.size() < 2 || items < 2 ? 0 : resamples == UNSET ? usual : resamples;
    boolean hurried = limit < LEAST_UNHURRIED_NANOS;
    long tieBreak =
        (hurried ? HURRIED_TIE_BREAK_NANOS : TIE_BREAK_NANOS)
            + TIE_BREAK_NANOS_PER_ARC * (items + results.graph().arcCount());
    double resampling = (double) count * (double) work * NANOS_PER_WORK / workers.threads();
    long left = Math.max(0, deadline - System.nanoTime());
    // An order by strength gets only a figure for its summary from the solver.
    long afterSolving =
        byUpsets ? (long) Math.min(left / 2.0, (double) tieBreak + resampling) : left / 2;

    Solution found = until(deadline - afterSolving).solve(results.graph());
    double[] strength = field.fit().strength();
    TieBreak ties = byUpsets ? new TieBreak(results.graph(), found, strength, hurried, stop) : null;
    List<Bootstrap.Sample> samples =
        evidence == null || count == 0
            ? List.of()
            : bootstrap.run(evidence.resampler(), count, solver.seed(), workers, listener);
    Outcome outcome =
        ties == null
            ? Outcome.byStrength(strength, found)
            : ties.outcome(orders, () -> until(deadline));
    String why =
        resamples == 0 ? "" : "no ranges of places: " + Commentary.whyNoRanges(results, count > 0);
    return new Ranking(field, basis, outcome, samples, why, solver.seed());
  }

  private Solver until(long deadline) {
    Duration left = Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    if (solver.timeLimit().isPresent()) {
      return solver.timeLimit(left);
    }
    return solver.timeLeft().isPresent() ? solver.deadline(left) : solver;
  }
}
