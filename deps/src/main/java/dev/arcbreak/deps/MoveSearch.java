package dev.arcbreak.deps;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.Tangles;
import dev.arcbreak.deps.Placement.Home;
import dev.arcbreak.deps.Placement.Unit;
import dev.arcbreak.graph.Orders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds classes to move, greedily. Each possible move is weighed in the present order, with the two
 * packages that it changes put in their best places. The solver then tries the most promising.
 *
 * <p>Only packages that a class uses or is used by are considered: in any order, the best place for
 * a class is level with one of those.
 */
final class MoveSearch {
  /** The arcs of all the graphs that are solved on trial for one move. */
  private static final int TRIAL_ARCS = 20_000;

  private static final int LEAST_TRIALS = 4;
  private static final long KEPT_COST = 1L << 40;

  /**
   * A possible move.
   *
   * @param gain what the cut loses at least
   * @param pull the class's references to and from its new package, less those of its old one
   */
  private record Option(Unit unit, Home to, long gain, long pull) {}

  private final Placement placement;
  private final BooleanSupplier stop;
  private final boolean unweighted;
  private final Set<List<Integer>> kept = new HashSet<>();
  private Solution current;

  private MoveSearch(
      Placement placement, Solution solution, boolean unweighted, BooleanSupplier stop) {
    this.placement = placement;
    this.unweighted = unweighted;
    this.stop = () -> Thread.currentThread().isInterrupted() || stop.getAsBoolean();
    current = solution;
    Digraph graph = solution.graph();
    IntStream.of(graph.keptArcs()).forEach(a -> kept.add(List.of(graph.from(a), graph.to(a))));
  }

  static List<Move> best(Dependencies found, Solution solution, int most, BooleanSupplier stop)
      throws IOException {
    if (solution.cut().length == 0 || stop.getAsBoolean()) {
      return List.of();
    }
    ClassPath classPath = found.reading().classesInDetail();
    Grouping grouping = new Grouping(classPath, found.reading().scope());
    Placement placement = new Placement(classPath, grouping);
    if (!grouping.names().equals(found.names())
        || placement.graph().totalWeight().longValue() != found.referenceCount()) {
      throw new BytecodeException("the classes changed while they were read; run again");
    }
    MoveSearch search = new MoveSearch(placement, solution, found.isUnweighted(), stop);
    List<Move> moves = new ArrayList<>();
    while (moves.size() < most) {
      Move move = search.next();
      if (move == null) {
        break;
      }
      moves.add(move);
    }
    return List.copyOf(moves);
  }

  private @Nullable Move next() {
    Solver quick = Arcbreak.solver().effort(0).threads(1);
    int trials = Math.max(LEAST_TRIALS, TRIAL_ARCS / (current.graph().arcCount() + 1));
    Option best = null;
    Solution lightest = current;
    for (Option option : options().stream().limit(trials).toList()) {
      if (stop.getAsBoolean()) {
        break;
      }
      Home origin = option.unit().home;
      placement.move(option.unit(), option.to());
      int[] order = current.order();
      reorder(order, origin.vertex(), option.to().vertex());
      Solution trial = quick.solve(graph(), order);
      placement.move(option.unit(), origin);
      int lighter = lightest.weight().compareTo(trial.weight());
      if (lighter > 0 || (lighter == 0 && best != null && option.pull() > best.pull())) {
        best = option;
        lightest = trial;
      }
    }
    if (best == null) {
      return null;
    }
    placement.settle(best.unit(), best.to());
    current = stop.getAsBoolean() ? lightest : Arcbreak.solver().solve(graph(), lightest.order());
    return new Move(
        best.unit().name.replace('/', '.'),
        best.to().packageName(),
        current.weight().longValueExact());
  }

  private Digraph graph() {
    Digraph graph = unweighted ? placement.graph().unweighted() : placement.graph();
    return graph.keeping(
        IntStream.range(0, kept.isEmpty() ? 0 : graph.arcCount())
            .filter(arc -> kept.contains(List.of(graph.from(arc), graph.to(arc))))
            .toArray());
  }

