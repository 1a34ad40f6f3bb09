package dev.arcbreak;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Solver} was told. Only a fresh copy is ever changed, before it is shared. */
final class Settings implements Cloneable {
  double effort = 1;
  @Nullable Duration timeLimit;
  @Nullable Duration timeout;
  @Nullable Instant deadline;
  @Nullable Executor executor;
  int threads = Runtime.getRuntime().availableProcessors();
  long seed;
  @Nullable Consumer<? super Progress> listener;
  @Nullable Algorithm algorithm;
  boolean minimal;
  boolean certificate;
  boolean exact;
  int optimaWanted;

  /** The time that a solve which begins now may take, if anything limits it. */
  @Nullable Duration timeLeft() {
    Duration toDeadline = deadline == null ? null : Duration.between(Instant.now(), deadline);
    return shorter(shorter(timeLimit, timeout), toDeadline);
  }

  private static @Nullable Duration shorter(@Nullable Duration one, @Nullable Duration other) {
    return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
