package dev.arcbreak.spark;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link SparkSolver}'s settings. Only a copy that no solver holds yet is ever changed. */
final class Options {
  int rounds = 20;
  int windows = 1;
  int arcsPerTask = 1_000_000;
  long seed;
  @Nullable String checkpoint;
  Consumer<? super Round> listener = round -> {};

  static long tasksFor(long arcs, int arcsPerTask) {
    return Math.max(1, (arcs + arcsPerTask - 1) / arcsPerTask);
  }

  Options copy() {
    Options copy = new Options();
    copy.rounds = rounds;
    copy.windows = windows;
    copy.arcsPerTask = arcsPerTask;
    copy.seed = seed;
    copy.checkpoint = checkpoint;
    copy.listener = listener;
    return copy;
  }
}
