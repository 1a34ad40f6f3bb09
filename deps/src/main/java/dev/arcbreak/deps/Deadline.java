package dev.arcbreak.deps;

import java.time.Instant;

/** When work must end. An interrupt ends it too. */
record Deadline(Instant moment) {
  static final Deadline NONE = new Deadline(Instant.parse("2200-01-01T00:00:00Z"));

  boolean isPast() {
    return Thread.currentThread().isInterrupted() || Instant.now().isAfter(moment);
  }

  /** The end of that share of the time which is left. */
  Deadline share(int parts) {
    Instant now = Instant.now();
    return new Deadline(now.plusMillis((moment.toEpochMilli() - now.toEpochMilli()) / parts));
  }
}
