package dev.arcbreak;

import dev.arcbreak.Answer.Findings;
import dev.arcbreak.engine.Budget;
import dev.arcbreak.engine.Earlier;
import dev.arcbreak.engine.Engine;
import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Prover;
import dev.arcbreak.engine.Request;
import dev.arcbreak.engine.RoundedOptimum;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import dev.arcbreak.search.AllDigits;
import dev.arcbreak.search.SubsetSolver;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One call of {@link Solver#solve}, from the input graph to the recounted answer. */
final class Solve {
  /** Up to this size an answer is polished even at effort 0, since it takes no time to speak of. */
  private static final int ALWAYS_POLISHED_ARCS = 10_000;

  /** Up to this size the first answer and the finish are never cut short: they take a moment. */
  private static final int UNHURRIED_ARCS = 600_000;

  /** What finishing takes, usually and at worst, as a multiple of what the first answer took. */
  private static final double USUAL_FINISH = 0.7;

  private static final double SLOWEST_FINISH = 5;

  /** To set aside this share of the time costs the search less than measuring the finish would. */
  private static final double SPARE_SHARE = 0.1;

  /** A finish that was timed once gets this many times as long, since machines are noisy. */
  private static final double FINISH_MARGIN = 1.25;

  /** The share of the default work that the bound gets beside a named algorithm. */
  private static final double BOUND_ONLY_EFFORT = 0.05;

  /** A certificate holds at most about this many arcs for each of the input's, plus the floor. */
  private static final int CERTIFICATE_ARCS_PER_ARC = 16;

  private static final int CERTIFICATE_FLOOR = 2_000_000;

  private final Digraph graph;
  private final Settings settings;
  private final Clock clock;
  private final Workers workers;

  /** For the steps that a modest graph completes even after its time is up. */
  private final Workers patientWorkers;

  private final Problem problem;
  private final Reporter reporter;
  private boolean minimal;

  Solve(Digraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    clock = new Clock(settings.timeLeft());
    Thread caller = Thread.currentThread();
    Workers team = new Workers(settings.threads, settings.executor, caller::isInterrupted);
    Workers untimed = settings.timeLimit == null ? team : team.withLanePerThread();
    workers = clock.isLimited() ? untimed.until(clock::isUp) : untimed;
    patientWorkers = graph.arcCount() <= UNHURRIED_ARCS ? untimed : workers;
    KeptCycleException.refuseCycleOf(graph.keptArcs(), graph.arcs(), "arcs");
    problem = Problem.of(graph.arcs(), graph.kept());
    reporter = new Reporter(settings.listener, clock);
  }

  Solution run(int @Nullable [] partialStart) {
    boolean exact = settings.exact || settings.optimaWanted > 0;
    if (exact && settings.algorithm != null) {
      throw new IllegalArgumentException("exact solving cannot be combined with a named algorithm");
    }
    Prover prover = exact ? ExactUnavailableException.loadProver() : null;
    int[] start = partialStart == null ? null : withoutNeedlessCuts(partialStart);
    int[] named = settings.algorithm == null ? null : runNamed(settings.algorithm);

    Request request =
        new Request(
            named == null ? start : named, named == null, settings.certificate, settings.seed);
    long before = System.nanoTime();
    Engine engine = new Engine(problem, request, patientWorkers);
    int[] early = named == null ? reserveFinish(System.nanoTime() - before, engine, start) : null;
    boolean searches = early == null || !clock.isSearchOver();
    long namedCost = named == null ? 0 : costOf(named);
    engine.run(
        budget(exact),
        workers.until(clock::isSearchOver),
        fraction -> report(exact ? 0 : fraction, Math.max(namedCost, engine.cost()), engine));
    if (prover != null) {
      prover.prove(
          engine.openTangles(),
          settings.seed,
          workers.until(clock::isSearchOver),
          () -> report(clock.fraction(), engine.cost(), engine));
    }

    int[] order = named != null ? named : bestFinished(engine, early, searches, start);
    Certificate certificate = settings.certificate ? certificateOf(engine) : null;
    Findings findings = new Findings(weightOf(engine.bound()), minimal, certificate);
    Solution solution = new Solution(graph, order, findings, Optima.NONE, workers);
    if (named == null && !solution.isOptimal() && engine.openTangles().isEmpty()) {
      solution = solution.provedBy(bestByAllDigits(prover, order));
    }
    if (prover != null && settings.optimaWanted > 0 && solution.isOptimal() && minimal) {
      order = solution.order();
      Optima optima = prover.list(rounded(order), settings.optimaWanted, settings.seed, workers);
      solution = new Solution(graph, order, solution.findings, optima, workers);
    }
    reporter.report(1, solution.weight(), solution.lowerBound());
    return solution;
  }

  /**
   * Closes the gap that rounding leaves in an optimum by the rounded weights; null if it cannot.
   */
  private int @Nullable [] bestByAllDigits(@Nullable Prover prover, int[] order) {
    if (prover != null) {
      return prover.settle(rounded(order), settings.seed, workers);
    }
    return graph.vertexCount() > SubsetSolver.MAX_VERTICES || workers.shouldStop()
        ? null
        : new AllDigits(graph.arcs(), graph::weight, graph::isKept, order, workers).bestOrder();
  }

  private Budget budget(boolean exact) {
    Budget budget;
    if (settings.algorithm != null && !settings.certificate) {
      budget = Budget.ofEffort(BOUND_ONLY_EFFORT * settings.effort);
    } else if (settings.timeLimit == null || exact) {
      budget = Budget.ofEffort(settings.effort);
    } else {
      budget = Budget.ofEffort(Double.POSITIVE_INFINITY);
    }
    return clock.isLimited() ? budget.until(clock.searchDeadline(), workers.threads()) : budget;
  }

  /**
   * Sets aside the time that finishing will take. Where a wrong guess would be dear, it measures
   * that by finishing the first answer, which it then returns.
   */
  private int @Nullable [] reserveFinish(
      long firstAnswerNanos, Engine engine, int @Nullable [] start) {
    double slowest = SLOWEST_FINISH * (double) firstAnswerNanos;
    boolean ample = slowest < SPARE_SHARE * (double) clock.remainingNanos();
    if (graph.arcCount() <= UNHURRIED_ARCS || !wantsPolish()) {
      clock.reserve((long) (USUAL_FINISH * (double) firstAnswerNanos));
    } else if (ample) {
      clock.reserve((long) slowest);
    } else {
      long before = System.nanoTime();
      int[] finished = finish(engine, start);
      clock.reserve((long) (FINISH_MARGIN * (double) (System.nanoTime() - before)));
      return finished;
    }
    return null;
  }

  private int[] bestFinished(
      Engine engine, int @Nullable [] early, boolean searched, int @Nullable [] start) {
    if (early != null && !searched) {
      return early;
    }
    boolean earlyIsMinimal = minimal;
    int[] order = finish(engine, start);
    // Only a finish that ran out of time may be replaced, or the answer would depend on the clock.
    if (early != null && !minimal && costOf(early) <= costOf(order)) {
      minimal = earlyIsMinimal;
      return early;
    }
    return order;
  }

  private boolean wantsPolish() {
    return settings.effort > 0
        || settings.timeLimit != null
        || settings.minimal
        || settings.exact
        || settings.optimaWanted > 0;
  }

  private int[] runNamed(Algorithm algorithm) {
    int[] order = algorithm.order(graph, new NamedRun(settings.seed, workers));
    if (Orders.completed(order, graph.vertexCount()).length != order.length) {
      throw new IllegalStateException(algorithm.name() + " left vertices out of its order");
    } else if (costOf(order) > problem.cuttableWeight()) {
      throw new UnsuitableGraphException(algorithm.name() + " cannot honour kept arcs");
    } else if (!settings.minimal) {
      return order.clone();
    }
    Polish polish = new Polish(graph.arcs(), order);
    minimal = polish.makeMinimal(patientWorkers);
    return polish.order();
  }

  /** Prefers the start, or else the input's order, wherever that costs nothing. */
  private int[] finish(Engine engine, int @Nullable [] start) {
    int[] found = engine.order();
    int[] preferred = start == null ? Orders.identity(found.length) : start;
    if (start != null) {
      found = Earlier.closest(problem, start, found, settings.effort, settings.seed, workers);
    } else if (costOf(preferred, engine.cost()) <= engine.cost()) {
      found = preferred;
    }
    boolean small = graph.arcCount() <= ALWAYS_POLISHED_ARCS;
    minimal = false;
    if (small || (wantsPolish() && !patientWorkers.shouldStop())) {
      Polish polish = new Polish(graph.arcs(), found);
      if (start == null) {
        polish.preferLaterArcs(
            (cut, other) -> !graph.isKept(other) && graph.weights().areEqual(cut, other));
      }
      minimal = polish.makeMinimal(small ? Workers.single() : patientWorkers);
      found = small || minimal ? polish.orderClosestTo(preferred) : polish.order();
    }
    return minimal || graph.arcCount() <= UNHURRIED_ARCS
        ? Polish.withComponentsTogether(graph.arcs(), found, workers)
        : found;
  }

  /** An edit can leave arcs that point backward in an earlier order, and yet close no cycle. */
  private int[] withoutNeedlessCuts(int[] partialStart) {
    Polish polish = new Polish(problem.arcs(), Orders.completed(partialStart, graph.vertexCount()));
    polish.makeMinimal(patientWorkers);
    return polish.order();
  }

  private long costOf(int[] order) {
    return costOf(order, Long.MAX_VALUE);
  }

  /** A cost above the limit is not counted to its end. */
  private long costOf(int[] order, long limit) {
    return Orders.cost(problem.arcs(), Orders.ranksOf(order), limit, workers);
  }

  private RoundedOptimum rounded(int[] order) {
    return new RoundedOptimum(
        problem,
        order,
        weightOf(1),
        arc -> graph.weight(arc).subtract(weightOf(problem.arcs().weight(arc))));
  }

  private BigDecimal weightOf(long cost) {
    return graph.weights().unscale(cost << problem.shift());
  }

  private void report(double fraction, long cost, Engine engine) {
    if (reporter.isDue()) {
      reporter.report(fraction, weightOf(cost), weightOf(engine.bound()));
    }
  }

  private Certificate certificateOf(Engine engine) {
    long size = CERTIFICATE_FLOOR + (long) CERTIFICATE_ARCS_PER_ARC * graph.arcCount();
    int scale = graph.weights().scale();
    BigInteger factor = BigInteger.TEN.pow(Math.max(0, -scale)).shiftLeft(problem.shift());
    Cycles cycles = engine.certificate((int) Math.min(size, Digraph.MAX_ARCS));
    return new Certificate(
        BigInteger.valueOf(problem.denominator()).multiply(BigInteger.TEN.pow(Math.max(0, scale))),
        cycles,
        i -> BigInteger.valueOf(cycles.amount(i)).multiply(factor));
  }

  private record NamedRun(long seed, Workers workers) implements Algorithm.Run {
    @Override
    public int threads() {
      return workers.threads();
    }

    @Override
    public boolean shouldStop() {
      return workers.shouldStop();
    }
  }
}
