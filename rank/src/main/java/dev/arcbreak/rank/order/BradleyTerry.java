package dev.arcbreak.rank.order;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Fits the Bradley-Terry model: an item of strength s beats one of strength t with odds exp(s - t).
 *
 * <p>Every item also gets one win and one loss against an imaginary item of strength 0. That makes
 * the fit unique and finite for any results, unbeaten items and separate groups included. The
 * method is Newton's, with conjugate gradients for each step; it makes a bounded number of passes
 * over the pairs that met, and gives the same numbers on every machine.
 */
public final class BradleyTerry {
  /**
   * How results become strengths.
   *
   * @param games what all the weights together count as
   * @param caution each item's further imaginary draws, which hold it back but never lift it
   */
  public record Model(double games, double[] caution) {}

  /**
   * Each item's strength.
   *
   * @param error its standard error, were the others' known and no caution applied
   */
  public record Fit(Model model, double[] strength, double[] error) {}

  private static final int MOST_NEWTON_STEPS = 60;
  private static final int MOST_GRADIENT_STEPS = 100;
  private static final double LONGEST_STEP = 3;
  private static final double TOLERANCE = 1e-9;

  /** Huge inputs get a rougher fit, though never fewer passes than {@link #LEAST_PASSES}. */
  private static final long MOST_SLOT_VISITS = 200_000_000;

  static final int LEAST_PASSES = 40;

  /** Strengths that differ by rounding errors alone should compare as equal. */
  private static final double GRID = 1e6;

  private final HeadToHead pairs;
  private final Model model;
  private final double gamesPerWeight;
  private final int items;
  private final double[] strength;
  private final double[] slope;
  private final double[] curvature;
  private final double[] information;
  private final double[] coupling;
  private long passesLeft;

  private BradleyTerry(HeadToHead pairs, Model model, double[] start, long passes) {
    this.model = model;
    this.pairs = pairs;
    gamesPerWeight = model.games() / (double) Math.max(1, pairs.total());
    items = pairs.itemCount();
    strength = start;
    slope = new double[items];
    curvature = new double[items];
    information = new double[items];
    coupling = new double[pairs.slotCount()];
    passesLeft = passes;
  }

  /** Fits from scratch; if it is stopped, after half of {@link #LEAST_PASSES}. */
  public static Fit fit(HeadToHead pairs, Model model, BooleanSupplier stop) {
    long size = 1L + pairs.itemCount() + pairs.slotCount();
    long passes = Math.max(LEAST_PASSES, MOST_SLOT_VISITS / size);
    BradleyTerry fit = new BradleyTerry(pairs, model, new double[pairs.itemCount()], passes);
    fit.climb(() -> passes - fit.passesLeft >= LEAST_PASSES / 2 && stop.getAsBoolean());
    double[] error = Arrays.stream(fit.information).map(i -> 1 / Math.sqrt(i)).toArray();
    return new Fit(model, fit.strength, error);
  }

  /** Returns the strengths in a few passes, given the fit to similar results. */
  static double[] refit(HeadToHead pairs, Fit similar) {
    return new BradleyTerry(pairs, similar.model(), similar.strength().clone(), LEAST_PASSES)
        .climb(() -> false);
  }

  private double[] climb(BooleanSupplier stop) {
    differentiate();
    for (int left = MOST_NEWTON_STEPS; left > 0 && passesLeft > 0 && !stop.getAsBoolean(); left--) {
      double[] step = newtonStep();
      double longest = Arrays.stream(step).map(Math::abs).max().orElse(0);
      if (longest < TOLERANCE) {
        break;
      }
      double uphill = dot(slope, step);
      double share = Math.min(1, LONGEST_STEP / longest);
      addTo(strength, share, step);
      differentiate();
      // A step that ends far beyond the ridge could swing to and fro for ever.
      while (dot(slope, step) < -uphill / 2 && share * longest > TOLERANCE) {
        share /= 2;
        addTo(strength, -share, step);
        differentiate();
      }
    }
    Arrays.setAll(strength, item -> (double) Math.round(strength[item] * GRID) / GRID);
    return strength;
  }

  /** Finds the log-likelihood's first and (negated) second derivatives. */
  private void differentiate() {
    passesLeft -= 2;
    double[] odds = Arrays.stream(strength).map(StrictMath::exp).toArray();
    for (int item = 0; item < items; item++) {
      double overImaginary = odds[item] / (odds[item] + 1);
      double variance = overImaginary / (odds[item] + 1);
      double caution = strength[item] > 0 ? model.caution()[item] : 0;
      double first = (2 + caution) * (0.5 - overImaginary);
      double second = 2 * variance;
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        double theirs = odds[pairs.opponent()[slot]];
        double scale = 1 / (odds[item] + theirs);
        double winning = odds[item] * scale;
        double losing = theirs * scale;
        double won = gamesPerWeight * (double) pairs.won()[slot];
        double lost = gamesPerWeight * (double) pairs.lost()[slot];
        first += won * losing - lost * winning;
        coupling[slot] = (won + lost) * winning * losing;
        second += coupling[slot];
      }
      slope[item] = first;
      information[item] = second;
      curvature[item] = second + caution * variance;
    }
  }

  private double[] newtonStep() {
    double[] step = new double[items];
    double[] residual = slope.clone();
    double[] direction = new double[items];
    double[] image = new double[items];
    double previous = Double.POSITIVE_INFINITY;
    double enough = 0;
    for (int round = 0; round < MOST_GRADIENT_STEPS && (round == 0 || passesLeft > 0); round++) {
      double error = 0;
      for (int item = 0; item < items; item++) {
        error += residual[item] * residual[item] / curvature[item];
      }
      if (error <= enough) {
        break;
      }
      enough = round == 0 ? error * 1e-3 : enough;
      for (int item = 0; item < items; item++) {
        direction[item] = residual[item] / curvature[item] + error / previous * direction[item];
      }
      multiply(direction, image);
      double bend = dot(direction, image);
      if (bend <= 0) {
        break;
      }
      addTo(step, error / bend, direction);
      addTo(residual, -error / bend, image);
      previous = error;
    }
    return step;
  }

  private void multiply(double[] vector, double[] product) {
    passesLeft--;
    for (int item = 0; item < items; item++) {
      double sum = curvature[item] * vector[item];
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        sum -= coupling[slot] * vector[pairs.opponent()[slot]];
      }
      product[item] = sum;
    }
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
