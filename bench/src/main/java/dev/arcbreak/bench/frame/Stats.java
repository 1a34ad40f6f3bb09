package dev.arcbreak.bench.frame;

import java.util.Collection;

/** Summaries of measurements. Each is NaN for no values. */
public final class Stats {
  private Stats() {}

  public static double median(Collection<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  public static double mean(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).average().orElse(Double.NaN);
  }

  public static double geometricMean(Collection<? extends Number> values) {
    return Math.exp(mean(values.stream().map(value -> Math.log(value.doubleValue())).toList()));
  }

  public static double max(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).max().orElse(Double.NaN);
  }
}
