package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A component's weights with all their digits, as whole numbers: an arc's rounded weight times a
 * unit, plus a remainder.
 */
final class TrueWeights {
  /** The sums in a constraint stay below this power of two, as CP-SAT requires. */
  private static final int MAX_BITS = 59;

  private final Arcs arcs;
  private final BigInteger unit;
  private final BigInteger[] remainder;
  private final BigInteger allRemainders;

  /**
   * A true weight's upper limit, in 64-bit numbers. A cut within it stays some number of units
   * below {@code ceiling} in rounded weight, and its remainders add up to at most those units and
   * {@code spare}. Beyond some 30 digits these are rounded too, and a heavier cut may then pass.
   *
   * @param maxUnits more unused units than these would allow nothing more
   */
  record Limit(long ceiling, long[] remainder, long unit, long spare, long maxUnits) {}

  TrueWeights(Arcs arcs, BigDecimal unit, BigDecimal[] remainders) {
    this.arcs = arcs;
    int scale =
        Arrays.stream(remainders).mapToInt(BigDecimal::scale).reduce(unit.scale(), Math::max);
    this.unit = unit.setScale(scale).unscaledValue();
    remainder = new BigInteger[remainders.length];
    Arrays.setAll(remainder, arc -> remainders[arc].setScale(scale).unscaledValue());
    allRemainders = Arrays.stream(remainder).reduce(BigInteger.ZERO, BigInteger::add);
  }

  boolean areRounded() {
    return allRemainders.signum() > 0;
  }

  boolean areEqual(int arc, int other) {
    return arcs.weight(arc) == arcs.weight(other) && remainder[arc].equals(remainder[other]);
  }

  /** Tells whether rounding took nothing from any of these arcs. */
  boolean isWhole(BitSet cut) {
    return cut.stream().allMatch(arc -> remainder[arc].signum() == 0);
  }

  BigInteger weightOf(int arc) {
    return unit.multiply(BigInteger.valueOf(arcs.weight(arc))).add(remainder[arc]);
  }

  BigInteger weightOf(BitSet cut) {
    return cut.stream().mapToObj(this::weightOf).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The greatest rounded weight that a cut within this true weight can have. */
  long ceilingFor(BigInteger most) {
    return most.signum() < 0 ? -1 : most.divide(unit).longValueExact();
  }

  Limit limit(BigInteger most) {
    long ceiling = ceilingFor(most);
    long maxUnits = allRemainders.divide(unit).longValueExact() + 1;
    int shift = Math.max(0, allRemainders.add(unit).bitLength() - MAX_BITS);
    long[] shifted = new long[remainder.length];
    Arrays.setAll(shifted, arc -> remainder[arc].shiftRight(shift).longValueExact());
    long unitRoundedUp = -unit.negate().shiftRight(shift).longValueExact();
    long spare = most.mod(unit).shiftRight(shift).longValueExact();
    return new Limit(ceiling, shifted, unitRoundedUp, spare, maxUnits);
  }
}
