package dev.arcbreak.rank.order;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.search.SubsetSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All the cheapest orders of a few items, by dynamic programming over their subsets: time and
 * memory double with each item.
 */
final class SubsetOrders {
  private static final long UNKNOWN = Long.MIN_VALUE;

  /** Strongest first; bit i of a set stands for item i of these. */
  private final int[] items;

  private final long[] merit;

  /** It builds its orders from the back, so the item that it puts last leads here. */
  private final SubsetSolver costs;

  private final int all;

  /**
   * For the sets that end a cheapest order, the most that their items' height times merit sums to.
   */
  private final long[] agreement;

  SubsetOrders(HeadToHead pairs, Merits merits, int[] chosen) {
    merit = merits.of();
    items = Orders.sortedBy(chosen, item -> -merit[item]);
    int count = items.length;
    List<Integer> listed = Arrays.stream(items).boxed().toList();
    Arcs deficits = Arcs.blank(count, count * count, Long.MAX_VALUE);
    for (int i = 0; i < count; i++) {
      for (int slot = pairs.start()[items[i]]; slot < pairs.start()[items[i] + 1]; slot++) {
        int j = listed.indexOf(pairs.opponent()[slot]);
        if (j >= 0 && pairs.lead(slot) < 0) {
          deficits.set(i * count + j, i, j, -pairs.lead(slot));
        }
      }
    }
    costs = new SubsetSolver(deficits);
    all = (1 << count) - 1;
    agreement = new long[all + 1];
    Arrays.fill(agreement, 1, all + 1, UNKNOWN);
  }

  /** Recurses once for each item, so at most twenty deep. */
  private long agreementLedBy(int first, int set) {
    int rest = set ^ (1 << first);
    if (agreement[rest] == UNKNOWN) {
      agreement[rest] = agreementLedBy(bestLeader(rest), rest);
    }
    return agreement[rest] + merit[items[first]] * Integer.bitCount(rest);
  }

  private int bestLeader(int set) {
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int first = 0; first < items.length; first++) {
      if (costs.canEnd(set, first, 0) && agreementLedBy(first, set) > most) {
        best = first;
        most = agreementLedBy(first, set);
      }
    }
    return best;
  }

  /** The cheapest order that disagrees least with the merits. */
  int[] best() {
    return completed(new int[items.length], all);
  }

  private int[] completed(int[] order, int unplaced) {
    for (int set = unplaced; set != 0; ) {
      int first = bestLeader(set);
      order[order.length - Integer.bitCount(set)] = items[first];
      set ^= 1 << first;
    }
    return order;
  }

  /** The items that come first in some cheapest order. */
  int[] winners() {
    return Orders.pick(
        items, IntList.filter(Orders.identity(items.length), i -> costs.canEnd(all, i, 0)));
  }

  /**
   * Lists cheapest orders: the best, then those that depart from it once, the highest departure
   * first, then those that depart twice, and so on.
   */
  List<int[]> list(long limit) {
    record Branch(int[] order, int unplaced) {}
    List<Branch> found = new ArrayList<>(List.of(new Branch(best(), all)));
    for (int next = 0; next < found.size() && found.size() < limit; next++) {
      Branch branch = found.get(next);
      for (int set = branch.unplaced; set != 0; set ^= 1 << bestLeader(set)) {
        int usual = bestLeader(set);
        for (int first = 0; first < items.length && found.size() < limit; first++) {
          if (first != usual && costs.canEnd(set, first, 0)) {
            int[] order = branch.order.clone();
            order[order.length - Integer.bitCount(set)] = items[first];
            found.add(new Branch(completed(order, set ^ (1 << first)), set ^ (1 << first)));
          }
        }
      }
    }
    return found.stream().map(Branch::order).toList();
  }
}
