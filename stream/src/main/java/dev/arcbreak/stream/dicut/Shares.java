package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A fractional cut, kept in two columns of a table of vertices.
 *
 * @param column the first of the two
 * @param scale what turns weights into whole numbers, whose sums do not depend on their order
 */
record Shares(KeyTable rows, int column, double scale) implements Serializable {
  private static final int SHARE = 0;
  private static final int SIDES = 1;

  /** The greatest power of two that keeps four times the total within a long. */
  static double scaleFor(double total) {
    return Math.scalb(1.0, 59 - Math.getExponent(total));
  }

  double of(int row) {
    return Double.longBitsToDouble(rows.get(row, column + SHARE));
  }

  void set(int row, double share) {
    rows.set(row, column + SHARE, Double.doubleToRawLongBits(share));
  }

  /** One bit for each of 64 roundings, set where the vertex is a source. */
  long sides(int row) {
    return rows.get(row, column + SIDES);
  }

  /** Rounds at random 62 times, and twice to the nearer side, with halves going either way. */
  void round(long salt) {
    for (int row = 0; row < rows.size(); row++) {
      double share = of(row);
      long sides = share == 1 ? -1 : (share > 0.5 ? 1 : 0) | (share >= 0.5 ? 2 : 0);
      long hash = Hashes.of(salt, rows.key(row));
      for (int bit = 2; bit < Long.SIZE && share > 0 && share < 1; bit++) {
        sides |= (Hashes.uniform(Hashes.of(hash, bit)) < share ? 1L : 0L) << bit;
      }
      rows.set(row, column + SIDES, sides);
    }
  }

  /** The keys of one rounding's sources, ascending. */
  long[] sources(int rounding) {
    long[] keys = new long[rows.size()];
    int count = 0;
    for (int row = 0; row < rows.size(); row++) {
      if ((sides(row) >>> rounding & 1) != 0) {
        keys[count++] = rows.key(row);
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.copyOf(keys, count);
  }
}
