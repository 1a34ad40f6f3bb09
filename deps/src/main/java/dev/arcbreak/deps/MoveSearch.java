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
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds classes to move, greedily. Each possible move is weighed in the present order, with the two
 * packages that it changes put in their best places. The solver then tries the most promising.
 *
 * <p>Classes go to a new package, unless one that exists has most of their references. A package
 * that merely lies at the right height would do for the cut, but not for whoever reads the code.
 */
final class MoveSearch {
  /** The arcs of all the graphs that are solved on trial for one move. */
  private static final int TRIAL_ARCS = 20_000;

  private static final int LEAST_TRIALS = 4;
  private static final int MOST_OPENINGS = 3;
  private static final long KEPT_COST = 1L << 40;

  /**
   * A possible move.
   *
   * @param openings what must become public
   * @param gain what the cut loses at least
   */
  private record Option(List<Unit> group, Home to, List<String> openings, long gain) {
    /** Each further class to move and each opening is as much work as a reference. */
    int work() {
      return group.size() - 1 + openings.size();
    }
  }

  private final Placement placement;
  private final Deadline deadline;
  private final boolean unweighted;
  private final Set<List<Integer>> kept = new HashSet<>();
  private int[] order;
  private long weight;

  private MoveSearch(
      Placement placement, Solution solution, boolean unweighted, Deadline deadline) {
    this.placement = placement;
    this.unweighted = unweighted;
    this.deadline = deadline;
    Digraph graph = solution.graph();
    IntStream.of(graph.keptArcs()).forEach(a -> kept.add(List.of(graph.from(a), graph.to(a))));
    order = withSpareVertex(solution.order());
    weight = solution.weight().longValueExact();
  }

  static List<Move> best(Dependencies found, Solution solution, int most, Deadline deadline)
      throws IOException {
    if (solution.cut().length == 0) {
      return List.of();
    }
    Placement placement;
    try {
      ClassFiles files = found.reading.inDetail();
      files = files != null ? files : ClassFiles.read(found.reading, true, deadline);
      ClassPath classPath = new ClassPath(files, found.reading);
      Grouping grouping = classPath.grouping();
      placement = new Placement(classPath, grouping, deadline);
      if (!grouping.names().equals(found.names())
          || (classPath.copies().isEmpty()
              && placement.graph().totalWeight().longValue() != found.totalReferences())) {
        throw new BytecodeException("the classes changed while they were read; run again");
      }
    } catch (InterruptedIOException outOfTime) {
      return List.of();
    }
    boolean unweighted = found.weights() == Dependencies.Weights.ONE_EACH;
    MoveSearch search = new MoveSearch(placement, solution, unweighted, deadline);
    return Stream.generate(search::next)
        .limit(most)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private int[] withSpareVertex(int[] vertices) {
    return IntStream.concat(
            IntStream.of(vertices), IntStream.rangeClosed(vertices.length, placement.spareVertex()))
        .toArray();
  }

  private Optional<Move> next() {
    Solver solver = Arcbreak.solver().deadline(deadline.moment());
    Digraph before = graph();
    int trials = Math.max(LEAST_TRIALS, TRIAL_ARCS / (before.arcCount() + 1));
    Option best = null;
    int[] bestOrder = order;
    long least = Long.MAX_VALUE;
    for (Option option : options(Tangles.of(before)).stream().limit(trials).toList()) {
      Home origin = option.group().get(0).home;
      placement.move(option.group(), option.to());
      int[] start = order.clone();
      reorder(start, origin.vertex(), option.to().vertex());
      Solution trial = solver.effort(0).threads(1).solve(graph(), start);
      placement.move(option.group(), origin);
      long after = trial.weight().longValueExact();
      if (after < weight && after + option.work() < least) {
        best = option;
        bestOrder = trial.order();
        least = after + option.work();
      }
      if (deadline.isPast()) {
        break;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    boolean isNew = best.to().vertex() == placement.spareVertex();
    placement.settle(best.group(), best.to());
    Solution solution = solver.solve(graph(), withSpareVertex(bestOrder));
    order = solution.order();
    weight = solution.weight().longValueExact();
    List<String> classes = best.group().stream().map(unit -> unit.name.replace('/', '.')).toList();
    return Optional.of(
        new Move(
            classes.get(0),
            classes.subList(1, classes.size()),
            best.to().packageName(),
            isNew ? placeOf(best.to().vertex()) : "existing",
            best.openings(),
            weight));
  }

  private String placeOf(int vertex) {
    int[] rank = Orders.ranksOf(order);
    if (placement.out.get(vertex).keySet().stream().allMatch(used -> rank[used] < rank[vertex])) {
      return "bottom";
    }
    return placement.in.get(vertex).keySet().stream().allMatch(user -> rank[user] > rank[vertex])
        ? "top"
        : "between";
  }

  private Digraph graph() {
    Digraph graph = unweighted ? placement.graph().unweighted() : placement.graph();
    return graph.keeping(
        IntStream.range(0, kept.isEmpty() ? 0 : graph.arcCount())
            .filter(arc -> kept.contains(List.of(graph.from(arc), graph.to(arc))))
            .toArray());
  }

  /** The moves of classes with a reference on some cycle, the most promising first. */
  private List<Option> options(Tangles tangles) {
    int[] rank = Orders.ranksOf(order);
    List<Option> options = new ArrayList<>();
    for (Unit unit : placement.movable()) {
      Home origin = unit.home;
      if (deadline.isPast() || !touchesTangle(origin, contactOf(List.of(unit)).keySet(), tangles)) {
        continue;
      }
      for (List<Unit> group : placement.groupsAround(unit)) {
        List<String> openings = placement.openings(group);
        for (Home to : openings.size() > MOST_OPENINGS ? List.<Home>of() : homesFor(group)) {
          long before = cutAround(origin.vertex(), to.vertex(), rank);
          placement.move(group, to);
          int[] ranks = reorder(order.clone(), origin.vertex(), to.vertex());
          long after = cutAround(origin.vertex(), to.vertex(), ranks);
          placement.move(group, origin);
          options.add(new Option(group, to, openings, before - after));
        }
      }
    }
    // Among equals, an existing package comes first.
    options.sort(
        Comparator.comparingLong((Option option) -> option.work() - option.gain())
            .thenComparingLong(option -> -option.gain())
            .thenComparing(option -> option.to().vertex() == placement.spareVertex()));
    return options;
  }

  private List<Home> homesFor(List<Unit> group) {
    Map<Home, Long> contact = contactOf(group);
    long all = contact.values().stream().mapToLong(count -> count).sum();
    Stream<Home> related =
        contact.keySet().stream()
            .filter(home -> 2 * contact.getOrDefault(home, 0L) > all)
            .filter(
                home ->
                    home.vertex() != group.get(0).home.vertex() && placement.admits(home, group));
    return Stream.concat(related, Stream.ofNullable(placement.newHome(group))).toList();
  }

  /** The references between a group and the other classes of each package. */
  private static Map<Home, Long> contactOf(List<Unit> group) {
    Map<Home, Long> contact = new HashMap<>();
    group.stream()
        .flatMap(
            unit -> Stream.concat(unit.uses.entrySet().stream(), unit.usedBy.entrySet().stream()))
        .filter(other -> !group.contains(other.getKey()))
        .forEach(other -> contact.merge(other.getKey().home, (long) other.getValue(), Long::sum));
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
