package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import java.util.Arrays;

/** The cycles of a fractional packing with their amounts, in flat arrays. */
final class CyclePool {
  private static final int TOP_UP_PASSES = 7;
  private static final int WORK_PER_CYCLE = 25;
  private static final int WORK_PER_ARC = 4;

  private int[] arcs = new int[64];
  private int[] start = new int[17];
  private double[] amounts = new double[16];
  private int count;

  int size() {
    return start[count];
  }

  long sweepWork() {
    return (long) WORK_PER_CYCLE * count + (long) WORK_PER_ARC * size();
  }

  /** Takes in those of the cycles that are still short enough to get an amount. */
  void offer(Cycles found, Lengths lengths) {
    for (int cycle = 0; cycle < found.count(); cycle++) {
      int end = stage(found, cycle);
      amounts[count] = lengths.rebalance(arcs, size(), end, 0);
      if (amounts[count] > 0) {
        start[++count] = end;
      }
    }
  }

  /** Takes in cycles with their amounts, each times the unit. */
  void adopt(Cycles cycles, double unit, Lengths lengths) {
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      int end = stage(cycles, cycle);
      amounts[count] = unit * (double) cycles.amount(cycle);
      lengths.load(arcs, size(), end, amounts[count]);
      start[++count] = end;
    }
  }

  /** Copies a cycle to behind the last one, and returns where it ends. */
  private int stage(Cycles cycles, int cycle) {
    int first = size();
    int end = first + cycles.start(cycle + 1) - cycles.start(cycle);
    if (end > arcs.length) {
      arcs = Arrays.copyOf(arcs, end + end / 2);
    }
    if (count == amounts.length) {
      amounts = Arrays.copyOf(amounts, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    for (int slot = first; slot < end; slot++) {
      arcs[slot] = cycles.arc(cycles.start(cycle) + slot - first);
    }
    return end;
  }

  /** Rebalances every cycle once. */
  void sweep(Lengths lengths) {
    for (int cycle = 0; cycle < count; cycle++) {
      amounts[cycle] = lengths.rebalance(arcs, start[cycle], start[cycle + 1], amounts[cycle]);
    }
  }

  void dropEmpty() {
    int kept = 0;
    int first = 0;
    for (int cycle = 0; cycle < count; cycle++) {
      int end = start[cycle + 1];
      if (amounts[cycle] > 0) {
        System.arraycopy(arcs, first, arcs, start[kept], end - first);
        start[kept + 1] = start[kept] + end - first;
        amounts[kept++] = amounts[cycle];
      }
      first = end;
    }
    count = kept;
  }

  /**
   * The packing in whole amounts over the denominator, topped up wherever a cycle has room. Only
   * integers decide what fits, so no rounding error can overload an arc.
   */
  Cycles inWholeAmounts(Arcs graph, long denominator) {
    long[] room = new long[graph.count()];
    Arrays.setAll(room, arc -> graph.weight(arc) * denominator);
    long[] whole = new long[count];
    for (int cycle = 0; cycle < count; cycle++) {
      whole[cycle] = take(cycle, (long) (amounts[cycle] * (double) denominator), room);
    }
    // In small helpings first, so that no one cycle takes the room that several could share.
    for (int shift = TOP_UP_PASSES - 1; shift >= 0; shift--) {
      for (int cycle = 0; cycle < count; cycle++) {
        long wanted = shift == 0 ? Long.MAX_VALUE : whole[cycle] >> shift;
        whole[cycle] += take(cycle, wanted, room);
      }
    }
    Cycles cycles = new Cycles();
    for (int cycle = 0; cycle < count; cycle++) {
      if (whole[cycle] > 0) {
        for (int slot = start[cycle]; slot < start[cycle + 1]; slot++) {
          cycles.extend(arcs[slot]);
        }
        cycles.close(whole[cycle]);
      }
    }
    return cycles;
  }

  private long take(int cycle, long wanted, long[] room) {
    long amount = wanted;
    for (int slot = start[cycle]; slot < start[cycle + 1] && amount > 0; slot++) {
      amount = Math.min(amount, room[arcs[slot]]);
    }
    for (int slot = start[cycle]; slot < start[cycle + 1] && amount > 0; slot++) {
      room[arcs[slot]] -= amount;
    }
    return amount;
  }
}
