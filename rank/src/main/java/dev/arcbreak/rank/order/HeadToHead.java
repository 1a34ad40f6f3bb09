package dev.arcbreak.rank.order;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/**
 * Each item's opponents, once each, in the slots from {@code start[item]} up to {@code start[item +
 * 1]}.
 *
 * @param won the weight of the item's results against the slot's opponent
 * @param lost the weight of that opponent's results against the item
 */
public record HeadToHead(int[] start, int[] opponent, long[] won, long[] lost) {
  /** Adds up the arcs between each two items. */
  public static HeadToHead of(Digraph graph, IntToLongFunction weightOfArc) {
    return of(graph, graph.arcCount(), weightOfArc);
  }

  /** The same, where each arc from {@code firstDraw} on adds its weight to both sides. */
  public static HeadToHead of(Digraph graph, int firstDraw, IntToLongFunction weightOfArc) {
    int items = graph.vertexCount();
    int[] ends = new int[2 * graph.arcCount()];
    Arrays.setAll(ends, end -> end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2));
    Groups byItem = Groups.of(items, ends);
    int[] start = new int[items + 1];
    int mostSlots = (int) Math.min(ends.length, (long) items * (items - 1));
    int[] opponent = new int[mostSlots];
    long[] won = new long[mostSlots];
    long[] lost = new long[mostSlots];
    int[] slotOf = new int[items];
    Arrays.fill(slotOf, -1);
    int slots = 0;
    for (int item = 0; item < items; item++) {
      for (int end : byItem.members(item)) {
        int other = ends[end ^ 1];
        if (other != item) {
          if (slotOf[other] < start[item]) {
            slotOf[other] = slots;
            opponent[slots++] = other;
          }
          long weight = weightOfArc.applyAsLong(end / 2);
          won[slotOf[other]] += end % 2 == 0 || end / 2 >= firstDraw ? weight : 0;
          lost[slotOf[other]] += end % 2 == 1 || end / 2 >= firstDraw ? weight : 0;
        }
      }
      start[item + 1] = slots;
    }
    return new HeadToHead(start, opponent, won, lost);
  }

  public int itemCount() {
    return start.length - 1;
  }

  public int slotCount() {
    return start[itemCount()];
  }

  /** What is saved by ranking the item above the slot's opponent rather than below. */
  public long lead(int slot) {
    return won[slot] - lost[slot];
  }

  /** The weight of all results. */
  public long total() {
    return Arrays.stream(won, 0, slotCount()).sum();
  }

  /** How many opponents each item leads, equals and trails. */
  public long[][] records() {
    long[][] records = new long[itemCount()][3];
    for (int item = 0; item < itemCount(); item++) {
      for (int slot = start[item]; slot < start[item + 1]; slot++) {
        records[item][1 - Long.signum(lead(slot))]++;
      }
    }
    return records;
  }

  /** Those of these arcs, ascending, whose winner leads its loser. */
  public int[] ofLeaders(Digraph graph, int[] arcs) {
    BitSet leading = new BitSet();
    long[] leadOver = new long[itemCount()];
    Groups byWinner = Groups.of(itemCount(), Arrays.stream(arcs).map(graph::from).toArray());
    for (int item = 0; item < itemCount(); item++) {
      leadOver[item] = 0;
      for (int slot = start[item]; slot < start[item + 1]; slot++) {
        leadOver[opponent[slot]] = lead(slot);
      }
      for (int at : byWinner.members(item)) {
        leading.set(arcs[at], leadOver[graph.to(arcs[at])] > 0);
      }
    }
    return leading.stream().toArray();
  }

  /** A graph with the same best orders: an arc for each pair that is not level. */
  Digraph leads() {
    Digraph.Builder leads = Digraph.builder().ensureVertices(itemCount());
    for (int item = 0; item < itemCount(); item++) {
      for (int slot = start[item]; slot < start[item + 1]; slot++) {
        if (lead(slot) > 0) {
          leads.addArc(item, opponent[slot], lead(slot));
        }
      }
    }
    return leads.build();
  }

  /** For each item, the sum of a value over its opponents that an order puts above it. */
  long[] sumAbove(int[] order, IntToLongFunction ofSlot) {
    int[] place = Orders.ranksOf(order);
    long[] sum = new long[place.length];
    for (int item = 0; item < place.length; item++) {
      for (int slot = start[item]; slot < start[item + 1]; slot++) {
        sum[item] += place[opponent[slot]] < place[item] ? ofSlot.applyAsLong(slot) : 0;
      }
    }
    return sum;
  }

  /** The weight that an order contradicts. */
  long costOf(int[] order) {
    return Arrays.stream(sumAbove(order, slot -> won[slot])).sum();
  }
}
