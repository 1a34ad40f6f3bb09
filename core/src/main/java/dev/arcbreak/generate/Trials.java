package dev.arcbreak.generate;

import dev.arcbreak.graph.Rng;

/** Independent trials with one chance of success. It jumps over the failures in constant time. */
final class Trials {
  private final long count;
  private final double logOfFailure;
  private final Rng random;
  private long made;

  Trials(long count, double chance, Rng random) {
    this.count = chance > 0 ? count : 0;
    this.random = random;
    // StrictMath gives the same graph on every machine.
    logOfFailure = StrictMath.log1p(-chance);
  }

  /** The number of the next trial that succeeds, from 0, or -1 if none is left. */
  long nextSuccess() {
    long failures = (long) (StrictMath.log(1 - random.nextDouble()) / logOfFailure);
    if (failures >= count - made) {
      made = count;
      return -1;
    }
    made += failures;
    return made++;
  }
}
