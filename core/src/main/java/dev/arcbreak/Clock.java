package dev.arcbreak;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A solve's time limit, of which the search leaves a part for finishing the answer. */
final class Clock {
  private static final Duration FOREVER = Duration.ofDays(3650);

  /** The search plans to end early by one part in this many, to recombine its orders. */
  private static final int RECOMBINING_SHARE = 100;

  private final long began = System.nanoTime();
  private final boolean limited;
  private final long limit;
  private volatile long searchLimit;

  Clock(@Nullable Duration timeLimit) {
    limited = timeLimit != null;
    limit =
        timeLimit == null || timeLimit.compareTo(FOREVER) > 0
            ? FOREVER.toNanos()
            : timeLimit.isNegative() ? 0 : timeLimit.toNanos();
    searchLimit = limit;
  }

  boolean isLimited() {
    return limited;
  }

  long elapsedNanos() {
    return System.nanoTime() - began;
  }

  long remainingNanos() {
    return limit - elapsedNanos();
  }

  boolean isUp() {
    return limited && elapsedNanos() >= limit;
  }

  boolean isSearchOver() {
    return limited && elapsedNanos() >= searchLimit;
  }

  long searchDeadline() {
    return began + searchLimit - Math.max(0, searchLimit) / RECOMBINING_SHARE;
  }

  double fraction() {
    return limited ? (double) elapsedNanos() / (double) Math.max(1, limit) : 0;
  }

  /** Ends the search this long before the limit. */
  void reserve(long nanos) {
    searchLimit = limit - nanos;
  }
}