  /** The moves of classes with a reference on some cycle, the most promising first. */
  private List<Option> options() {
    Tangles tangles = Tangles.of(current.graph());
    int[] order = current.order();
    int[] rank = Orders.ranksOf(order);
    List<Option> options = new ArrayList<>();
    for (Unit unit : placement.movable()) {
      Home origin = unit.home;
      Map<Home, Long> contact = contactOf(unit);
      if (stop.getAsBoolean() || !touchesTangle(origin, contact.keySet(), tangles)) {
        continue;
      }
      for (Home to : contact.keySet()) {
        if (to.vertex() != origin.vertex() && placement.admits(to, unit)) {
          long before = cutAround(origin.vertex(), to.vertex(), rank);
          placement.move(unit, to);
          int[] ranks = reorder(order.clone(), origin.vertex(), to.vertex());
          long after = cutAround(origin.vertex(), to.vertex(), ranks);
          placement.move(unit, origin);
          long pull = contact.getOrDefault(to, 0L) - contact.getOrDefault(origin, 0L);
          options.add(new Option(unit, to, before - after, pull));
        }
      }
    }
    options.sort(
        Comparator.comparingLong((Option option) -> -option.gain())
            .thenComparingLong(option -> -option.pull())
            .thenComparing(option -> option.unit().name)
            .thenComparing(option -> option.to().packageName()));
    return options;
  }

  private static Map<Home, Long> contactOf(Unit unit) {
    Map<Home, Long> contact = new HashMap<>();
    unit.uses.forEach((other, count) -> contact.merge(other.home, (long) count, Long::sum));
    unit.usedBy.forEach((other, count) -> contact.merge(other.home, (long) count, Long::sum));
    return contact;
  }

  private static boolean touchesTangle(Home own, Set<Home> others, Tangles tangles) {
    return tangles.containing(own.vertex()).isPresent()
        && others.stream()
            .map(Home::vertex)
            .anyMatch(
                v ->
                    v != own.vertex()
                        && tangles.containing(v).equals(tangles.containing(own.vertex())));
  }

  private long cost(int from, int to, int references) {
    if (!kept.isEmpty() && kept.contains(List.of(from, to))) {
      return KEPT_COST;
    }
    return unweighted ? 1 : references;
  }

  /** The cost of the backward arcs that have an end at either vertex. */
  private long cutAround(int one, int other, int[] rank) {
    long sum = 0;
    for (int vertex : new int[] {one, other}) {
      for (Map.Entry<Integer, Integer> arc : placement.out.get(vertex).entrySet()) {
        sum += rank[arc.getKey()] < rank[vertex] ? cost(vertex, arc.getKey(), arc.getValue()) : 0;
      }
      for (Map.Entry<Integer, Integer> arc : placement.in.get(vertex).entrySet()) {
        int from = arc.getKey();
        boolean counted = from == one || from == other;
        sum += !counted && rank[from] > rank[vertex] ? cost(from, vertex, arc.getValue()) : 0;
      }
    }
    return sum;
  }

  /** Puts each of two vertices where it costs least, and returns the new ranks. */
  private int[] reorder(int[] order, int one, int other) {
    reinsert(order, one);
    reinsert(order, other);
    return Orders.ranksOf(order);
  }

  private void reinsert(int[] order, int vertex) {
    long[] costOfPassing = new long[order.length];
    placement.out.get(vertex).forEach((to, n) -> costOfPassing[to] += cost(vertex, to, n));
    placement.in.get(vertex).forEach((from, n) -> costOfPassing[from] -= cost(from, vertex, n));
    int others = 0;
    int best = 0;
    long sum = 0;
    long least = 0;
    for (int passed : order.clone()) {
      if (passed != vertex) {
        order[others++] = passed;
        sum += costOfPassing[passed];
        if (sum < least) {
          least = sum;
          best = others;
        }
      }
    }
    System.arraycopy(order, best, order, best + 1, others - best);
    order[best] = vertex;
  }
}
