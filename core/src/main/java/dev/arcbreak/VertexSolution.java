package dev.arcbreak;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.ShortestCycles;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** Vertices whose removal leaves a graph acyclic, and an order of the others. */
public final class VertexSolution extends Answer {
  private final VertexProblem problem;

  VertexSolution(VertexProblem problem, BitSet gone, Findings findings) {
    super(
        problem.graph(),
        orderWithout(problem.graph(), gone),
        gone.stream().toArray(),
        problem.weights(),
        findings);
    this.problem = problem;
    if (gone.stream().anyMatch(problem::isKept)) {
      throw new IllegalStateException("the answer removes a kept vertex");
    }
  }

  /** Orders what remains of the input graph, which fails if a cycle is left. */
  private static int[] orderWithout(Digraph graph, BitSet gone) {
    Arcs left = graph.arcsAlone().where(a -> !gone.get(graph.from(a)) && !gone.get(graph.to(a)));
    int[] all = Topological.closestTo(Orders.identity(graph.vertexCount()), left);
    return IntList.filter(all, vertex -> !gone.get(vertex));
  }

  /** Returns the problem that was solved. */
  public VertexProblem problem() {
    return problem;
  }

  /** Returns a new array of the vertices to remove, ascending. */
  public int[] removed() {
    return taken.clone();
  }

  @Override
  public BigDecimal totalWeight() {
    return problem.totalWeight();
  }

  @Override
  int[] cycleThrough(int indexInTaken, ShortestCycles paths) {
    int[] cycle = paths.through(graph.arcCount() + indexInTaken);
    return Arrays.copyOfRange(cycle, Math.min(1, cycle.length), cycle.length);
  }

  @Override
  ShortestCycles newPaths() {
    return new ShortestCycles(split(), Orders.ranksOf(orderOfHalves()));
  }

  /** This answer without the vertices that close no cycle, as far as the workers get. */
  VertexSolution madeMinimal(Workers workers) {
    Arcs split = split();
    Polish polish = new Polish(split, orderOfHalves());
    boolean finished = polish.makeMinimal(workers);
    BitSet gone = Orders.setOf(Orders.pick(split.to(), Orders.cutOf(split, polish.order())));
    return new VertexSolution(problem, gone, findings.withMinimal(finished));
  }

  /**
   * Splits each removed vertex in two: arcs leave a half that comes before all the order, and enter
   * one that comes after it. A new backward arc joins the halves.
   */
  private Arcs split() {
    int vertices = graph.vertexCount();
    int[] entered = Orders.identity(vertices);
    int[] from = Arrays.copyOf(graph.arcsAlone().from(), graph.arcCount() + taken.length);
    int[] to = new int[from.length];
    for (int i = 0; i < taken.length; i++) {
      entered[taken[i]] = vertices + i;
      from[graph.arcCount() + i] = vertices + i;
      to[graph.arcCount() + i] = taken[i];
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      to[arc] = entered[graph.to(arc)];
    }
    return new Arcs(vertices + taken.length, from, to, null);
  }

  private int[] orderOfHalves() {
    int[] halves = Orders.identity(graph.vertexCount() + taken.length);
    System.arraycopy(taken, 0, halves, 0, taken.length);
    System.arraycopy(order, 0, halves, taken.length, order.length);
    return halves;
  }
}
