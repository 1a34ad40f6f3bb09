package dev.arcbreak.deps;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.Tangles;
import dev.arcbreak.deps.Placement.Home;
import dev.arcbreak.deps.Placement.Unit;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** Each step towards a move gets one part in this many of the time that is left. */
  private static final int TIME_PARTS = 6;

  /** For the first move, this many classes are looked at however late it is. */
  private static final int FIRST_LOOKS = 30;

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
    order = Orders.completed(solution.order(), placement.spareVertex() + 1);
    weight = solution.weight().longValueExact();
  }

  static List<Move> best(Dependencies found, Solution solution, int most, Deadline deadline)
      throws IOException {
    if (solution.cut().length == 0) {
      return List.of();
    }
    ClassFiles files = found.reading.inDetail();
    try {
      files = files != null ? files : ClassFiles.read(found.reading, true, deadline);
    } catch (InterruptedIOException outOfTime) {
      return List.of();
    }
    ClassPath classPath = new ClassPath(files, found.reading);
    Grouping grouping = classPath.grouping();
    Placement placement = new Placement(classPath, grouping, found.reading.scope().threads);
    if (!grouping.names().equals(found.names())
        || (classPath.copies.isEmpty()
            && placement.graph().totalWeight().longValue() != found.totalReferences())) {
      throw new BytecodeException("the classes changed while they were read; run again");
    }
    boolean unweighted = found.weights() == Dependencies.Weights.ONE_EACH;
    MoveSearch search = new MoveSearch(placement, solution, unweighted, deadline);
    List<Move> moves = new ArrayList<>();
    for (Move move = search.next(FIRST_LOOKS); move != null; ) {
      moves.add(move);
      move = moves.size() == most || deadline.isPast() ? null : search.next(0);
    }
    return List.copyOf(moves);
  }

  private @Nullable Move next(int sureLooks) {
    Digraph before = graph();
    int trials = Math.max(LEAST_TRIALS, TRIAL_ARCS / (before.arcCount() + 1));
    Option best = null;
    int[] bestOrder = order;
    long least = Long.MAX_VALUE;
    List<Option> options = options(Tangles.of(before), sureLooks);
    Deadline ofTrials = deadline.share(TIME_PARTS);
    Solver quick = Arcbreak.solver().deadline(deadline.moment()).effort(0).threads(1);
    for (Option option : options.subList(0, Math.min(trials, options.size()))) {
      Home origin = option.group().get(0).home;
      placement.move(option.group(), option.to());
      int[] start = reinserted(origin.vertex(), option.to().vertex());
      Solution trial = quick.solve(graph(), start);
      placement.move(option.group(), origin);
      long after = trial.weight().longValueExact();
      if (after < weight && after + option.work() < least) {
        best = option;
        bestOrder = trial.order();
        least = after + option.work();
      }
      if ((best == null ? deadline : ofTrials).isPast()) {
        break;
      }
    }
    if (best == null) {
      return null;
    }
    boolean isNew = best.to().vertex() == placement.spareVertex();
    placement.settle(best.group(), best.to());
    Solver solver = Arcbreak.solver().deadline(deadline.share(TIME_PARTS).moment());
    Solution solution =
        solver.solve(graph(), Orders.completed(bestOrder, placement.spareVertex() + 1));
    order = solution.order();
    weight = solution.weight().longValueExact();
    List<String> classes = best.group().stream().map(unit -> unit.name.replace('/', '.')).toList();
    return new Move(
        classes.get(0),
        classes.subList(1, classes.size()),
        best.to().packageName(),
        isNew ? placeOf(best.to().vertex()) : "existing",
        best.openings(),
        weight);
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

  /**
   * The moves of classes with a reference on some cycle, the most promising first. Where time is
   * short, they are those of the classes with the most cut references.
   */
  private List<Option> options(Tangles tangles, int sureLooks) {
    int[] rank = Orders.ranksOf(order);
    List<Unit> units = placement.movable();
    long[] cutAt = units.stream().mapToLong(unit -> cutAt(unit, rank)).toArray();
    int[] turns = Orders.sortedBy(Orders.identity(cutAt.length), i -> -cutAt[i]);
    Deadline share = deadline.share(TIME_PARTS);
    boolean gains = false;
    List<Option> options = new ArrayList<>();
    for (int turn = 0; turn < turns.length; turn++) {
      if (gains ? share.isPast() : turn >= sureLooks && deadline.isPast()) {
        break;
      }
      Unit unit = units.get(turns[turn]);
      Home origin = unit.home;
      for (List<Unit> group :
          touchesTangle(unit, tangles) ? placement.groupsAround(unit) : List.<List<Unit>>of()) {
        List<String> openings = placement.openings(group);
        for (Home to : openings.size() > MOST_OPENINGS ? List.<Home>of() : homesFor(group)) {
          long before = cutAround(origin.vertex(), to.vertex(), rank);
          placement.move(group, to);
          int[] ranks = Orders.ranksOf(reinserted(origin.vertex(), to.vertex()));
          long after = cutAround(origin.vertex(), to.vertex(), ranks);
          placement.move(group, origin);
          options.add(new Option(group, to, openings, before - after));
          gains |= after < before;
        }
      }
    }
    // Among equals, an existing package comes first.
    options.sort(
        Comparator.comparingLong((Option option) -> option.work() - option.gain())
            .thenComparingLong(option -> -option.gain())
            .thenComparing(option -> option.to().vertex() == placement.spareVertex())
            .thenComparingInt(option -> option.group().get(0).number));
    return options;
  }

  private List<Home> homesFor(List<Unit> group) {
    Map<Home, Integer> contact = new HashMap<>();
    for (Unit unit : group) {
      for (Map<Unit, Integer> side : List.of(unit.uses, unit.usedBy)) {
        side.forEach(
            (other, n) -> contact.merge(other.home, group.contains(other) ? 0 : n, Integer::sum));
      }
    }
    long all = contact.values().stream().mapToLong(count -> count).sum();
    Stream<Home> related =
        contact.keySet().stream()
            .filter(home -> 2L * contact.getOrDefault(home, 0) > all)
            .filter(
                home ->
                    home.vertex() != group.get(0).home.vertex() && placement.admits(home, group));
    return Stream.concat(related, Stream.ofNullable(placement.newHome(group))).toList();
  }

  private static long cutAt(Unit unit, int[] rank) {
    int own = rank[unit.home.vertex()];
    long[] cut = {0};
    unit.uses.forEach((used, count) -> cut[0] += rank[used.home.vertex()] < own ? count : 0);
    unit.usedBy.forEach((user, count) -> cut[0] += rank[user.home.vertex()] > own ? count : 0);
    return cut[0];
  }

  private static boolean touchesTangle(Unit unit, Tangles tangles) {
    int own = unit.home.vertex();
    OptionalInt tangle = tangles.containing(own);
    return tangle.isPresent()
        && Stream.concat(unit.uses.keySet().stream(), unit.usedBy.keySet().stream())
            .anyMatch(
                other ->
                    other.home.vertex() != own
                        && tangles.containing(other.home.vertex()).equals(tangle));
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

  /** The order with each of these vertices put where it costs least. */
  private int[] reinserted(int... vertices) {
    int[] next = order.clone();
    for (int vertex : vertices) {
      long[] costOfPassing = new long[next.length];
      placement.out.get(vertex).forEach((to, n) -> costOfPassing[to] += cost(vertex, to, n));
      placement.in.get(vertex).forEach((from, n) -> costOfPassing[from] -= cost(from, vertex, n));
      int[] others = IntList.filter(next, other -> other != vertex);
      int best = 0;
      long least = 0;
      long sum = 0;
      for (int place = 0; place < others.length; place++) {
        sum += costOfPassing[others[place]];
        best = sum < least ? place + 1 : best;
        least = Math.min(least, sum);
      }
      System.arraycopy(others, 0, next, 0, best);
      System.arraycopy(others, best, next, best + 1, others.length - best);
      next[best] = vertex;
    }
    return next;
  }
}
