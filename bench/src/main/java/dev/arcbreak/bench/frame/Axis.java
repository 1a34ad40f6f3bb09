package dev.arcbreak.bench.frame;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A plot's range in one direction, widened to round ticks. */
record Axis(boolean logarithmic, List<Double> ticks) {
  static Axis covering(DoubleSummaryStatistics values, boolean logarithmic) {
    double low = values.getMin();
    double high = values.getMax() > low ? values.getMax() : low + 1;
    if (values.getCount() == 0 || !Double.isFinite(high - low) || (logarithmic && low <= 0)) {
      throw new IllegalArgumentException("cannot plot values from " + low + " to " + high);
    }
    return new Axis(logarithmic, logarithmic ? logTicks(low, high) : linearTicks(low, high));
  }

  private static List<Double> linearTicks(double low, double high) {
    double rough = (high - low) / 6;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.floor(low / step); i <= Math.ceil(high / step); i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  private static List<Double> logTicks(double low, double high) {
    int[] multiples = high / low > 1000 ? new int[] {1} : new int[] {1, 2, 5};
    List<Double> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(Math.log10(low)); ; exponent++) {
      for (int multiple : multiples) {
        double tick = multiple * Math.pow(10, exponent);
        if (tick <= low) {
          ticks.clear();
        }
        ticks.add(tick);
        if (tick >= high) {
          return ticks;
        }
      }
    }
  }

  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  double share(double value) {
    double first = scale(ticks.get(0));
    return (scale(value) - first) / (scale(ticks.get(ticks.size() - 1)) - first);
  }

  private double scale(double value) {
    return logarithmic ? Math.log(value) : value;
  }

  static String label(double tick) {
    BigDecimal round = new BigDecimal(tick, new MathContext(10)).stripTrailingZeros();
    return Table.format("%,." + Math.max(0, round.scale()) + "f", round);
  }
}
