package dev.arcbreak;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes progress to the caller's listener, no more often than a person could follow it. */
final class Reporter {
  private static final long NANOS_BETWEEN_REPORTS = 30_000_000;

  private final @Nullable Consumer<? super Progress> listener;
  private final Clock clock;
  private long nextReport;
  private double fraction;

  Reporter(@Nullable Consumer<? super Progress> listener, Clock clock) {
    this.listener = listener;
    this.clock = clock;
  }

  boolean isDue() {
    return listener != null && clock.elapsedNanos() >= nextReport;
  }

  void report(double newFraction, BigDecimal weight, BigDecimal bound) {
    if (listener != null) {
      long now = clock.elapsedNanos();
      nextReport = now + NANOS_BETWEEN_REPORTS;
      fraction = Math.max(fraction, Math.min(1, newFraction));
      listener.accept(new Progress(Duration.ofNanos(now), fraction, weight, bound));
    }
  }
}
