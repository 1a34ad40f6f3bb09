package dev.arcbreak;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A solve's time limit, of which the search leaves a part for finishing the answer. */
final class Clock {
  private static final Duration FOREVER = Duration.ofDays(3650);

  /** Finishing passes over the graph too, but less often than finding the first answer does. */
  private static final double FINISHING_PER_FIRST_ANSWER = 0.7;

  /** The search plans to end early by one part in this many, to recombine its orders. */
  private static final int RECOMBINING_SHARE = 100;

  private final long began = System.nanoTime();
  private final boolean limited;
  private final long limit;
  private volatile long searchLimit;
  private volatile boolean waived;

  Clock(@Nullable Duration timeLimit) {
    limited = timeLimit != null;
    limit = (timeLimit == null || timeLimit.compareTo(FOREVER) > 0 ? FOREVER : timeLimit).toNanos();
    searchLimit = (long) ((double) limit / (1 + FINISHING_PER_FIRST_ANSWER));
  }

  long elapsedNanos() {
    return System.nanoTime() - began;
  }

  boolean isUp() {
    return limited && !waived && elapsedNanos() >= limit;
  }

  boolean isSearchOver() {
    return limited && !waived && elapsedNanos() >= searchLimit;
  }

  long searchDeadline() {
    return began + searchLimit - searchLimit / RECOMBINING_SHARE;
  }

  double fraction() {
    return limited ? (double) elapsedNanos() / (double) Math.max(1, limit) : 0;
  }

  /** Lets the first answer be finished, however late that is. */
  void waiveUntilFirstAnswer() {
    waived = true;
  }

  void afterFirstAnswer(long firstAnswerNanos) {
    waived = false;
    searchLimit = limit - (long) (FINISHING_PER_FIRST_ANSWER * (double) firstAnswerNanos);
  }
}
