package dev.arcbreak.rank.order;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.ExactUnavailableException;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.search.SubsetSolver;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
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
  private static final double WORK_PER_CUBED_ITEM = 400;
  private static final double MOST_KICK_WORK = 150_000_000;
  private static final int SWEEPS = 6;
  private static final int MOST_ARCS_POLISHED_IN_A_HURRY = 50_000;

  private final Digraph graph;
  private final Merits merits;
  private final BooleanSupplier stop;
  private final boolean exactWeights;
  private final Solution chosen;
  private HeadToHead pairs;
  private @Nullable SubsetOrders exact;

  /**
   * Makes the choice, given a solver's.
   *
   * @param hurried whether to leave out the long steps that only an interrupt ends
   */
  public TieBreak(
      Digraph graph, Solution found, double[] strength, boolean hurried, BooleanSupplier stop) {
    this.graph = graph;
    this.stop = stop;
    merits = Merits.from(strength, Orders.identity(strength.length));
    // Scaled weights are rounded down, if at all, so they are exact if their sum is.
    long sum = IntStream.range(0, graph.arcCount()).mapToLong(graph::scaledWeight).sum();
    exactWeights = digits(BigDecimal.valueOf(sum)).equals(digits(graph.totalWeight()));
    weighPairs(found);
    int[] order = exact != null ? exact.best() : search(found.order(), hurried);
    boolean asItIs = hurried && graph.arcCount() > MOST_ARCS_POLISHED_IN_A_HURRY;
    chosen = asItIs ? found.withOrder(order) : found.reordered(order);
    if (!exactWeights && !Arrays.equals(chosen.cut(), found.cut())) {
      weighPairs(chosen);
    }
  }

  private static Number digits(BigDecimal number) {
    return number.stripTrailingZeros().unscaledValue();
  }

  /** Rounded weights cannot show that two cuts weigh the same, so there the cut stays as it is. */
  private void weighPairs(Solution solution) {
    int[] place = Orders.ranksOf(solution.order());
    IntToLongFunction uncut = arc -> place[graph.from(arc)] < place[graph.to(arc)] ? 1 : 0;
    pairs = HeadToHead.of(graph, exactWeights ? graph::scaledWeight : uncut);
    boolean few = place.length <= SubsetSolver.MAX_VERTICES;
    exact = few ? new SubsetOrders(pairs, merits, merits.descending()) : null;
  }

  private int[] search(int[] found, boolean hurried) {
    if (stop.getAsBoolean()) {
      return found;
    }
    int[] start = found;
    if (found.length <= MOST_ITEMS_AFRESH && !hurried) {
      Solver quick = Arcbreak.solver().effort(AFRESH_EFFORT).threads(1);
      int[] afresh = quick.solve(pairs.leads(), merits.descending()).order();
      start = pairs.costOf(afresh) <= pairs.costOf(found) ? afresh : found;
    }
    start = Straightener.straighten(pairs, merits, start);
    long work = InsertionSearch.work(pairs, SWEEPS, WORK_PER_CUBED_ITEM, MOST_KICK_WORK);
    int[] order = new InsertionSearch(pairs, merits, start, stop).run(work, new Rng(0));
    System.arraycopy(leadersOf(order).best(), 0, order, 0, LEADERS_OF_MANY);
    return order;
  }

  private SubsetOrders leadersOf(int[] order) {
    return new SubsetOrders(pairs, merits, Arrays.copyOf(order, LEADERS_OF_MANY));
  }

  /**
   * Lists up to so many equally good orders; the solver is asked only if those nearby are fewer.
   */
  public Outcome outcome(int limit, Supplier<Solver> solver) {
    if (limit == 0) {
      return new Outcome(chosen, chosen, otherWinners(), List.of(), false);
    }
    Plateau nearby = new Plateau(pairs, limit + 1L, stop);
    List<int[]> orders = exact != null ? exact.list(limit + 1L) : nearby.explore(chosen.order());
    boolean all = exactWeights && orders.size() <= limit;
    if (all && exact == null) {
      all = chosen.isOptimal() && !stop.getAsBoolean();
      all = all && addOtherOptima(solver.get().allOptima(limit + 1), nearby);
      all &= orders.size() <= limit && !stop.getAsBoolean();
    }
    return new Outcome(chosen, chosen, otherWinners(), orders.stream().limit(limit).toList(), all);
  }

  /** Other items that are known to head an order at least as good, strongest first. */
  private int[] otherWinners() {
    int[] order = chosen.order();
    long[] gain = pairs.sumAbove(order, pairs::lead);
    for (int item : (exact == null ? leadersOf(order) : exact).winners()) {
      gain[item] = 0;
    }
    return IntList.filter(merits.descending(), item -> gain[item] >= 0 && item != order[0]);
  }

  /** Explores from an order of each optimal cut, and tells whether those were all. */
  private boolean addOtherOptima(Solver lister, Plateau nearby) {
    try {
      Solution listed = lister.solve(graph, chosen.order());
      Arcs arcs = Arcs.blank(graph.vertexCount(), graph.arcCount(), 1);
      IntStream.range(0, graph.arcCount()).forEach(a -> arcs.set(a, graph.from(a), graph.to(a), 1));
      for (int[] optimum : listed.optima()) {
        BitSet cut = new BitSet();
        Arrays.stream(optimum).forEach(cut::set);
        nearby.explore(Topological.closestTo(chosen.order(), arcs, cut));
      }
      return listed.allListed();
    } catch (ExactUnavailableException withoutTheExactModule) {
      return false;
    }
  }
}
