package dev.arcbreak;

import static dev.arcbreak.text.Checks.require;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a light feedback arc set of any directed graph, and a bound on how light one can be.
 *
 * <p>A solver is immutable: each setting returns a new one. The default method promises no ratio;
 * {@link Solution#lowerBound()} says how close each answer is. Its time is near-linear in the arcs
 * plus the budget. Interrupting the calling thread ends a solve with the best answer so far and
 * leaves the interrupt flag set. No thread outlives a call.
 */
public final class Solver {
  private final Settings settings;

  Solver(Settings settings) {
    this.settings = settings;
  }

  /**
   * Sets the work budget as a multiple of the default, in place of any time limit; 0 gives the
   * fastest good answer. The same graph, seed and effort give the same answer on any machine and
   * any number of threads.
   */
  public Solver effort(double effort) {
    require(effort >= 0 && Double.isFinite(effort), "effort must be 0 or more, not " + effort);
    Settings next = settings.copy();
    next.effort = effort;
    next.timeLimit = null;
    return new Solver(next);
  }

  /** Searches for this long, in place of a work budget. A proof ends the search early. */
  public Solver timeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative");
    return with(next -> next.timeLimit = limit);
  }

  /** Returns the time limit, if one takes the place of a work budget. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(settings.timeLimit);
  }

  /**
   * Ends every solve by this moment, with the best answer so far. Unlike {@link #timeLimit} it
   * leaves the effort in force: a solve whose effort is spent well before the deadline returns
   * then, with its usual answer.
   */
  public Solver deadline(Instant deadline) {
    Settings next = settings.copy();
    next.deadline = Objects.requireNonNull(deadline);
    next.timeout = null;
    return new Solver(next);
  }

  /** Sets a {@link #deadline(Instant) deadline} this long after the start of each solve. */
  public Solver deadline(Duration afterStart) {
    require(!afterStart.isNegative(), "the time to the deadline must not be negative");
    Settings next = settings.copy();
    next.timeout = afterStart;
    next.deadline = null;
    return new Solver(next);
  }

  /**
   * Borrows threads from this executor instead of starting any. The calling thread works too and
   * waits for no task that has not begun, so a busy executor only makes a solve slower. The answer
   * does not depend on the executor.
   */
  public Solver executor(Executor executor) {
    return with(next -> next.executor = Objects.requireNonNull(executor));
  }

  /** Returns the executor that threads are borrowed from, if there is one. */
  public Optional<Executor> executor() {
    return Optional.ofNullable(settings.executor);
  }

  /** Returns how long a solve that begins now may take, if a time limit or a deadline is set. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(settings.timeLeft());
  }

  /** Uses at most this many threads, the caller's included. */
  public Solver threads(int threads) {
    require(threads > 0, "threads must be 1 or more, not " + threads);
    return with(next -> next.threads = threads);
  }

  /** Returns the most threads that a solve uses. */
  public int threads() {
    return settings.threads;
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return settings.seed;
  }

  /** Sets the seed of every random choice. */
  public Solver seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Reports progress on the calling thread: some twenty times a second, and once at the end. */
  public Solver onProgress(Consumer<? super Progress> listener) {
    return with(next -> next.listener = Objects.requireNonNull(listener));
  }

  /** Orders the vertices by this algorithm instead of the default method. */
  public Solver algorithm(Algorithm algorithm) {
    return with(next -> next.algorithm = Objects.requireNonNull(algorithm));
  }

  /**
   * Restores every cut arc that closes no cycle, even after an {@link #algorithm} or at effort 0.
   * Otherwise the default method does so unasked.
   */
  public Solver minimal(boolean minimal) {
    return with(next -> next.minimal = minimal);
  }

  /** Spends up to half of the budget on the bound, and returns its {@link Certificate}. */
  public Solver certificate(boolean certificate) {
    return with(next -> next.certificate = certificate);
  }

  /**
   * Goes on by integer programming until the answer is proved or the time limit is up. Needs the
   * module {@code arcbreak-exact}; a solve throws {@link ExactUnavailableException} if that is
   * missing or its native code cannot load.
   */
  public Solver exact(boolean exact) {
    return with(next -> next.exact = exact);
  }

  /** Tells whether {@link #exact} or a {@link #certificate} is asked for. */
  public boolean wantsProof() {
    return settings.exact || settings.certificate;
  }

  /**
   * Solves as {@link #exact} does, then lists up to this many optimal cuts in {@link
   * Solution#optima()}; 0 lists none.
   */
  public Solver allOptima(int limit) {
    require(limit >= 0, "the number of optima to list must not be negative");
    return with(next -> next.optimaWanted = limit);
  }

  /**
   * Solves a graph of primitive ids.
   *
   * @throws KeptCycleException if kept arcs form a cycle
   */
  public Solution solve(Digraph graph) {
    return run(graph, null);
  }

  /**
   * Continues from an earlier order, and returns a cut no heavier than that order's if it holds
   * every vertex and cuts no kept arc. It may lack vertices.
   *
   * @throws IllegalArgumentException if the order repeats a vertex or names one that the graph
   *     lacks, or an {@link #algorithm} is set
   * @throws KeptCycleException if kept arcs form a cycle
   */
  public Solution solve(Digraph graph, int[] start) {
    require(settings.algorithm == null, "only the default method can continue from an order");
    return run(graph, start.clone());
  }

  /**
   * Solves a graph of the caller's own objects.
   *
   * @throws KeptCycleException if kept arcs and precedences form a cycle
   */
  public <V, A> Result<V, A> solve(ObjectGraph<V, A> graph) {
    return new Result<>(graph, solve(graph.digraph()));
  }

  /**
   * Solves a graph of the caller's own objects, continuing from an earlier {@link Result#order()}.
   * Vertices of that order that the graph no longer has are passed over.
   *
   * @throws KeptCycleException if kept arcs and precedences form a cycle
   */
  public <V, A> Result<V, A> solve(ObjectGraph<V, A> graph, List<? extends V> start) {
    return start.isEmpty()
        ? solve(graph)
        : new Result<>(graph, solve(graph.digraph(), graph.idsOf(start)));
  }

  /** Solves the caller's own arcs, each of weight 1. Vertices are told apart by {@code equals}. */
  public <V, A> Result<V, A> solve(
      Iterable<? extends A> arcs,
      Function<? super A, ? extends V> from,
      Function<? super A, ? extends V> to) {
    return solve(arcs, from, to, arc -> 1);
  }

  /** Solves the caller's own arcs. A weight counts as the decimal that it prints as. */
  public <V, A> Result<V, A> solve(
      Iterable<? extends A> arcs,
      Function<? super A, ? extends V> from,
      Function<? super A, ? extends V> to,
      Function<? super A, ? extends Number> weight) {
    return solve(ObjectGraph.<V, A>builder(arcs, from, to).weights(weight).build());
  }

  /**
   * Finds a light set of vertices whose removal leaves no cycle: a feedback vertex set. All that is
   * said here of budgets, bounds and interrupts holds for it too.
   *
   * @throws IllegalArgumentException if an {@link #algorithm} or {@link #allOptima} is set
   * @throws KeptCycleException if kept vertices form a cycle
   */
  public VertexSolution solveVertices(VertexProblem problem) {
    require(
        settings.algorithm == null && settings.optimaWanted == 0,
        "named algorithms and lists of optima are for arcs, not for vertices");
    return new VertexSolve(problem, settings).run();
  }

  /** Does the same for a graph of the caller's own objects. */
  public <V, A> VertexResult<V, A> solveVertices(ObjectGraph<V, A> graph) {
    return new VertexResult<>(graph, solveVertices(graph.vertexProblem()));
  }

  private Solution run(Digraph graph, int @Nullable [] start) {
    return graph.precedenceCount() == 0
        ? new Solve(graph, settings).run(start)
        : new Solve(graph.withPrecedencesAsArcs(), settings).run(start).on(graph);
  }

  private Solver with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new Solver(next);
  }
}
