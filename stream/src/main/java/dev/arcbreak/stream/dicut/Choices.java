package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;

/** An estimator's settings; zero leaves one to the limits on passes and memory. */
record Choices(
    int colours, int maxDegree, int samples, int fanOut, int rows, double rate, boolean cut) {
  static final Choices DEFAULTS = new Choices(0, 0, 0, 0, 0, 0, false);

  int coloursOr(int otherwise) {
    return colours > 0 ? colours : otherwise;
  }

  int maxDegreeOr(int otherwise) {
    return maxDegree > 0 ? maxDegree : otherwise;
  }

  /** The colours for an algorithm that takes one pass for each and one more. */
  int coloursWithin(Run run, int usual, int most) {
    int passes = run.options().passes().orElse(usual + 1);
    return coloursOr(Math.max(2, Math.min(most, passes - 1)));
  }
}
