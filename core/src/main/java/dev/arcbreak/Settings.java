package dev.arcbreak;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Solver} was told. Only a fresh copy is ever changed, before it is shared. */
final class Settings {
  double effort = 1;
  @Nullable Duration timeLimit;
  int threads = Runtime.getRuntime().availableProcessors();
  long seed;
  @Nullable Consumer<? super Progress> listener;
  @Nullable Algorithm algorithm;
  boolean minimal;
  boolean certificate;
  boolean exact;
  int optimaWanted;

  Settings copy() {
    Settings copy = new Settings();
    copy.effort = effort;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.seed = seed;
    copy.listener = listener;
    copy.algorithm = algorithm;
    copy.minimal = minimal;
    copy.certificate = certificate;
    copy.exact = exact;
    copy.optimaWanted = optimaWanted;
    return copy;
  }
}
