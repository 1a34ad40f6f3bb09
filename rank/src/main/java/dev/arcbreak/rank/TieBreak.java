package dev.arcbreak.rank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Chooses among equally good orders: from the top down, each place goes to the strongest item that
 * can take it at no cost. All orders are weighed up to {@link #MOST_EXACT} items; beyond that,
 * those of the leading items and every move of one item upward. The cost never rises.
 */
final class TieBreak {
  static final int MOST_EXACT = 20;
  private static final int LEADERS_OF_MANY = 14;
  private static final int MOST_ROUNDS = 20;
  private static final long MOST_SLOT_VISITS = 20_000_000;

  private final HeadToHead pairs;
  private final Comparator<Integer> strongestFirst;
  private final int[] order;
  private List<Integer> leadingWinners = List.of();

  TieBreak(HeadToHead pairs, double[] strength, int[] start) {
    this.pairs = pairs;
    strongestFirst =
        (a, b) -> strength[a] == strength[b] ? a - b : Double.compare(strength[b], strength[a]);
    order = start.clone();
    if (order.length <= MOST_EXACT) {
      arrangeLeaders(order.length);
      return;
    }
    long affordable = MOST_SLOT_VISITS / (pairs.slotCount() + 20L * order.length);
    int[] before = {};
    for (long round = Math.min(MOST_ROUNDS, 1 + affordable);
        round > 0 && !Arrays.equals(before, order);
        round--) {
      before = order.clone();
      promoteStrongest();
      arrangeLeaders(LEADERS_OF_MANY);
    }
  }

  int[] order() {
    return order.clone();
  }

  /** Other items that are known to head an order at least as good, strongest first. */
  int[] otherWinners() {
    TreeSet<Integer> winners = new TreeSet<>(strongestFirst);
    winners.addAll(leadingWinners);
    long[] gain = gainsAtTop(places());
    IntStream.range(0, order.length).filter(item -> gain[item] >= 0).forEach(winners::add);
    return winners.stream().mapToInt(item -> item).filter(item -> item != order[0]).toArray();
  }

  private void arrangeLeaders(int count) {
    int[] items =
        Arrays.stream(order, 0, count).boxed().sorted(strongestFirst).mapToInt(i -> i).toArray();
    Leaders leaders = new Leaders(pairs, items);
    System.arraycopy(leaders.order(), 0, order, 0, count);
    leadingWinners = leaders.winners();
  }

  /** The items not yet placed keep their order, so the first of them is always free to go next. */
  private void promoteStrongest() {
    int[] oldPlace = places();
    long[] gain = gainsAtTop(oldPlace);
    boolean[] placed = new boolean[order.length];
    PriorityQueue<Integer> free = new PriorityQueue<>(strongestFirst);
    IntStream.range(0, order.length).filter(item -> gain[item] >= 0).forEach(free::add);
    for (int place = 0; place < order.length; place++) {
      int item = free.remove();
      while (placed[item] || gain[item] < 0) {
        item = free.remove();
      }
      order[place] = item;
      placed[item] = true;
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        int other = pairs.opponent()[slot];
        if (!placed[other] && oldPlace[other] > oldPlace[item]) {
          boolean wasHeld = gain[other] < 0;
          gain[other] += pairs.lead(slot);
          if (wasHeld && gain[other] >= 0) {
            free.add(other);
          }
        }
      }
    }
  }

  /** What moving each item to the top would save. */
  private long[] gainsAtTop(int[] place) {
    long[] gain = new long[order.length];
    for (int item = 0; item < order.length; item++) {
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        gain[item] += place[pairs.opponent()[slot]] < place[item] ? pairs.lead(slot) : 0;
      }
    }
    return gain;
  }

  private int[] places() {
    return placesIn(order);
  }

  static int[] placesIn(int[] order) {
    int[] place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    return place;
  }
}
