package dev.arcbreak.cli.common;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Progress;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how hard to search, and the routine that searches under them. */
public sealed class SearchOptions permits BudgetOptions {
  private static final long EXIT_NANOS = 40_000_000;
  private static final long PRINT_NANOS_PER_ITEM = 40;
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

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of every random choice (default: 0).")
  private long seed;

  private Duration reserved = Duration.ZERO;
  private @Nullable Consumer<Progress> listener;

  boolean wantsCertificate() {
    return false;
  }

  /** Tells whether the search should go on until it has a proof. */
  public boolean wantsExact() {
    return false;
  }

  public long seed() {
    return seed;
  }

  public Optional<Integer> threads() {
    return Optional.ofNullable(threads);
  }

  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }

  /** Sets aside part of {@code --time} for work after the search, beyond printing the answer. */
  public void reserve(Duration afterwards) {
    reserved = reserved.plus(afterwards);
  }

  /** Has progress reported to a listener too, beside the bar. */
  public void onProgress(Consumer<Progress> another) {
    listener = another;
  }

  /** Checks the options, so call it before reading; the solver's time limit is all of --time. */
  public Solver solver() {
    return solver(1);
  }

  /** The same for a command with a default effort of its own. */
  public Solver solver(double usualEffort) {
    Solver solver =
        Arcbreak.solver()
            .effort(usualEffort)
            .seed(seed)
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
    if (threads != null) {
      if (threads < 1) {
        throw CliException.usage("--threads must be 1 or more, not " + threads);
      }
      solver = solver.threads(threads);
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
      throw new CliException(
          CliException.KEPT_CYCLE,
          "kept arcs form a cycle, so one of them must be given up: "
              + Summary.cycle(graph, names, cycle, CYCLE_SHOWN));
    }
  }

  /**
   * The same for work that calls the solver itself. The solver's refusals become one-line errors.
   *
   * @param size the arcs plus the vertices, from which the time for printing is estimated
   */
  public <T> T run(Solver solver, long size, Function<Solver, T> work) {
    Invocation invocation = Invocation.current();
    ProgressBar bar = ProgressBar.open();
    Consumer<Progress> shown = bar::show;
    Consumer<Progress> told =
        !invocation.isWatched() ? listener : listener == null ? shown : shown.andThen(listener);
    Solver ready = told == null ? solver : solver.onProgress(told);
    if (time != null) {
      long printing = size * PRINT_NANOS_PER_ITEM * (wantsCertificate() ? 4 : 1);
      Duration left =
          time.minus(invocation.elapsed()).minus(reserved).minusNanos(EXIT_NANOS + printing);
      ready = ready.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    Solver limited = ready;
    try {
      return invocation.interruptibly(() -> work.apply(limited));
    } catch (KeptCycleException e) {
      throw e;
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw CliException.usage(String.valueOf(e.getMessage()));
    } finally {
      bar.wipe();
    }
  }
}
