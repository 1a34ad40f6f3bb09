package dev.arcbreak.engine;

import dev.arcbreak.fvs.VertexGraph;
import dev.arcbreak.fvs.VertexSearch;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Kernel;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.SubsetSolver;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The default method: reduces the graph, works on its tangles, and lifts the answer back. */
public final class Engine {
  private final Problem problem;
  private final Request request;
  private final Kernel kernel;
  private final List<Tangle> tangles;

  /** Reduces the graph and finds a first answer, in near-linear time. */
  public Engine(Problem problem, Request request, Workers workers) {
    this.problem = problem;
    this.request = request;
    kernel = Kernel.of(problem.arcs(), request.certificate(), workers);
    List<int[]> starts = request.start() == null ? null : kernel.project(request.start());
    Tangle[] made = new Tangle[kernel.components().size()];
    long arcCount = kernel.components().stream().mapToLong(Arcs::count).sum();
    Workers team = workers.forWork(200 * arcCount);
    for (int i = 0; i < made.length; i++) {
      // A tangle that would hold up the others takes all threads; the rest run side by side.
      if ((long) kernel.components().get(i).count() * team.threads() > arcCount) {
        made[i] = firstAnswer(i, starts, team);
      }
    }
    team.run(
        made.length,
        i -> made[i] = made[i] != null ? made[i] : firstAnswer(i, starts, team.alone()));
    tangles = List.of(made);
  }

  private Tangle firstAnswer(int index, @Nullable List<int[]> starts, Workers team) {
    Arcs arcs = kernel.components().get(index);
    IntPredicate kept = arc -> problem.isKept(arcs, arc);
    VertexGraph vertices =
        problem.keepsArcs() && starts == null ? VertexGraph.of(arcs, kept) : null;
    boolean tiny = arcs.vertexCount() <= SubsetSolver.INSTANT_VERTICES;
    int[] order;
    if (vertices != null) {
      order = VertexSearch.firstOrder(vertices, arcs, seedFor(index), team);
    } else {
      QuickOrder quick = new QuickOrder(arcs, team);
      order = problem.respectingKept(arcs, quick.byInShare());
      if (starts != null) {
        int[] start = problem.respectingKept(arcs, starts.get(index));
        order = Orders.costOf(arcs, start) < Orders.costOf(arcs, order) ? start : order;
      }
      order = tiny ? order : quick.descend(order, seedFor(index));
    }
    Tangle tangle = new Tangle(arcs, vertices, order, problem, team);
    if (tiny && tangle.isOpen() && !team.shouldStop()) {
      tangle.solveBySubsets();
    }
    return tangle;
  }

  private long seedFor(int index) {
    return Rng.derive(Rng.derive(request.seed(), 0), index);
  }

  /** Spends the budget, telling the listener now and then what share of it is gone. */
  public void run(Budget budget, Workers workers, DoubleConsumer listener) {
    new Scheduler(tangles, request, problem.isWeighted(), budget, workers, listener).run();
  }

  public List<Tangle> openTangles() {
    return tangles.stream().filter(Tangle::isOpen).toList();
  }

  public long cost() {
    return kernel.forcedWeight() + tangles.stream().mapToLong(Tangle::cost).sum();
  }

  public long bound() {
    return kernel.forcedWeight() + tangles.stream().mapToLong(Tangle::bound).sum();
  }

  /** The best order of the input graph so far. */
  public int[] order() {
    return kernel.lift(tangles.stream().map(Tangle::order).toList());
  }

  /** The packing as cycles of the input graph; the request must have asked for a certificate. */
  public Cycles certificate(int sizeLimit) {
    List<Cycles> packed = tangles.stream().map(Tangle::cycles).toList();
    return kernel.liftCycles(packed, problem.denominator(), sizeLimit);
  }
}
