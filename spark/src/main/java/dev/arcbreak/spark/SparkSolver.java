package dev.arcbreak.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Finds a light feedback arc set of any directed graph of up to a billion vertices, on a cluster.
 *
 * <pre>{@code
 * ArcTable arcs = ArcTable.of(links, "src", "dst").weightedBy("clicks");
 * try (SparkSolution solution = SparkSolver.create().checkpoint("hdfs:///tmp/links").solve(arcs)) {
 *   solution.cut().write().parquet("hdfs:///links-to-remove");
 * }
 * }</pre>
 *
 * <p>It promises no ratio, gives no lower bound, and does not make the cut minimal. A round takes
 * near-linear time and shuffles a few words an arc. The same arcs and settings give the same answer
 * on any cluster, however the rows are ordered or partitioned and whichever tasks fail.
 *
 * <p>A solver is immutable: each setting returns a new one.
 */
public final class SparkSolver {
  private static final int MOST_ARCS_PER_TASK = 100_000_000;

  private final Options options;

  private SparkSolver(Options options) {
    this.options = options;
  }

  /** Returns the solver with every setting at its default. */
  public static SparkSolver create() {
    return new SparkSolver(new Options());
  }

  /**
   * Saves each step under this folder, which the driver and all executors must reach through
   * Hadoop's file systems. A later solve of the same arcs with the same settings goes on from
   * there, also with more {@link #rounds}. The caller deletes the folder.
   *
   * <p>Without this, steps go to a folder that {@link SparkSolution#close} deletes: under the
   * context's checkpoint directory or, in local mode, among the temporary files.
   */
  public SparkSolver checkpoint(String folder) {
    if (folder.isBlank()) {
      throw new IllegalArgumentException("the checkpoint folder's name is empty");
    }
    return with(next -> next.checkpoint = folder);
  }

  /** Makes at most this many rounds; 20 unless set. Five in a row without gain end the search. */
  public SparkSolver rounds(int limit) {
    requireRange("rounds", limit, 999_999_999);
    return with(next -> next.rounds = limit);
  }

  /**
   * Sets about how many arcs a task works on, and the most that a window holds; a million unless
   * set. A task needs up to 250 bytes of heap for each.
   */
  public SparkSolver arcsPerTask(int arcs) {
    requireRange("arcs per task", arcs, MOST_ARCS_PER_TASK);
    return with(next -> next.arcsPerTask = arcs);
  }

  /**
   * Cuts the order into at least this many windows, none with more than that share of the graph's
   * vertices or arcs. Unless set, {@link #arcsPerTask} alone decides.
   */
  public SparkSolver windows(int count) {
    requireRange("windows", count, Solve.MOST_TASKS);
    return with(next -> next.windows = count);
  }

  /** Sets the seed of every random choice; 0 unless set. */
  public SparkSolver seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Reports each round on the calling thread. An exception from the listener ends the solve. */
  public SparkSolver onRound(Consumer<? super Round> listener) {
    Objects.requireNonNull(listener);
    return with(next -> next.listener = listener);
  }

  /**
   * Orders the vertices, and recounts the cut on the input. The input is read several times and
   * must hold the same rows each time; cache it if it is costly to compute.
   *
   * @throws BadArcsException before the search, if an id is null or a weight is bad
   * @throws IllegalArgumentException if the graph is past a limit, or a cluster has no checkpoint
   *     folder
   * @throws UncheckedIOException if the driver cannot use the checkpoint folder
   */
  public SparkSolution solve(ArcTable arcs) {
    try {
      return new Solve(arcs, options).run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private SparkSolver with(Consumer<Options> change) {
    Options next = options.copy();
    change.accept(next);
    return new SparkSolver(next);
  }

  private static void requireRange(String setting, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(setting + " must be from 1 to " + most + ", not " + value);
    }
  }
}
