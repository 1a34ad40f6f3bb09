package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Builds results, and words what they promise. */
final class Results {
  /** Above this standard error, an estimate cannot tell the algorithms' ratios apart. */
  private static final double NOISY = 0.03;

  /** The logarithm of 2 over the chance of failure, one in a hundred. */
  static final double LOG_ODDS = StrictMath.log(200);

  static final String WEIGHT_TAKERS = "--algorithm auto, local, bias or sketch";

  private Results() {}

  static Dicut empty(Run run, boolean cut) {
    return new Dicut(
        0, Double.NaN, 0, cut ? List.of() : null, run.report("exact: there is nothing to cut"));
  }

  /** An estimate from a sample. The error is rounded, so that no order of sums shows in it. */
  static Dicut sampled(Run run, double value, double error, String guarantee) {
    if (error > NOISY) {
      run.warn(Run.format("the standard error is %.2f; a larger sample lowers it", error));
    }
    return new Dicut(
        Math.max(0, Math.min(1, value)),
        Estimate.rounded(error),
        Double.NaN,
        null,
        run.report(guarantee));
  }

  /** Hoeffding's bound for a mean of so many of the arcs, each worth from 0 to 1. */
  static String closeness(Run run, int sampled) {
    return sampled == run.arcs()
        ? "exactly"
        : Run.format(
            "with probability 0.99, within %.4f of", up(Math.sqrt(LOG_ODDS / 2 / sampled)));
  }

  /** The arcs that bring {@link #closeness} down to this error. */
  static double samplesWithin(double error) {
    return Math.ceil(LOG_ODDS / 2 / error / error);
  }

  static String ratio(double value, double upperBound) {
    double thousandths = Math.floor(1000 * value / upperBound + 1e-9);
    return Run.format("at least %.3f of the optimum", thousandths / 1000);
  }

  static String betweenThisAndTheBound(double value, double upperBound) {
    return "the optimum lies between this and the upper bound, so this is "
        + ratio(value, upperBound);
  }

  /** Rounds up to the four decimals that guarantees show. */
  static double up(double share) {
    return Math.ceil(share * 1e4) / 1e4;
  }

  static String onAverage(Colouring colouring) {
    return ratio(colouring.meanRatio(), 1) + " on average over seeds";
  }

  /** The mean value of a uniform sample of so many arcs. */
  static Dicut ofArcs(Run run, int size, IntToDoubleFunction value, String guarantee) {
    Mean mean = new Mean();
    IntStream.range(0, size).mapToDouble(value).forEach(mean::add);
    run.note("samples", size);
    return sampled(run, mean.value(), mean.standardErrorAmong(run.arcs()), guarantee);
  }
}
