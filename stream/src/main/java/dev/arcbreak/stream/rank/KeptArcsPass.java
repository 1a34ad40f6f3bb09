package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;

/** Stores the arcs of a random share of the pairs, or none if they exceed a limit. */
record KeptArcsPass(long salt, double rate, long limit) implements Pass<KeptArcsPass.Kept> {

  static final class Kept implements Serializable {
    private static final long serialVersionUID = 1;

    final ArcList arcs = new ArcList();
    long picked;
  }

  /** A limit that a sum of independent choices with this mean all but never exceeds. */
  static long limitFor(double expected) {
    return (long) (expected + 8 * Math.sqrt(expected)) + 16;
  }

  @Override
  public Kept init() {
    return new Kept();
  }

  @Override
  public void accept(Kept state, ArcBatch arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      if (Hashes.uniform(Hashes.ofPair(salt, arcs.from()[i], arcs.to()[i])) < rate
          && ++state.picked <= limit) {
        state.arcs.add(arcs.from()[i], arcs.to()[i]);
      }
    }
    if (state.picked > limit) {
      state.arcs.clear();
    }
  }

  @Override
  public Kept merge(Kept one, Kept other) {
    one.picked += other.picked;
    if (one.picked > limit) {
      one.arcs.clear();
    } else {
      one.arcs.addAll(other.arcs);
    }
    return one;
  }
}
