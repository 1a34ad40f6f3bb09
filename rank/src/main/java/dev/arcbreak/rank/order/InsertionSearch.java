package dev.arcbreak.rank.order;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Iterated local search for the order of least cost and, among those, of least disagreement with
 * the merits. It moves single items to their best places, disturbs the order, and does so again.
 * The two aims are never added into one weight, so neither overflow nor a pair that never met
 * limits it. Work is counted in places and opponents looked at.
 */
final class InsertionSearch {
  /** A sweep over all items looks at about this many places, if it cannot look at all. */
  private static final int PLACES_PER_SWEEP = 10_000_000;

  private static final int LEAST_REACH = 64;
  private static final int LONGEST_KICK = 128;
  private static final int LONGEST_BLOCK = 6;

  /**
   * The most disagreement that a kick may add at first, in differences from strongest to weakest.
   */
  private static final int TOLERATED_RANGES = 5;

  /** After this many refused kicks for each item, the next is accepted whatever it costs. */
  private static final int PATIENCE = 3;

  private static final int WORK_BETWEEN_STOP_CHECKS = 100_000;

  private final HeadToHead pairs;
  private final long[] merit;
  private final BooleanSupplier stop;
  private final int size;
  private final int reach;
  private final int[] order;
  private final int[] place;

  /** By item: the lead over it of the item that is being moved. */
  private final long[] lead;

  /** The items that may have a better place, in the order in which they are tried. */
  private final IntList pending = new IntList();

  private final boolean[] isPending;

  /** Both count from the start. */
  private long cost;

  private long disagreement;
  private int firstChanged;
  private int lastChanged;
  private long workLeft;
  private long nextStopCheck;

  InsertionSearch(HeadToHead pairs, Merits merits, int[] start, BooleanSupplier stop) {
    this.pairs = pairs;
    this.stop = stop;
    merit = merits.of();
    size = start.length;
    reach = reach(size);
    order = start.clone();
    place = Orders.ranksOf(order);
    lead = new long[size];
    isPending = new boolean[size];
  }

  /** How far one move may carry an item. */
  static int reach(int items) {
    return Math.min(items, Math.max(LEAST_REACH, PLACES_PER_SWEEP / Math.max(1, items)));
  }

  /** The work of trying each item so many times, and then of kicks up to a limit. */
  static long work(HeadToHead pairs, int sweeps, double perCubedItem, double mostForKicks) {
    int items = pairs.itemCount();
    long kicks = (long) Math.min(mostForKicks, perCubedItem * Math.pow(items, 3));
    return kicks + sweeps * ((long) items * reach(items) + 2L * pairs.slotCount());
  }

  /** Returns the best order that this much work finds; it is never worse than the start. */
  int[] run(long work, Rng random) {
    workLeft = work;
    nextStopCheck = work;
    descendFully();
    int[] best = order.clone();
    int[] accepted = order.clone();
    var merits = Arrays.stream(merit).summaryStatistics();
    double meritRange = (double) merits.getMax() - (double) merits.getMin();
    long bestCost = cost;
    long bestDisagreement = disagreement;
    for (int fruitless = 0; size > 2 && hasWorkLeft(); ) {
      long oldCost = cost;
      long oldDisagreement = disagreement;
      firstChanged = size;
      lastChanged = 0;
      kick(random);
      descend();
      // Tolerating a little more disagreement, and now and then a cost, leads out of valleys.
      double tolerance =
          TOLERATED_RANGES * meritRange * random.nextDouble() * (double) workLeft / (double) work;
      boolean changed = cost != oldCost || disagreement != oldDisagreement;
      if (changed
          && (isBetterThan(oldCost, oldDisagreement + (long) tolerance)
              || ++fruitless > PATIENCE * size)) {
        fruitless = cost == oldCost ? fruitless : 0;
        System.arraycopy(
            order, firstChanged, accepted, firstChanged, lastChanged + 1 - firstChanged);
        if (isBetterThan(bestCost, bestDisagreement)) {
          System.arraycopy(order, 0, best, 0, size);
          workLeft -= size / 8;
          bestCost = cost;
          bestDisagreement = disagreement;
        }
      } else {
        for (int at = firstChanged; at <= lastChanged; at++) {
          order[at] = accepted[at];
          place[order[at]] = at;
        }
        cost = oldCost;
        disagreement = oldDisagreement;
      }
    }
    return best;
  }

