package dev.arcbreak;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Evidence for a lower bound: cycles of the input graph, each with a whole amount, such that no arc
 * that may be cut carries more than its weight times {@link #denominator()}. Every cut meets every
 * cycle, so none weighs less than the sum of the amounts over the denominator.
 */
public final class Certificate {
  private final BigInteger denominator;
  private final int[] starts;
  private final int[] arcs;
  private final long[] amounts;
  private final BigInteger amountFactor;

  Certificate(
      BigInteger denominator, int[] starts, int[] arcs, long[] amounts, BigInteger amountFactor) {
    this.denominator = denominator;
    this.starts = starts;
    this.arcs = arcs;
    this.amounts = amounts;
    this.amountFactor = amountFactor;
  }

  /** Returns the positive number that all amounts are divided by. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the number of cycles. */
  public int cycleCount() {
    return amounts.length;
  }

  /** Returns the arc ids of a closed walk; each arc ends where the next begins. */
  public int[] cycle(int index) {
    return Arrays.copyOfRange(arcs, starts[index], starts[index + 1]);
  }

  /** Returns the amount that the cycle carries. */
  public BigInteger amount(int index) {
    return BigInteger.valueOf(amounts[index]).multiply(amountFactor);
  }
}
