package dev.arcbreak;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.ShortestCycles;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order of a graph's vertices, and the cut that it implies: the arcs that do not point forward.
 */
public final class Solution extends Answer {
  private final Optima optima;

  /** Recounts the order on the input graph. Every answer passes through here. */
  Solution(Digraph graph, int[] order, Findings findings, Optima optima, Workers workers) {
    super(graph, order, Orders.cutOf(graph.arcs(), order, workers), graph.weights(), findings);
    this.optima = optima;
  }

  /** The same answer, for the graph whose precedences were solved as arcs. */
  Solution on(Digraph given) {
    return new Solution(given, order, findings, optima, Workers.single());
  }

  /** Takes the bound from an order that is known to be optimal, and the order too if it must. */
  Solution provedBy(int @Nullable [] best) {
    if (best == null) {
      return this;
    }
    BigDecimal optimum = graph.weights().sumOf(Orders.cutOf(graph.arcs(), best));
    Solution bounded = with(order, new Findings(optimum, isMinimal(), findings.certificate()));
    return bounded.isOptimal() ? bounded : bounded.reordered(best);
  }

  private Solution with(int[] other, Findings shown) {
    return new Solution(graph, other, shown, optima, Workers.single());
  }

  /**
   * Returns the layer of each vertex: the lowest number from 0 up such that every uncut arc and
   * every precedence leads to a higher layer. It takes linear time.
   */
  public int[] layers() {
    int[] rank = Orders.ranksOf(order);
    ArcGroups.Key uncut = ArcGroups.Key.renaming(rank, Orders.setOf(taken));
    return Orders.pick(
        ArcGroups.of(graph.arcs(), rank.length, uncut, Workers.single()).depths(), rank);
  }

  /** Returns a new array of the ids of the arcs to remove, ascending. */
  public int[] cut() {
    return taken.clone();
  }

  @Override
  public BigDecimal totalWeight() {
    return graph.totalWeight();
  }

  /**
   * Returns the optimal cuts that {@link Solver#allOptima} asked for, each once and as ascending
   * arc ids. It is empty if the solve was stopped before it had a proof.
   */
  public List<int[]> optima() {
    return optima.cuts().stream().map(int[]::clone).toList();
  }

  /** Tells whether {@link #optima()} is known to hold every optimal cut that is minimal. */
  public boolean allListed() {
    return optima.complete();
  }

  @Override
  ShortestCycles newPaths() {
    return new ShortestCycles(graph.arcs(), Orders.ranksOf(order));
  }

  @Override
  int[] cycleThrough(int indexInTaken, ShortestCycles paths) {
    return paths.through(taken[indexInTaken]);
  }

  /**
   * Returns the solution that another order implies, with this one's bound and certificate: for
   * choosing among equal answers. If this solution is minimal, so is the new one: any arc that the
   * order cuts needlessly is restored, and only that changes the order.
   *
   * @throws IllegalArgumentException unless the order holds every vertex once and cuts no kept arc
   */
  public Solution reordered(int[] other) {
    int[] next = checked(other);
    if (isMinimal() && !Arrays.equals(Orders.cutOf(graph.arcs(), next), taken)) {
      Polish polish = new Polish(graph.arcs(), next);
      polish.makeMinimal(Workers.single());
      next = polish.order();
    }
    return with(next, findings);
  }

  /** Like {@link #reordered}, but takes the order as it is, so its cut need not be minimal. */
  public Solution withOrder(int[] other) {
    return with(checked(other), findings.withMinimal(false));
  }

  private int[] checked(int[] other) {
    int[] next = Orders.completed(other, order.length);
    int[] rank = Orders.ranksOf(next);
    if (other.length != next.length
        || graph.kept().stream().anyMatch(a -> rank[graph.from(a)] >= rank[graph.to(a)])) {
      throw new IllegalArgumentException("the order must hold every vertex and cut no kept arc");
    }
    return next;
  }
}