  private boolean isBetterThan(long otherCost, long otherDisagreement) {
    return cost < otherCost || (cost == otherCost && disagreement < otherDisagreement);
  }

  private boolean hasWorkLeft() {
    if (workLeft <= nextStopCheck) {
      workLeft = stop.getAsBoolean() ? 0 : workLeft;
      nextStopCheck = workLeft - WORK_BETWEEN_STOP_CHECKS;
    }
    return workLeft > 0;
  }

  /** Carries a few neighbours together, since no single move may be able to part them. */
  private void kick(Rng random) {
    int span = 2 + random.nextInt(1 + random.nextInt(Math.min(size, LONGEST_KICK) - 1));
    int top = random.nextInt(size - span + 1);
    int bottom = top + span - 1;
    boolean upward = random.nextBoolean();
    int count = 1 + random.nextInt(1 + random.nextInt(Math.min(LONGEST_BLOCK, span - 1)));
    for (int moved = 0; moved < count; moved++) {
      int item = order[upward ? bottom : top];
      setLeads(item, true);
      move(item, upward ? top : bottom);
      setLeads(item, false);
    }
    // The carried items come last, or they would just go back.
    for (int step = 0; step < span; step++) {
      enqueue(order[upward ? bottom - step : top + step]);
    }
  }

  private void descendFully() {
    for (boolean better = true; better; ) {
      long oldCost = cost;
      long oldDisagreement = disagreement;
      Arrays.stream(order).forEach(this::enqueue);
      descend();
      better = isBetterThan(oldCost, oldDisagreement);
    }
  }

  private void descend() {
    for (int next = 0; next < pending.size() && hasWorkLeft(); next++) {
      int item = pending.get(next);
      isPending[item] = false;
      setLeads(item, true);
      int from = place[item];
      int to = bestPlace(item);
      if (to != from) {
        move(item, to);
      }
      for (int at = from; at != to; at += from < to ? 1 : -1) {
        enqueue(order[at]);
      }
      setLeads(item, false);
    }
    pending.clear();
  }

  private void enqueue(int item) {
    if (!isPending[item]) {
      isPending[item] = true;
      pending.add(item);
    }
  }

  /** Loads an item's leads, or clears them again. */
  private void setLeads(int item, boolean loaded) {
    int[] opponent = pairs.opponent();
    for (int slot = pairs.start()[item], end = pairs.start()[item + 1]; slot < end; slot++) {
      lead[opponent[slot]] = loaded ? pairs.lead(slot) : 0;
    }
    workLeft -= pairs.start()[item + 1] - pairs.start()[item];
  }

  private int bestPlace(int item) {
    int from = place[item];
    int top = Math.max(0, from - reach);
    int bottom = Math.min(size - 1, from + reach);
    long own = merit[item];
    int best = from;
    long bestSaving = 0;
    long bestAgreement = 0;
    for (int step = -1; step <= 1; step += 2) {
      long saving = 0;
      long agreement = 0;
      for (int at = from + step; at >= top && at <= bottom; at += step) {
        saving -= step * lead[order[at]];
        agreement -= step * (own - merit[order[at]]);
        if (saving >= bestSaving && (saving > bestSaving || agreement > bestAgreement)) {
          best = at;
          bestSaving = saving;
          bestAgreement = agreement;
        }
      }
    }
    workLeft -= bottom + 1 - top;
    return best;
  }

  /** The item's leads must be loaded. */
  private void move(int item, int to) {
    int from = place[item];
    int step = from < to ? 1 : -1;
    for (int at = from; at != to; at += step) {
      int passed = order[at + step];
      cost += step * lead[passed];
      disagreement += step * (merit[item] - merit[passed]);
      order[at] = passed;
      place[passed] = at;
    }
    order[to] = item;
    place[item] = to;
    firstChanged = Math.min(firstChanged, Math.min(from, to));
    lastChanged = Math.max(lastChanged, Math.max(from, to));
    workLeft -= 2L * Math.abs(to - from);
  }
}
