package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.tuning.Tuning;

/**
 * The load that a packing puts on each arc, and the length that follows from it: 1 when the arc is
 * full, and falling exponentially with its spare share. A cycle shorter than 1 can take more.
 */
final class Lengths {
  private static final double BITS_PER_NAT = 1.4426950408889634;
  private static final double MIN_EXPONENT = -40;

  /** Of each arc side by side, for the cache: the spare share, the length, one over the weight. */
  private static final int STRIDE = 3;

  private final double[] state;
  private double softness = 1;
  private double exponentPerShare;

  Lengths(Arcs arcs) {
    state = new double[STRIDE * arcs.count()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      state[STRIDE * arc] = 1;
      state[STRIDE * arc + 2] = 1.0 / (double) arcs.weight(arc);
    }
  }

  /** Sets the spare share over which a length falls by the factor e. */
  void setSoftness(double softness) {
    this.softness = softness;
    exponentPerShare = -BITS_PER_NAT / softness;
  }

  /** Brings these arcs' lengths in line with the softness. */
  void refresh(int first, int end) {
    for (int at = STRIDE * first; at < STRIDE * end; at += STRIDE) {
      state[at + 1] = powerOfTwo(state[at] * exponentPerShare);
    }
  }

  double length(int arc) {
    return state[STRIDE * arc + 1];
  }

  /** Moves a cycle's amount towards the one at which its length is 1; returns the new amount. */
  double rebalance(int[] arcs, int first, int end, double amount) {
    double length = 0;
    double slope = 0;
    for (int slot = first; slot < end; slot++) {
      int at = STRIDE * arcs[slot];
      length += state[at + 1];
      slope += state[at + 1] * state[at + 2];
    }
    if (amount == 0 && length >= 1) {
      return 0;
    }
    // A Newton step on the logarithm of the length.
    double change = -Tuning.OVERSHOOT * softness * logarithm(length) * length / slope;
    if (change > 0) {
      for (int slot = first; slot < end; slot++) {
        int at = STRIDE * arcs[slot];
        if (change * state[at + 2] > state[at]) {
          change = state[at] / state[at + 2];
        }
      }
    }
    change = change < -amount ? -amount : change;
    load(arcs, first, end, change);
    return amount + change;
  }

  void load(int[] arcs, int first, int end, double amount) {
    for (int slot = first; slot < end; slot++) {
      int at = STRIDE * arcs[slot];
      state[at] -= amount * state[at + 2];
      state[at + 1] = powerOfTwo(state[at] * exponentPerShare);
    }
  }

  /** Within 0.02%, continuous, and unlike {@code Math.exp} the same on every machine. */
  private static double powerOfTwo(double exponent) {
    double above = (exponent < MIN_EXPONENT ? 0 : exponent - MIN_EXPONENT);
    int whole = (int) above;
    double part = above - whole;
    double mantissa = 1 + part * (0.695502 + part * (0.226270 + part * 0.078228));
    return mantissa * Double.longBitsToDouble((long) (whole + (int) MIN_EXPONENT + 1023) << 52);
  }

  private static double logarithm(double value) {
    if (value < 0.5 || value > 2) {
      return StrictMath.log(value);
    }
    return 2 * (value - 1) / (value + 1);
  }
}
