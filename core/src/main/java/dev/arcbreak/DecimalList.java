package dev.arcbreak;

import dev.arcbreak.graph.WeightArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of decimals that are not negative, at ten bytes or fewer each where 18 digits
 * suffice.
 */
final class DecimalList {
  /** Digits allowed on either side of the point: more than any {@code double} needs. */
  static final int MAX_DIGITS = 400;

  private static final int LONG_DIGITS = 18;
  private static final long WIDE = -1;
  private static final int SMALL_BITS = 30;

  private WeightArray digits = new WeightArray(16, 1);
  private short[] scales = new short[16];
  private final Map<Integer, BigDecimal> wide = new HashMap<>();
  private int size;
  private int finestScale;
  private boolean small = true;

  int size() {
    return size;
  }

  /** The most digits that any entry has after the point. */
  int finestScale() {
    return finestScale;
  }

  /** The entries if all are whole and below two to the power of 30, and else null. */
  @Nullable WeightArray ifSmall() {
    return small ? digits.copy(0, size) : null;
  }

  void add(long whole) {
    append(whole, 0);
  }

  void add(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    if (stripped.scale() > MAX_DIGITS
        || (long) stripped.precision() - stripped.scale() > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "a weight may have at most " + MAX_DIGITS + " digits on either side of the point");
    }
    if (stripped.precision() > LONG_DIGITS) {
      wide.put(size, stripped);
      append(WIDE, stripped.scale());
    } else {
      append(stripped.scaleByPowerOfTen(stripped.scale()).longValue(), stripped.scale());
    }
  }

  private void append(long unscaled, int scale) {
    if (size == scales.length) {
      scales = Arrays.copyOf(scales, size + (size >> 1) + 1);
      digits = digits.copy(0, scales.length);
    }
    digits.set(size, unscaled);
    scales[size++] = (short) scale;
    finestScale = Math.max(finestScale, scale);
    small &= (scale | (unscaled >>> SMALL_BITS)) == 0;
  }

  BigDecimal get(int index) {
    return digits.get(index) == WIDE
        ? Objects.requireNonNull(wide.get(index))
        : BigDecimal.valueOf(digits.get(index), scales[index]);
  }

  /** The entry times ten to the power {@code scale}, which must be whole and fit a long. */
  long scaledExactly(int index, int scale) {
    if (digits.get(index) == WIDE) {
      return get(index).scaleByPowerOfTen(scale).longValueExact();
    }
    long value = digits.get(index);
    for (int s = scales[index]; s < scale && value != 0; s++) {
      value *= 10;
    }
    return value;
  }

  BigDecimal sum() {
    BigDecimal sum = BigDecimal.ZERO;
    long small = 0;
    for (int i = 0; i < size; i++) {
      long unscaled = digits.get(i);
      if (scales[i] == 0 && unscaled >>> Integer.SIZE == 0) {
        small += unscaled;
      } else {
        sum = sum.add(get(i));
      }
    }
    return sum.add(BigDecimal.valueOf(small));
  }

  DecimalList copy() {
    DecimalList copy = new DecimalList();
    copy.digits = digits.copy(0, size);
    copy.scales = Arrays.copyOf(scales, size);
    copy.wide.putAll(wide);
    copy.size = size;
    copy.small = small;
    copy.finestScale = finestScale;
    return copy;
  }
}
