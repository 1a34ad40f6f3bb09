package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import java.util.Arrays;

/**
 * What a relaxation's packing proves, counted in whole numbers so that no rounding can overstate
 * it. For any amounts at all, a cut that meets every row weighs at least their sum, each times its
 * row's demand, less each arc's overload, plus the room left on each arc that it cuts, plus a row's
 * amount for each time that it meets that row beyond its demand.
 */
final class ProvedBound {
  /** No sum goes beyond the weights and the loads together, which are scaled to stay below this. */
  private static final double MAX_TOTAL = 0x1p62;

  private static final long MAX_SCALE = 1L << 30;
  private static final int REPAIRS = 2;

  private final Relaxation relaxation;
  private final CycleRows rows;
  private final long scale;
  private final long[] amount;

  /** Each free arc's weight less its load. */
  private final long[] room;

  private long[] sorted = new long[0];
  private long value;

  ProvedBound(Relaxation relaxation) {
    this.relaxation = relaxation;
    rows = relaxation.rows;
    Arcs arcs = relaxation.arcs;
    double total = 1;
    for (int arc = 0; arc < arcs.count(); arc++) {
      total += relaxation.state[arc] == Relaxation.KEPT ? 0 : (double) arcs.weight(arc);
    }
    for (int row = 0; row < rows.count; row++) {
      total += rows.amount[row] * (rows.start[row + 1] - rows.start[row]);
    }
    boolean fits = total < MAX_TOTAL;
    scale = fits ? Math.min(MAX_SCALE, Long.highestOneBit((long) (MAX_TOTAL / total))) : 1;
    amount = new long[rows.count];
    room = new long[arcs.count()];
    for (int arc = 0; arc < room.length; arc++) {
      room[arc] = relaxation.state[arc] == Relaxation.FREE ? scale * arcs.weight(arc) : 0;
      value += relaxation.state[arc] == Relaxation.CUT ? scale * arcs.weight(arc) : 0;
    }
    for (int row = 0; fits && row < rows.count; row++) {
      setAmount(row, (long) (rows.amount[row] * (double) scale));
    }
    for (int pass = 0; pass < REPAIRS; pass++) {
      repair();
    }
    for (long left : room) {
      value += Math.min(0, left);
    }
  }

  private void setAmount(int row, long next) {
    long change = next - amount[row];
    if (change != 0) {
      for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
        room[rows.arc[slot]] -= change;
      }
      amount[row] = next;
      value += change * rows.demand[row];
    }
  }

  /** Moves each amount until its tightest arc is full, and no second one is overloaded. */
  private void repair() {
    for (int row = 0; row < rows.count; row++) {
      if (rows.demand[row] > 1) {
        repairJoined(row);
        continue;
      }
      long least = Long.MAX_VALUE;
      long second = Long.MAX_VALUE;
      for (int slot = rows.start[row]; slot < rows.start[row + 1]; slot++) {
        long left = room[rows.arc[slot]];
        second = Math.min(second, Math.max(least, left));
        least = Math.min(least, left);
      }
      setAmount(row, Math.max(0, amount[row] + (least > 0 ? least : Math.min(0, second))));
    }
  }

  /** The same for a row that may overload as many arcs as it demands. */
  private void repairJoined(int row) {
    int demand = rows.demand[row];
    int size = rows.start[row + 1] - rows.start[row];
    if (size > sorted.length) {
      sorted = new long[2 * size];
    }
    for (int i = 0; i < size; i++) {
      sorted[i] = room[rows.arc[rows.start[row] + i]];
    }
    Arrays.sort(sorted, 0, size);
    long excess = size > demand ? Math.min(0, sorted[demand]) : 0;
    setAmount(row, Math.max(0, amount[row] + (sorted[0] > 0 ? sorted[0] : excess)));
  }

  /** No order that respects the decisions costs less. */
  long bound() {
    return relaxation.isContradictory() ? Long.MAX_VALUE : roundedUp(value);
  }

  /** The bound before it is rounded up, for steering only. */
  double value() {
    return (double) value / (double) scale;
  }

  /** The decisions, and those that every order of at most this cost must share. */
  byte[] decisionsWithin(long ceiling) {
    byte[] decisions = relaxation.state.clone();
    for (int arc = 0; arc < decisions.length; arc++) {
      if (decisions[arc] == Relaxation.FREE && exceeds(Math.abs(room[arc]), ceiling)) {
        decisions[arc] = room[arc] > 0 ? Relaxation.KEPT : Relaxation.CUT;
      }
    }
    return decisions;
  }

  /** Whether no cut of at most this cost can hold more arcs of the row than it demands. */
  boolean isTight(int row, long ceiling) {
    return exceeds(amount[row], ceiling);
  }

  private boolean exceeds(long surcharge, long ceiling) {
    return roundedUp(value + surcharge) > ceiling;
  }

  private long roundedUp(long scaled) {
    return -Math.floorDiv(-scaled, scale);
  }
}
