package dev.arcbreak.stream.dicut;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A share measured on a sample, and the range that holds its true value. Each end of the range
 * fails about once in 700 runs.
 *
 * @param unseen the share of the graph that one independent sample stands for; 0 if all was seen
 */
record Estimate(double value, double error, double unseen) {
  static final Estimate UNKNOWN = new Estimate(0.5, 0.5, 1);

  private static final double DEVIATIONS = 3;

  /** A part worth this many samples can be missed altogether, and then shows in no variance. */
  private static final double MISSABLE = 7;

  /** The error and the share are rounded, so that no order of sums shows in them. */
  Estimate {
    error = rounded(error);
    unseen = rounded(unseen);
  }

  static double rounded(double number) {
    return new BigDecimal(number, new MathContext(3)).doubleValue();
  }

  /** How many independent scores from 0 to 1 are sure to bring the margin down to this. */
  static double samplesFor(double margin) {
    double half = DEVIATIONS / 2;
    double root = (half + Math.sqrt(half * half + 4 * MISSABLE * margin)) / (2 * margin);
    return Math.ceil(root * root);
  }

  double margin() {
    return DEVIATIONS * error + MISSABLE * unseen;
  }

  double low() {
    return Math.max(0, value - margin());
  }

  double high() {
    return Math.min(1, value + margin());
  }
}
