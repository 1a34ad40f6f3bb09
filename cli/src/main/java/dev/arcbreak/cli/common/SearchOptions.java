package dev.arcbreak.cli.common;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.ExactUnavailableException;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Progress;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how hard to search, and the routine that searches under them. */
public sealed class SearchOptions permits BudgetOptions {
  private static final long EXIT_NANOS = 40_000_000;
  private static final long PRINT_NANOS_PER_ITEM = 40;
  private static final long TRACING_NANOS_PER_ARC = 10_000;
  private static final int ALWAYS_TRACED_ARCS = 10_000;
  private static final Duration TRACING_GRACE = Duration.ofMillis(300);
  private static final int CYCLE_SHOWN = 1000;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description =
          "Work budget as a multiple of solve's default; 0 is the fastest good answer. The same input, seed and effort always give the same answer.")
  private @Nullable Double effort;

  @Option(
      names = "--time",
      paramLabel = "D",
      converter = DurationConverter.class,
      description = "Use up to this long instead, reading included: 500ms, 10s, 2m.")
  private @Nullable Duration time;

  @Mixin private RunOptions run = new RunOptions();

  private Duration reserved = Duration.ZERO;
  private Duration forFiles = Duration.ZERO;
  private @Nullable ProgressBar runningBar;
  private Duration tracing = Duration.ZERO;
  private @Nullable Consumer<Progress> listener;

  boolean wantsCertificate() {
    return false;
  }

  /** Tells whether the search should go on until it has a proof. */
  public boolean wantsExact() {
    return false;
  }

  public long seed() {
    return run.seed();
  }

  public Optional<Integer> threads() {
    return run.threads();
  }

  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }

  /** Sets aside part of {@code --time} for work after the search, beyond printing the answer. */
  public void reserve(Duration afterwards) {
    reserved = reserved.plus(afterwards);
  }

  /** The same for writing files, until {@link #afterFiles} gives back what they did not need. */
  public void reserveForFiles(Duration writing) {
    forFiles = forFiles.plus(writing);
  }

  public void afterFiles() {
    forFiles = Duration.ZERO;
  }

  /** Has progress reported to a listener too, beside the bar. */
  public void onProgress(Consumer<Progress> another) {
    listener = another;
  }

  /** Shows a further step of the work that {@link #run} is doing on its bar. */
  public void showStep(double fraction, String step) {
    if (runningBar != null) {
      runningBar.show(fraction, step);
    }
  }

  /** Checks the options, so call it before reading; the solver's time limit is all of --time. */
  public Solver solver() {
    return solver(1);
  }

  /** The same for a command with a default effort of its own. */
  public Solver solver(double usualEffort) {
    Solver solver =
        run.applyTo(Arcbreak.solver())
            .effort(usualEffort)
            .certificate(wantsCertificate())
            .exact(wantsExact());
    if (effort != null && time != null) {
      throw CliException.usage("give either --effort or --time, not both");
    }
    if (effort != null) {
      if (effort < 0 || !Double.isFinite(effort)) {
        throw CliException.usage("--effort must be a number from 0 up, not " + effort);
      }
      solver = solver.effort(effort);
    }
    return time == null ? solver : solver.timeLimit(time);
  }

  /** Solves within what is left of --time, with a progress bar, until done or signalled. */
  public Solution solve(Solver solver, Digraph graph, List<String> names) {
    return solve(solver, graph, names, null);
  }

  /** The same, continuing from an order if one is given. */
  public Solution solve(Solver solver, Digraph graph, List<String> names, int @Nullable [] start) {
    try {
      return run(
          solver,
          (long) graph.arcCount() + graph.vertexCount(),
          ready -> start == null ? ready.solve(graph) : ready.solve(graph, start));
    } catch (KeptCycleException e) {
      int[] cycle = e.cycle();
      long pairs = Arrays.stream(cycle).filter(id -> id >= graph.arcCount()).count();
      String what =
          pairs == 0
              ? "kept arcs"
              : pairs == cycle.length
                  ? "the pairs of --before"
                  : "pairs of --before (<) and kept arcs (->)";
      throw contradiction(what, graph, names, cycle);
    }
  }

  /** The same for vertices to remove. */
  public VertexSolution solve(Solver solver, VertexProblem problem, List<String> names) {
    Digraph graph = problem.graph();
    try {
      return run(
          solver,
          (long) graph.arcCount() + graph.vertexCount(),
          ready -> ready.solveVertices(problem));
    } catch (KeptCycleException e) {
      throw contradiction("kept vertices", graph, names, e.cycle());
    }
  }

  private static CliException contradiction(
      String what, Digraph graph, List<String> names, int[] cycle) {
    return new CliException(
        CliException.KEPT_CYCLE,
        what
            + " form a cycle, so one of them must be given up: "
            + Summary.cycle(graph, names, cycle, CYCLE_SHOWN));
  }

  /** Sets aside time for tracing cycles: what it may take, up to a quarter of {@code --time}. */
  public void reserveTracing(Digraph graph) {
    if (time != null) {
      tracing =
          Duration.ofNanos(Math.min(time.toNanos() / 4, TRACING_NANOS_PER_ARC * graph.arcCount()));
    }
  }

  /**
   * Returns a test of whether tracing cycles must end: only the time for the rest of the work is
   * left, or a signal has waited long enough. A small graph's cycles take no time and are all
   * traced.
   *
   * @param share of the time that is left now, for a step that another one follows
   */
  public BooleanSupplier tracingStop(Digraph graph, double share) {
    if (graph.arcCount() <= ALWAYS_TRACED_ARCS) {
      return () -> false;
    }
    Invocation invocation = Invocation.current();
    long began = System.nanoTime();
    long size = (long) graph.arcCount() + graph.vertexCount();
    long allowed =
        time == null ? Long.MAX_VALUE : (long) (share * (double) timeLeft(time, size).toNanos());
    return () ->
        System.nanoTime() - began > allowed || invocation.wasSignalledBefore(TRACING_GRACE);
  }

  /** What is left of the limit, beyond all that is set aside for writing the answer. */
  private Duration timeLeft(Duration limit, long size) {
    long printing = size * PRINT_NANOS_PER_ITEM * (wantsCertificate() ? 4 : 1);
    return limit
        .minus(Invocation.current().elapsed())
        .minus(reserved.plus(forFiles))
        .minusNanos(EXIT_NANOS + printing);
  }

  /**
   * The same for work that calls the solver itself. The solver's refusals become one-line errors.
   *
   * @param size the arcs plus the vertices, from which the time for printing is estimated
   */
  public <T> T run(Solver solver, long size, Function<Solver, T> work) {
    Invocation invocation = Invocation.current();
    ProgressBar bar = ProgressBar.ticking("solving");
    runningBar = bar;
    Consumer<Progress> shown = bar::show;
    Consumer<Progress> told =
        !invocation.isWatched() ? listener : listener == null ? shown : shown.andThen(listener);
    Solver ready = told == null ? solver : solver.onProgress(told);
    if (time != null) {
      Duration left = timeLeft(time, size).minus(tracing);
      ready = ready.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    Solver limited = ready;
    try {
      return invocation.interruptibly(() -> work.apply(limited));
    } catch (UnsuitableGraphException | ExactUnavailableException e) {
      throw CliException.usage(String.valueOf(e.getMessage()));
    } finally {
      bar.wipe();
    }
  }
}
