package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.StreamException;
import java.io.Serializable;

/**
 * The total weight, and the decimals that weights use. Sums are kept in whole units and billionths,
 * which unlike floating point add up the same in any order.
 */
public final class WeightTotal implements Serializable {
  public static final long BILLION = 1_000_000_000;

  private static final long serialVersionUID = 1;
  private static final long MAX_TOTAL = 1L << 60;
  private static final double LEAST_MEAN = 1e-6;
  private static final int MAX_DECIMALS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private long whole;
  private long billionths;
  private double heaviest = 1;

  /** One more than the most where even that many do not suffice. */
  private int decimals;

  /** The billionths of a weight beyond its whole part. */
  public static long fractionOf(double weight) {
    return (long) Math.rint((weight - Math.floor(weight)) * BILLION);
  }

  public void add(ArcBatch arcs) {
    if (!arcs.isWeighted()) {
      add(arcs.size(), 0);
      return;
    }
    for (int i = 0; i < arcs.size(); i++) {
      double weight = arcs.weights()[i];
      heaviest = Math.max(heaviest, weight);
      while (decimals <= MAX_DECIMALS
          && Math.rint(weight * POWERS[decimals]) / POWERS[decimals] != weight
          && weight != Math.floor(weight)) {
        decimals++;
      }
      add((long) weight, fractionOf(weight));
    }
  }

  public void addAll(WeightTotal other) {
    heaviest = Math.max(heaviest, other.heaviest);
    decimals = Math.max(decimals, other.decimals);
    add(other.whole, other.billionths);
  }

  private void add(long units, long fraction) {
    whole += units;
    billionths += fraction;
    if (billionths >= BILLION) {
      billionths -= BILLION;
      whole++;
    }
    if (whole > MAX_TOTAL) {
      throw new StreamException("the weights add up to more than 1e18; scale them down");
    }
  }

  public double value() {
    return whole + (double) billionths / BILLION;
  }

  /** Refuses weights so small that billionths would blur them. */
  public void requirePrecision(long arcs) {
    if (hasFractions() && value() < LEAST_MEAN * (double) arcs) {
      throw new StreamException("the mean weight is under a millionth; scale the weights up");
    }
  }

  public boolean hasFractions() {
    return decimals > 0;
  }

  /** The most decimals at which any sum of weights fits a long, and no more than they use. */
  public int scale() {
    int scale = Math.min(decimals, MAX_DECIMALS);
    while (scale > 0 && (value() + 1) * POWERS[scale] > MAX_TOTAL) {
      scale--;
    }
    return scale;
  }

  /** Ten to the power of {@link #scale}. */
  public double unit() {
    return POWERS[scale()];
  }

  /** Whether weights times {@link #unit} are whole numbers, exactly as the input wrote them. */
  public boolean isExact() {
    return decimals == 0 || (scale() == decimals && heaviest * unit() < 0x1p51);
  }
}
