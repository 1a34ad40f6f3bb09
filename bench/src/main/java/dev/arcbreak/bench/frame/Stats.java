package dev.arcbreak.bench.frame;

import java.util.Collection;
import java.util.stream.Collectors;

/** Summaries of one or more measurements. */
public final class Stats {
  private Stats() {}

  public static double median(Collection<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public static double geometricMean(Collection<? extends Number> values) {
    return Math.exp(
        values.stream()
            .collect(Collectors.averagingDouble(value -> Math.log(value.doubleValue()))));
  }
}
