package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;

/**
 * The range in which one sample places the optimum. Each rule that the sample can score is worth no
 * more than the optimum and no less than its ratio of it, so it narrows the range from both ends.
 */
final class Bracket {
  /** What a random split cuts on average, in any graph. */
  private static final double QUARTER = 0.25;

  /** Beyond this margin, a sample cannot tell the rules' ratios apart. */
  private static final double WIDE_MARGIN = 0.05;

  private final Run run;
  private final double margin;
  private final double upper;
  private double lower = QUARTER;
  private double error;

  Bracket(Run run, Estimate bias, Estimate oblivious) {
    this.run = run;
    this.margin = oblivious.margin();
    run.note("bias", bias.value());
    run.note("obliviousValue", oblivious.value());
    upper = Math.min((1 + bias.high()) / 2, oblivious.high() / Oblivious.RATIO);
    raise(Bias.fourNinths(bias.low()), bias.error());
    raise(oblivious.low(), oblivious.error());
  }

  /** Takes a value that some cut reaches. */
  void raise(double value, double itsError) {
    if (value > lower) {
      lower = value;
      error = itsError;
    }
  }

  /** The share of the optimum that the lower end is shown to reach. */
  double ratio() {
    return lower / upperEnd();
  }

  private double upperEnd() {
    return Math.max(lower, upper);
  }

  String promise() {
    return (margin == 0 ? "" : "with probability about 0.99, ")
        + Results.betweenThisAndTheBound(lower, upperEnd());
  }

  Dicut result(String guarantee) {
    if (margin > WIDE_MARGIN) {
      run.warn("the sample is small, so the value leaves a wide margin; more memory narrows it");
    }
    return new Dicut(lower, error, upperEnd(), null, run.report(guarantee));
  }

  /** The result of a sample that turned out not to be uniform. */
  Dicut doubtedResult(String guarantee) {
    return new Dicut(lower, error, Double.NaN, null, run.report(guarantee));
  }
}
