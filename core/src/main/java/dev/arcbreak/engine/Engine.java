package dev.arcbreak.engine;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Kernel;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.Search;
import dev.arcbreak.search.SubsetSolver;
import dev.arcbreak.tuning.Tuning;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The default method: reduces the graph, then works on each tangle's bound and order in epochs.
 * Each epoch is several times as long as the one before and the last takes most of the budget, so
 * an easy graph is proved early and a hard one loses little. One epoch ends where the default
 * effort does, so a much larger effort first finds the default answer and can only improve on it.
 */
public final class Engine {
  private static final int MAX_VERTICES_SOLVED_AT_ONCE = 9;

  private final Problem problem;
  private final Request request;
  private final Kernel kernel;
  private final List<Tangle> tangles;
  private final Bounds bounds;
  private int epoch;
  private boolean hurried;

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
    bounds = new Bounds(tangles, request, this::seedFor);
  }

  private Tangle firstAnswer(int index, @Nullable List<int[]> starts, Workers team) {
    Arcs arcs = kernel.components().get(index);
    QuickOrder quick = new QuickOrder(arcs, team);
    int[] order = problem.respectingKept(arcs, quick.byInShare());
    if (starts != null) {
      int[] start = problem.respectingKept(arcs, starts.get(index));
      long cost = Orders.cost(arcs, Orders.ranksOf(order));
      order = Orders.cost(arcs, Orders.ranksOf(start)) < cost ? start : order;
    }
    boolean tiny = arcs.vertexCount() <= MAX_VERTICES_SOLVED_AT_ONCE;
    Tangle tangle =
        new Tangle(arcs, tiny ? order : quick.descend(order, seedFor(index)), problem, team);
    if (tiny && tangle.isOpen() && !team.shouldStop()) {
      solveBySubsets(tangle);
    }
    return tangle;
  }

  private static void solveBySubsets(Tangle tangle) {
    tangle.offer(SubsetSolver.bestOrder(tangle.arcs()));
    tangle.raiseBound(tangle.cost());
  }

  private long seedFor(int index) {
    return Rng.derive(Rng.derive(request.seed(), epoch), index);
  }

  /** Spends the budget, telling the listener now and then what share of it is gone. */
  public void run(Budget budget, Workers workers, DoubleConsumer listener) {
    long defaultWork = DefaultWork.of(tangles, request.certificate(), problem.isWeighted());
    budget.open(defaultWork);
    long total = Math.max(0, budget.remaining());
    hurried = budget.isTimeOnly() && total < defaultWork;
    Runnable heartbeat =
        () -> listener.accept(1 - (double) budget.remaining() / (double) Math.max(1, total));
    heartbeat.run();
    Phase phase = new Phase(budget, workers, heartbeat);
    double end = (double) Math.max(1, defaultWork);
    double shortest = Tuning.LEAST_EPOCH_WORK_PER_ARC * (double) Math.max(1, openArcs());
    while (end / Tuning.EPOCH_GROWTH >= shortest) {
      end /= Tuning.EPOCH_GROWTH;
    }
    for (boolean last = false; !last && openArcs() > 0 && !workers.shouldStop(); ) {
      epoch++;
      last = (double) total < end * budget.leastMultipleOfEpoch();
      runEpoch(
          phase, budget, last ? 0 : total - (long) end, last || (long) end >= defaultWork, workers);
      end *= Tuning.EPOCH_GROWTH;
    }
  }

  /** Spends the budget down to the reserve. An early epoch is mostly an attempt at a proof. */
  private void runEpoch(Phase phase, Budget budget, long reserve, boolean full, Workers workers) {
    if (full || epoch > 1) {
      solveSmallTangles(budget, reserve, workers);
    }
    double work = (double) Math.max(0, budget.remaining() - reserve);
    double free = Math.min(Tuning.FREE_WORK_PER_ARC * (double) openArcs(), Tuning.MOST_FREE_WORK);
    bounds.packGreedily((long) Math.max(Tuning.GREEDY_SHARE * work, 2 * free), budget, workers);
    // Setting up the fractional packing would take much of a short time limit from the search.
    if (!hurried || !bounds.isFar()) {
      double worth = bounds.worth(work, openArcs());
      bounds.packFractionally(
          phase, (long) Math.max(worth, free), request.searches() && worth > free);
    }
    if (request.searches() && budget.remaining() > reserve) {
      double[] claims = tangles.stream().mapToDouble(t -> t.claim((double) t.bound())).toArray();
      phase.run(claims, budget.remaining() - reserve, (i, its, oneOfMany) -> startSearch(i, its));
    }
  }

  /** The closer the bound is to the order that it suggests, the less of that order is melted. */
  private Phase.Job startSearch(int index, long expectedWork) {
    Tangle tangle = tangles.get(index);
    double trust = 1 - tangle.roundingGap() / Tuning.GUIDING_GAP;
    int[] order = trust > 0 ? tangle.rounded() : tangle.order();
    double warm = request.start() == null ? 0 : Tuning.WARM_STAGE;
    double stage = trust > 0 ? Tuning.GUIDED_STAGE * trust : warm;
    return new SearchJob(
        tangle, Search.start(tangle.arcs(), order, expectedWork, stage, seedFor(index)));
  }

  /** The arcs of the tangles that more work could help. */
  private long openArcs() {
    long arcCount = 0;
    double packed = 0;
    long cost = 0;
    boolean anyOpen = false;
    for (int i = 0; i < tangles.size(); i++) {
      Tangle tangle = tangles.get(i);
      arcCount += tangle.isOpen() || bounds.canRise(i) ? tangle.arcs().count() : 0;
      packed += tangle.packedWeight();
      cost += tangle.cost();
      anyOpen |= tangle.isOpen();
    }
    return !anyOpen && packed > (double) cost - 0.5 ? 0 : arcCount;
  }

  private void solveSmallTangles(Budget budget, long reserve, Workers workers) {
    for (int size = MAX_VERTICES_SOLVED_AT_ONCE + 1; size <= SubsetSolver.MAX_VERTICES; size++) {
      for (Tangle tangle : tangles) {
        if (tangle.arcs().vertexCount() == size
            && tangle.isOpen()
            && SubsetSolver.work(size) <= budget.remaining() - reserve
            && !workers.shouldStop()) {
          solveBySubsets(tangle);
          budget.charge(SubsetSolver.work(size));
        }
      }
    }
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
