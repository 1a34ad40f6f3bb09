package dev.arcbreak;

import dev.arcbreak.graph.Cycles;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Evidence for a lower bound: cycles of the input graph, each with a whole amount, such that no arc
 * that may be cut, or vertex that may be removed, carries more than its weight times {@link
 * #denominator()}. Every answer meets every cycle, so none weighs less than the sum of the amounts
 * over the denominator.
 */
public final class Certificate {
  private final BigInteger denominator;
  private final Cycles cycles;
  private final IntFunction<BigInteger> amounts;

  Certificate(BigInteger denominator, Cycles cycles, IntFunction<BigInteger> amounts) {
    this.denominator = denominator;
    this.cycles = cycles;
    this.amounts = amounts;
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
    return amounts.apply(Objects.checkIndex(index, cycles.count()));
  }
}
