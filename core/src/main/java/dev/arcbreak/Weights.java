package dev.arcbreak;

import dev.arcbreak.graph.WeightArray;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph's weights: exact decimals for counting, and whole multiples of a unit for searching. */
final class Weights {
  static final Weights ALL_ONE = new Weights(new WeightArray(0, 1), 0, null);

  /** Scaled weights add up to less than this, which leaves room for sums of differences. */
  private static final BigDecimal SCALED_LIMIT = BigDecimal.valueOf(1L << 60);

  private final WeightArray scaled;
  private final int scale;

  /** Present only where the scaled weights had to be rounded down. */
  private final @Nullable DecimalList exact;

  private Weights(WeightArray scaled, int scale, @Nullable DecimalList exact) {
    this.scaled = scaled;
    this.scale = scale;
    this.exact = exact;
  }

  static Weights of(DecimalList decimals) {
    // A graph has fewer than two to the power of 30 arcs, so such weights stay within the limit.
    WeightArray small = decimals.ifSmall();
    if (small != null) {
      return new Weights(small, 0, null);
    }
    int exactScale = decimals.finestScale();
    int scale = exactScale;
    BigDecimal total = decimals.sum();
    while (total.scaleByPowerOfTen(scale).compareTo(SCALED_LIMIT) >= 0) {
      scale--;
    }
    WeightArray scaled = new WeightArray(decimals.size(), 1);
    for (int arc = 0; arc < decimals.size(); arc++) {
      scaled.set(
          arc,
          scale == exactScale
              ? decimals.scaledExactly(arc, scale)
              : decimals.get(arc).setScale(scale, RoundingMode.DOWN).unscaledValue().longValue());
    }
    return new Weights(scaled, scale, scale == exactScale ? null : decimals.copy());
  }

  /** Drops trailing zeros without switching to an exponent, so that equal values are equal. */
  static BigDecimal canonical(BigDecimal value) {
    BigDecimal stripped = value.scale() <= 0 ? value : value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /**
   * The decimal that a number prints as, so that 0.1f is one tenth and a BigInteger keeps every
   * digit; null if it is not finite.
   */
  static @Nullable BigDecimal decimalOf(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notDecimal) {
      double value = number.doubleValue();
      return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
    }
  }

  /** These weights, followed by as many placeholders as it takes to have this number. */
  Weights padded(int count) {
    if (this == ALL_ONE) {
      return this;
    }
    DecimalList longer = exact == null ? null : exact.copy();
    while (longer != null && longer.size() < count) {
      longer.add(0);
    }
    return new Weights(scaled.copy(0, count), scale, longer);
  }

  WeightArray scaled() {
    return scaled;
  }

  long scaled(int arc) {
    return scaled.get(arc);
  }

  /** The unit is ten to the power of minus this. */
  int scale() {
    return scale;
  }

  BigDecimal get(int arc) {
    return exact == null ? unscale(scaled(arc)) : canonical(exact.get(arc));
  }

  boolean areEqual(int arc, int other) {
    return scaled(arc) == scaled(other) && (exact == null || get(arc).compareTo(get(other)) == 0);
  }

  BigDecimal unscale(long units) {
    return canonical(BigDecimal.valueOf(units, scale));
  }

  BigDecimal sumOf(int[] arcs) {
    return sumOf(Arrays.stream(arcs));
  }

  BigDecimal sumOf(IntStream arcs) {
    return exact == null
        ? unscale(arcs.mapToLong(scaled::get).sum())
        : canonical(arcs.mapToObj(exact::get).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
