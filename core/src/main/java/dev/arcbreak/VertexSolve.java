package dev.arcbreak;

import dev.arcbreak.Answer.Findings;
import dev.arcbreak.fvs.VertexKernel;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * One call of {@link Solver#solveVertices}: reduces the graph, turns each vertex that is left into
 * an arc that may be cut, and solves that with all other arcs kept.
 */
final class VertexSolve {
  /** Beyond this many arcs, the lifted cycles of a certificate are left out. */
  private static final int LARGEST_CERTIFICATE = 50_000_000;

  /** A first answer takes about this long for each arc, and cannot be cut short. */
  private static final int ANSWERING_NANOS_PER_ARC = 600;

  /** Lifting and ordering the answer takes up to about this long for each arc. */
  private static final int FINISHING_NANOS_PER_ARC = 100;

  private final VertexProblem problem;
  private final Settings settings;
  private final Clock clock;
  private final VertexKernel kernel;
  private final BigDecimal forcedWeight;

  VertexSolve(VertexProblem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
    clock = new Clock(settings.timeLeft());
    Digraph graph = problem.graph();
    int[] amongKept =
        IntList.where(
            graph.arcCount(), a -> problem.isKept(graph.from(a)) && problem.isKept(graph.to(a)));
    KeptCycleException.refuseCycleOf(amongKept, graph.arcsAlone(), "vertices");
    kernel =
        new VertexKernel(graph.arcsAlone(), problem.costs(), settings.certificate, this::mustHurry);
    forcedWeight = problem.weights().sumOf(kernel.forced());
  }

  /** The reductions get at most two thirds of the time that a first answer leaves. */
  private boolean mustHurry() {
    long answering = (long) ANSWERING_NANOS_PER_ARC * problem.graph().arcCount();
    return Thread.currentThread().isInterrupted()
        || (clock.isLimited() && answering + clock.elapsedNanos() / 2 > clock.remainingNanos());
  }

  VertexSolution run() {
    Solution cut = new Solve(split(), settingsForArcs()).run(null);
    Certificate certificate = cut.certificate().map(this::lift).orElse(null);
    Findings findings = new Findings(plusForced(cut.lowerBound()), cut.isMinimal(), certificate);
    VertexSolution lifted = new VertexSolution(problem, kernel.lift(cut.cut()), findings);
    // Only a vertex that weighs nothing can be needless in an optimum.
    boolean settled = kernel.keepsMinimal() || (lifted.isOptimal() && !problem.isWeighted());
    if (settled || !cut.isMinimal()) {
      return lifted;
    }
    Thread caller = Thread.currentThread();
    Workers workers = new Workers(settings.threads, settings.executor, caller::isInterrupted);
    VertexSolution minimal = lifted.madeMinimal(workers);
    new Reporter(settings.listener, clock).report(1, minimal.weight(), minimal.lowerBound());
    return minimal;
  }

  /** Vertex v of the kernel becomes arc v, from 2v to 2v + 1. The kernel's arcs follow those. */
  private Digraph split() {
    Arcs arcs = kernel.arcs();
    int vertices = arcs.vertexCount();
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < vertices; v++) {
      builder.addArc(2 * v, 2 * v + 1, problem.weight(kernel.original(v)));
    }
    // A kept arc's weight means nothing, as long as it does not make the others' units coarser.
    long placeholder = problem.isWeighted() ? 0 : 1;
    for (int arc = 0; arc < arcs.count(); arc++) {
      builder.addArc(2 * arcs.from()[arc] + 1, 2 * arcs.to()[arc], placeholder);
    }
    int[] kept =
        IntList.where(
            builder.arcCount(), arc -> arc >= vertices || problem.isKept(kernel.original(arc)));
    return builder.build().keeping(kept);
  }

  private Settings settingsForArcs() {
    Settings next = settings.copy();
    Duration spent = Duration.ofNanos(clock.elapsedNanos());
    // Where the reductions leave nothing to prove, loading native code would be most of the run.
    next.exact &= kernel.arcs().count() > 0;
    if (clock.isLimited()) {
      long finishing = (long) FINISHING_NANOS_PER_ARC * problem.graph().arcCount();
      next.timeout =
          Duration.ofNanos(clock.remainingNanos() - (kernel.keepsMinimal() ? 1 : 3) * finishing);
    }
    Consumer<? super Progress> listener = settings.listener;
    if (listener != null) {
      next.listener =
          (Progress seen) ->
              listener.accept(
                  new Progress(
                      seen.elapsed().plus(spent),
                      seen.fraction(),
                      plusForced(seen.weight()),
                      plusForced(seen.lowerBound())));
    }
    return next;
  }

  private BigDecimal plusForced(BigDecimal weight) {
    return Weights.canonical(weight.add(forcedWeight));
  }

  /** Adds the cycle of each forced vertex at its full weight, and spells out bypassed vertices. */
  private Certificate lift(Certificate ofKernel) {
    int[] forced = kernel.forced();
    int places = Arrays.stream(forced).map(v -> problem.weight(v).scale()).max().orElse(0);
    BigInteger factor = BigInteger.TEN.pow(places);
    BigInteger denominator = ofKernel.denominator().multiply(factor);
    BigDecimal whole = new BigDecimal(denominator);
    Cycles cycles = new Cycles();
    List<BigInteger> amounts = new ArrayList<>();
    for (int index = 0; index < forced.length; index++) {
      kernel.liftLoop(index, cycles);
      cycles.close(0);
      amounts.add(problem.weight(forced[index]).multiply(whole).toBigIntegerExact());
    }
    int firstArc = kernel.arcs().vertexCount();
    for (int i = 0; i < ofKernel.cycleCount() && cycles.size() < LARGEST_CERTIFICATE; i++) {
      for (int arc : ofKernel.cycle(i)) {
        if (arc >= firstArc) {
          kernel.liftArc(arc - firstArc, cycles);
        }
      }
      cycles.close(0);
      amounts.add(ofKernel.amount(i).multiply(factor));
    }
    return new Certificate(denominator, cycles, amounts::get);
  }
}
