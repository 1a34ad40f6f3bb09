package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Each item's opponents, once each, in the slots from {@code start[item]} up to {@code start[item +
 * 1]}.
 *
 * @param won the weight of the item's results against the slot's opponent
 * @param lost the weight of that opponent's results against the item
 */
record HeadToHead(int[] start, int[] opponent, long[] won, long[] lost) {
  static HeadToHead of(Digraph graph, IntToLongFunction weightOfArc) {
    int items = graph.vertexCount();
    int[] first = new int[items + 1];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      first[graph.from(arc)]++;
      first[graph.to(arc)]++;
    }
    for (int item = 0; item < items; item++) {
      first[item + 1] += first[item];
    }
    int[] arcs = new int[first[items]];
    for (int arc = graph.arcCount() - 1; arc >= 0; arc--) {
      arcs[--first[graph.from(arc)]] = arc;
      arcs[--first[graph.to(arc)]] = arc;
    }

    int[] start = new int[items + 1];
    int[] opponent = new int[arcs.length];
    long[] won = new long[arcs.length];
    long[] lost = new long[arcs.length];
    int[] slotOf = new int[items];
    Arrays.fill(slotOf, -1);
    int slots = 0;
    for (int item = 0; item < items; item++) {
      for (int i = first[item]; i < first[item + 1]; i++) {
        int winner = graph.from(arcs[i]);
        int other = winner == item ? graph.to(arcs[i]) : winner;
        if (other != item) {
          if (slotOf[other] < start[item]) {
            slotOf[other] = slots;
            opponent[slots++] = other;
          }
          long[] side = winner == item ? won : lost;
          side[slotOf[other]] += weightOfArc.applyAsLong(arcs[i]);
        }
      }
      start[item + 1] = slots;
    }
    return new HeadToHead(start, opponent, won, lost);
  }

  int itemCount() {
    return start.length - 1;
  }

  int slotCount() {
    return start[itemCount()];
  }

  /** What is saved by ranking the item above the slot's opponent rather than below. */
  long lead(int slot) {
    return won[slot] - lost[slot];
  }
}
