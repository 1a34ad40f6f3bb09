package dev.arcbreak.cli.common;

import dev.arcbreak.Solver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The threads and the seed of a run. */
public final class RunOptions {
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

  public long seed() {
    return seed;
  }

  public Optional<Integer> threads() {
    CliException.requireAtLeast(1, "--threads", threads);
    return Optional.ofNullable(threads);
  }

  public Solver applyTo(Solver solver) {
    return threads().map(solver::threads).orElse(solver).seed(seed);
  }
}
