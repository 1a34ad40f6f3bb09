package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;

/** A random colour for each vertex, from 0, which fixes the order in which the rule places them. */
record Colouring(long salt, int count) implements Serializable {
  static final int MOST = 1000;
  static final Colouring SINGLE = new Colouring(0, 1);

  static Colouring of(Run run, int count) {
    run.note("colours", count);
    return new Colouring(run.salt("colour"), count);
  }

  int of(long key) {
    return Hashes.below(Hashes.of(salt, key), count);
  }

  /** The share of the optimum that the local rule reaches on average over colourings. */
  double meanRatio() {
    return (1 - 1.0 / count) / 2;
  }
}
