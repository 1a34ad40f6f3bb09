package dev.arcbreak;

import java.math.BigDecimal;
import java.time.Duration;

/** A snapshot of a running solve. The weight never rises and the bound never falls. */
public final class Progress {
  private final Duration elapsed;
  private final double fraction;
  private final BigDecimal weight;
  private final BigDecimal lowerBound;

  Progress(Duration elapsed, double fraction, BigDecimal weight, BigDecimal lowerBound) {
    this.elapsed = elapsed;
    this.fraction = fraction;
    this.weight = weight;
    this.lowerBound = lowerBound;
  }

  /** Returns the time since the solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the share of the budget that is spent, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** Returns the weight of the best cut so far. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns a weight that no cut can go below. */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  @Override
  public String toString() {
    return "Progress[" + elapsed + ", weight " + weight + ", bound " + lowerBound + "]";
  }
}
