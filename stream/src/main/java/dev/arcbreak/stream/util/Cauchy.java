package dev.arcbreak.stream.util;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Indyk's sketch of a vector's l1 norm: each row adds up the coordinates times hashed Cauchy
 * variables, and the median absolute row estimates the norm.
 */
public final class Cauchy {
  private Cauchy() {}

  /** Adds {@code amount} to the coordinate that {@code hash} stands for. */
  public static void add(double[] rows, long hash, double amount) {
    long counter = hash;
    for (int row = 0; row < rows.length; row++) {
      counter += Hashes.STEP;
      rows[row] += amount * variable(Rng.mix(counter));
    }
  }

  /**
   * tan(πu/2) for u uniform in (-1, 1), to a relative error under 0.0001. The poles are divided out
   * exactly, since the tails decide the estimate; the rest is smooth enough for a quadratic in u².
   */
  static double variable(long hash) {
    double u = ((hash >> 11) | 1) * 0x1p-52;
    double square = u * u;
    return u * (1.570_736 + square * (-0.277_780 - square * 0.019_647)) / (1 - square);
  }

  public static double[] sum(double[] rows, double[] others) {
    Arrays.setAll(rows, row -> rows[row] + others[row]);
    return rows;
  }

  /** The estimate of the norm; {@code scratch} is as long as {@code rows}. */
  public static double norm(double[] rows, double[] scratch) {
    Arrays.setAll(scratch, row -> Math.abs(rows[row]));
    Arrays.sort(scratch);
    return scratch[rows.length / 2];
  }

  /**
   * The factor by which the estimate is off, either way, when its median strays this many standard
   * deviations from the middle quantile.
   */
  public static double margin(int rows, double deviations) {
    return StrictMath.tan(Math.PI / 4 * (1 + deviations / Math.sqrt(rows)));
  }
}
