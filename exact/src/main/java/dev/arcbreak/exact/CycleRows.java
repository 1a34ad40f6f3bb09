package dev.arcbreak.exact;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Distinct sets of arcs, of each of which some must be cut, with the amount that a packing gives
 * them. A row is a cycle, or several that {@link OddRings} has joined, less the arcs that are
 * already decided. The arrays are open to the hot loops: row r fills {@code arc} from {@code
 * start[r]} up to {@code start[r + 1]}.
 */
final class CycleRows {
  int count;
  int[] start;
  int[] arc;

  /** How many of the row's arcs must be cut: 1 for a cycle. */
  int[] demand;

  double[] amount;

  /** How far the amount moves for each unit of length that the row lacks. */
  double[] step;

  /** Open addressing. Two rows with one fingerprint only cost us the second of them. */
  private long[] fingerprints = new long[0];

  private int fingerprinted;

  CycleRows(int expectedRows, int expectedArcs) {
    start = new int[expectedRows + 2];
    demand = new int[expectedRows + 2];
    amount = new double[expectedRows + 2];
    step = new double[expectedRows + 2];
    arc = new int[expectedArcs];
  }

  /** The same rows with amounts of their own. No row may be added to either afterwards. */
  CycleRows(CycleRows other) {
    count = other.count;
    start = other.start;
    arc = other.arc;
    demand = other.demand;
    step = other.step;
    amount = other.amount.clone();
  }

  /** The arcs of all rows together. */
  int size() {
    return start[count];
  }

  /** Adds a row unless it is there already, and tells which. */
  boolean addIfNew(IntList arcs, int toCut, double packed) {
    if (2 * (count + 1) > fingerprints.length) {
      fingerprints = new long[Integer.highestOneBit(count + 1) * 8];
      fingerprinted = 0;
    }
    for (; fingerprinted < count; fingerprinted++) {
      remember(fingerprinted);
    }
    add(arcs, toCut, packed);
    if (remember(count - 1)) {
      fingerprinted++;
      return true;
    }
    count--;
    return false;
  }

  void add(IntList arcs, int toCut, double packed) {
    int end = size() + arcs.size();
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      demand = Arrays.copyOf(demand, start.length);
      amount = Arrays.copyOf(amount, start.length);
      step = Arrays.copyOf(step, start.length);
    }
    if (end > arc.length) {
      arc = Arrays.copyOf(arc, Math.addExact(end, end / 2));
    }
    for (int i = 0, first = size(); i < arcs.size(); i++) {
      arc[first + i] = arcs.get(i);
    }
    demand[count] = toCut;
    amount[count] = packed;
    start[++count] = end;
  }

  int[] arcsOf(int row) {
    return Arrays.copyOfRange(arc, start[row], start[row + 1]);
  }

  private boolean remember(int row) {
    long fingerprint = demand[row];
    for (int slot = start[row]; slot < start[row + 1]; slot++) {
      fingerprint += Rng.derive(0, arc[slot]);
    }
    fingerprint |= Long.MIN_VALUE;
    int mask = fingerprints.length - 1;
    int place = (int) fingerprint & mask;
    while (fingerprints[place] != 0 && fingerprints[place] != fingerprint) {
      place = (place + 1) & mask;
    }
    boolean fresh = fingerprints[place] == 0;
    fingerprints[place] = fingerprint;
    return fresh;
  }
}
