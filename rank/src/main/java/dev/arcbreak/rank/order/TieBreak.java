package dev.arcbreak.rank.order;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among equally good orders the one that disagrees least with the merits: exactly up to 20
 * items, and by a search beyond. The cost never rises. No seed of the caller's enters, so that
 * solves which differ only in which optimum they hit end in the same order.
 */
public final class TieBreak {
  private static final int LEADERS_OF_MANY = 14;

  /** Up to here a short solve from the merits alone usually gets as far as the solver did. */
  private static final int MOST_ITEMS_AFRESH = 150;

  private static final double AFRESH_EFFORT = 0.2;
  private static final long WORK_PER_CUBED_ITEM = 400;
  private static final long MOST_KICK_WORK = 150_000_000;
  private static final int SWEEPS = 6;

  private final HeadToHead pairs;
  private final Merits merits;
  private final BooleanSupplier stop;
  private final @Nullable SubsetOrders exact;

  public TieBreak(HeadToHead pairs, Merits merits, BooleanSupplier stop) {
    this.pairs = pairs;
    this.merits = merits;
    this.stop = stop;
    boolean few = pairs.itemCount() <= SubsetOrders.MOST_ITEMS;
    exact = few ? new SubsetOrders(pairs, merits, merits.descending()) : null;
  }

  /**
   * Returns the best order that costs no more than this one.
   *
   * @param hurried whether to leave out the second solve, which only an interrupt ends
   */
  public int[] choose(int[] found, boolean hurried) {
    if (exact != null) {
      return exact.best();
    } else if (stop.getAsBoolean()) {
      return found;
    }
    int[] start = found;
    if (found.length <= MOST_ITEMS_AFRESH && !hurried) {
      int[] afresh =
          Arcbreak.solver()
              .effort(AFRESH_EFFORT)
              .threads(1)
              .solve(pairs.leads(), merits.descending())
              .order();
      start = pairs.costOf(afresh) <= pairs.costOf(found) ? afresh : found;
    }
    return search(Straightener.straighten(pairs, merits, start));
  }

  private int[] search(int[] start) {
    long kicks = (long) Math.min(MOST_KICK_WORK, WORK_PER_CUBED_ITEM * Math.pow(start.length, 3));
    long work = kicks + SWEEPS * InsertionSearch.sweepWork(pairs);
    int[] order = new InsertionSearch(pairs, merits, start, stop).run(work, new Rng(0));
    System.arraycopy(leadersOf(order).best(), 0, order, 0, LEADERS_OF_MANY);
    return order;
  }

  private SubsetOrders leadersOf(int[] order) {
    return new SubsetOrders(pairs, merits, Arrays.copyOf(order, LEADERS_OF_MANY));
  }

  /** Other items that are known to head an order at least as good, strongest first. */
  public int[] otherWinners(int[] order) {
    long[] gain = pairs.gainsAtTop(Orders.ranksOf(order));
    for (int item : (exact == null ? leadersOf(order) : exact).winners()) {
      gain[item] = 0;
    }
    return IntStream.of(merits.descending()).filter(i -> gain[i] >= 0 && i != order[0]).toArray();
  }

  /** Tells whether all orders are weighed, so that a list shorter than its limit is complete. */
  public boolean isExact() {
    return exact != null;
  }

  /** Lists orders that cost as much as the given ones, beginning with the first of those. */
  public List<int[]> equalOrders(List<int[]> known, long limit) {
    return exact == null ? new Plateau(pairs, limit, stop).explore(known) : exact.list(limit);
  }
}
