package dev.arcbreak;

import dev.arcbreak.graph.Cycles;
import java.math.BigInteger;
import java.util.Objects;

/**
 * Evidence for a lower bound: cycles of the input graph, each with a whole amount, such that no arc
 * that may be cut carries more than its weight times {@link #denominator()}. Every cut meets every
 * cycle, so none weighs less than the sum of the amounts over the denominator.
 */
public final class Certificate {
  private final BigInteger denominator;
  private final Cycles cycles;
  private final BigInteger amountFactor;

  Certificate(BigInteger denominator, Cycles cycles, BigInteger amountFactor) {
    this.denominator = denominator;
    this.cycles = cycles;
    this.amountFactor = amountFactor;
  }

  /** Returns the positive number that all amounts are divided by. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the number of cycles. */
  public int cycleCount() {
    return cycles.count();
  }

  /** Returns the arc ids of a closed walk; each arc ends where the next begins. */
  public int[] cycle(int index) {
    return cycles.arcsOf(Objects.checkIndex(index, cycles.count()));
  }

  /** Returns the amount that the cycle carries. */
  public BigInteger amount(int index) {
    return BigInteger.valueOf(cycles.amount(Objects.checkIndex(index, cycles.count())))
        .multiply(amountFactor);
  }
}
