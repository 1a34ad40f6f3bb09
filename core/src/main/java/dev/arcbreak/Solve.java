package dev.arcbreak;

import dev.arcbreak.engine.Budget;
import dev.arcbreak.engine.Engine;
import dev.arcbreak.engine.Optima;
import dev.arcbreak.engine.Problem;
import dev.arcbreak.engine.Prover;
import dev.arcbreak.engine.Request;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One call of {@link Solver#solve}, from the input graph to the recounted answer. */
final class Solve {
  /** Up to this size an answer is polished even at effort 0, since it takes no time to speak of. */
  private static final int ALWAYS_POLISHED_ARCS = 10_000;

  /** Up to this size the first answer is always finished: it takes a moment, and gains the most. */
  private static final int UNHURRIED_ARCS = 600_000;

  /** The share of the default work that the bound gets beside a named algorithm. */
  private static final double BOUND_ONLY_EFFORT = 0.05;

  /** A certificate holds at most about this many arcs for each of the input's, plus the floor. */
  private static final int CERTIFICATE_ARCS_PER_ARC = 16;

  private static final int CERTIFICATE_FLOOR = 2_000_000;

  private final Digraph graph;
  private final Settings settings;
  private final Clock clock;
  private final Workers workers;
  private final Problem problem;
  private final Reporter reporter;
  private boolean minimal;

  Solve(Digraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    clock = new Clock(settings.timeLimit);
    Thread caller = Thread.currentThread();
    Workers team = new Workers(settings.threads, () -> caller.isInterrupted() || clock.isUp());
    workers = settings.timeLimit == null ? team : team.withLanePerThread();
    requireNoKeptCycle(graph);
    problem = Problem.of(graph.arcs(), graph.kept());
    reporter = new Reporter(settings.listener, clock);
  }

  private static void requireNoKeptCycle(Digraph graph) {
    int[] kept = graph.keptArcs();
    int[] cycle = kept.length == 0 ? kept : Topological.anyCycle(graph.arcs().select(kept));
    if (cycle.length > 0) {
      throw new KeptCycleException(Arrays.stream(cycle).map(arc -> kept[arc]).toArray());
    }
  }

  Solution run(int @Nullable [] partialStart) {
    boolean exact = settings.exact || settings.optimaWanted > 0;
    if (exact && settings.algorithm != null) {
      throw new IllegalArgumentException("exact solving cannot be combined with a named algorithm");
    }
    Prover prover = exact ? ExactUnavailableException.loadProver() : null;
    int[] start = partialStart == null ? null : Orders.completed(partialStart, graph.vertexCount());
    int[] named = settings.algorithm == null ? null : runNamed(settings.algorithm);

    Request request =
        new Request(
            named == null ? start : named, named == null, settings.certificate, settings.seed);
    if (graph.arcCount() <= UNHURRIED_ARCS) {
      clock.waiveUntilFirstAnswer();
    }
    long before = System.nanoTime();
    Engine engine = new Engine(problem, request, workers.until(clock::isSearchOver));
    clock.afterFirstAnswer(System.nanoTime() - before);
    long namedCost = named == null ? 0 : costOf(named);
    engine.run(
        budget(exact),
        fraction -> report(exact ? 0 : fraction, Math.max(namedCost, engine.cost()), engine));
    if (prover != null) {
      prover.prove(
          engine.openTangles(),
          settings.seed,
          workers.until(clock::isSearchOver),
          () -> report(clock.fraction(), engine.cost(), engine));
    }

    int[] order = named == null ? finish(engine.order(), start, exact) : named;
    BigDecimal bound = weightOf(engine.bound());
    Certificate certificate = settings.certificate ? certificateOf(engine) : null;
    Solution solution = new Solution(graph, order, bound, minimal, certificate, Optima.NONE);
    if (prover != null && settings.optimaWanted > 0 && solution.isOptimal() && minimal) {
      Optima optima =
          prover.list(
              problem, this::isRounded, order, settings.optimaWanted, settings.seed, workers);
      solution = new Solution(graph, order, bound, true, certificate, optima);
    }
    if (named == null && engine.openTangles().isEmpty() && !workers.shouldStop()) {
      solution = ExactSubsets.settle(graph, solution);
    }
    reporter.reportEnd(solution);
    return solution;
  }

  private Budget budget(boolean exact) {
    if (settings.algorithm != null && !settings.certificate) {
      return Budget.ofEffort(BOUND_ONLY_EFFORT * settings.effort);
    } else if (settings.timeLimit == null || exact) {
      return Budget.ofEffort(settings.effort);
    }
    return Budget.ofEffort(Double.POSITIVE_INFINITY).until(clock.searchDeadline(), workers.threads());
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
    minimal = polish.makeMinimal(workers);
    return polish.order();
  }

  /** Prefers the start, or else the input's order, wherever that costs nothing. */
  private int[] finish(int[] found, int @Nullable [] start, boolean exact) {
    int[] preferred = start == null ? Orders.identity(found.length) : start;
    int[] order = costOf(preferred) <= costOf(found) ? preferred : found;
    boolean wanted = settings.effort > 0 || settings.timeLimit != null || settings.minimal || exact;
    boolean small = graph.arcCount() <= ALWAYS_POLISHED_ARCS;
    if (!small && (!wanted || workers.shouldStop())) {
      return order;
    }
    Polish polish = new Polish(graph.arcs(), order);
    if (start == null) {
      polish.preferLaterArcs(
          (cut, other) -> !graph.isKept(other) && graph.weights().areEqual(cut, other));
    }
    minimal = polish.makeMinimal(small ? new Workers(1, () -> false) : workers);
    return small || !workers.shouldStop() ? polish.orderClosestTo(preferred) : polish.order();
  }

  private long costOf(int[] order) {
    return Orders.cost(problem.arcs(), Orders.ranksOf(order));
  }

  private boolean isRounded(int arc) {
    return weightOf(problem.arcs().weight(arc)).compareTo(graph.weight(arc)) != 0;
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
    return new Certificate(
        BigInteger.valueOf(problem.denominator()).multiply(BigInteger.TEN.pow(Math.max(0, scale))),
        engine.certificate((int) Math.min(size, Digraph.MAX_ARCS)),
        BigInteger.TEN.pow(Math.max(0, -scale)).shiftLeft(problem.shift()));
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
