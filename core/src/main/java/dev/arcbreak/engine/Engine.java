package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Kernel;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.Search;
import dev.arcbreak.search.SubsetSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The default method: reduces the graph, then works on each tangle's bound and order in epochs.
 * Each epoch is several times as long as the one before and the last takes most of the budget, so
 * an easy graph is proved early and a hard one loses little.
 */
public final class Engine {
  private static final long FIRST_EPOCH_WORK_PER_ARC = 5000;
  private static final int EPOCH_GROWTH = 8;

  /** An epoch runs before the last one only if this many of its size would still fit. */
  private static final int EPOCHS_IN_RESERVE = 12;

  /** How much of the cooling a search skips when it begins at a rounding, or the caller's order. */
  private static final double GUIDED_STAGE = 0.8;

  private static final double WARM_STAGE = 0.4;

  /** With less, a packing would not repay setting it up. */
  private static final long MIN_BOUND_WORK_PER_ARC = 100;

  private static final int MAX_VERTICES_SOLVED_AT_ONCE = 9;

  private final Problem problem;
  private final Request request;
  private final Workers workers;
  private final Kernel kernel;
  private final List<Tangle> tangles;
  private final @Nullable Packing[] packings;

  /** Whether a tangle's packing has stopped growing. */
  private final boolean[] packingSettled;

  private int epoch;

  /** Reduces the graph and finds a first answer, in near-linear time. */
  public Engine(Problem problem, Request request, Workers workers) {
    this.problem = problem;
    this.request = request;
    this.workers = workers;
    kernel = Kernel.of(problem.arcs(), request.certificate(), workers::shouldStop);
    List<int[]> starts = request.start() == null ? null : kernel.project(request.start());
    Tangle[] made = new Tangle[kernel.components().size()];
    long arcCount = kernel.components().stream().mapToLong(Arcs::count).sum();
    workers
        .forWork(200 * arcCount)
        .run(made.length, i -> made[i] = firstAnswer(i, starts == null ? null : starts.get(i)));
    tangles = List.of(made);
    packings = new Packing[made.length];
    packingSettled = new boolean[made.length];
  }

  private Tangle firstAnswer(int index, int @Nullable [] start) {
    Arcs arcs = kernel.components().get(index);
    Tangle tangle = new Tangle(arcs, QuickOrder.byInShare(arcs), problem);
    if (start != null) {
      tangle.offer(tangle.respectingKept(start));
    }
    if (tangle.isOpen() && !workers.shouldStop()) {
      if (arcs.vertexCount() <= MAX_VERTICES_SOLVED_AT_ONCE) {
        solveBySubsets(tangle);
      } else {
        tangle.offer(QuickOrder.descend(arcs, tangle.order(), seedFor(index), workers));
      }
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
  public void run(Budget budget, DoubleConsumer listener) {
    budget.open(DefaultWork.of(tangles, request.certificate(), problem.isWeighted()));
    double total = (double) Math.max(1, budget.remaining());
    Runnable heartbeat = () -> listener.accept(1 - (double) budget.remaining() / total);
    heartbeat.run();
    Phase phase = new Phase(budget, workers, heartbeat);
    long work = FIRST_EPOCH_WORK_PER_ARC * openArcs();
    boolean last = false;
    while (!last && openArcs() > 0 && !workers.shouldStop()) {
      epoch++;
      last = budget.remaining() / EPOCHS_IN_RESERVE < work;
      if (last || epoch > 1) {
        solveSmallTangles(budget);
      }
      runEpoch(phase, budget, last ? Math.max(0, budget.remaining()) : work, last);
      work *= EPOCH_GROWTH;
    }
  }

  private void runEpoch(Phase phase, Budget budget, long work, boolean last) {
    long boundWork = Shares.firstHelping(work, last, request.certificate(), openArcs());
    raiseBounds(phase, boundWork, tangle -> true);
    if (last && request.searches() && !request.certificate()) {
      raiseBounds(phase, Shares.secondHelping(work, openTangles()), Shares::repaysMore);
    }
    long searchWork = last ? budget.remaining() : work - boundWork;
    if (request.searches() && searchWork > 0) {
      long swapWork = last ? Shares.forSwaps(searchWork, openTangles(), problem.isWeighted()) : 0;
      phase.run(claims(), searchWork - swapWork, (i, share, oneOfMany) -> startSearch(i, share));
      if (swapWork > 0) {
        phase.run(
            claims(), swapWork, (i, share, oneOfMany) -> new SwapJob(tangles.get(i), seedFor(i)));
      }
    }
  }

  private double[] claims() {
    double[] claims = new double[tangles.size()];
    Arrays.setAll(claims, i -> claim(i, (double) tangles.get(i).bound()));
    return claims;
  }

  private Phase.Job startSearch(int index, long expectedWork) {
    Tangle tangle = tangles.get(index);
    boolean guided = Shares.isTight(tangle);
    int[] order = guided ? tangle.rounded() : tangle.order();
    double stage = guided ? GUIDED_STAGE : request.start() != null ? WARM_STAGE : 0;
    return new SearchJob(
        tangle, Search.start(tangle.arcs(), order, expectedWork, stage, seedFor(index)));
  }

  private void raiseBounds(Phase phase, long work, Predicate<Tangle> chosen) {
    double[] before = new double[tangles.size()];
    double[] claims = new double[tangles.size()];
    for (int i = 0; i < claims.length; i++) {
      Tangle tangle = tangles.get(i);
      before[i] = tangle.packedWeight();
      boolean affordable = work / MIN_BOUND_WORK_PER_ARC > tangle.arcs().count();
      if (needsPacking(i) && chosen.test(tangle) && (affordable || request.certificate())) {
        claims[i] = claim(i, request.certificate() ? before[i] : (double) tangle.bound());
      }
    }
    phase.run(claims, work, this::startBound);
    for (int i = 0; i < claims.length; i++) {
      packingSettled[i] |=
          epoch > 2 && claims[i] > 0 && tangles.get(i).packedWeight() < before[i] * (1 + 1e-5);
    }
  }

  private Phase.Job startBound(int index, long expectedWork, boolean oneOfMany) {
    Tangle tangle = tangles.get(index);
    Packing packing = packings[index];
    if (packing == null) {
      packing = new Packing(tangle.arcs(), seedFor(index));
    }
    // There may be too many small tangles to hold on to all of their packings.
    packings[index] = oneOfMany ? null : packing;
    return new BoundJob(tangle, packing, expectedWork, request, seedFor(index));
  }

  /** A tangle's claim on the budget grows with its size and with what it could still gain. */
  private double claim(int index, double bound) {
    Tangle tangle = tangles.get(index);
    return Math.sqrt(Math.max(0, (double) tangle.cost() - bound) * tangle.arcs().count());
  }

  private boolean needsPacking(int index) {
    Tangle tangle = tangles.get(index);
    boolean lacking =
        request.certificate() ? tangle.packedWeight() < (double) tangle.cost() : tangle.isOpen();
    return lacking && !packingSettled[index];
  }

  /** The arcs of the tangles that more work could help. */
  private long openArcs() {
    long arcCount = 0;
    double packed = 0;
    long cost = 0;
    boolean anyOpen = false;
    for (int i = 0; i < tangles.size(); i++) {
      Tangle tangle = tangles.get(i);
      arcCount += tangle.isOpen() || needsPacking(i) ? tangle.arcs().count() : 0;
      packed += tangle.packedWeight();
      cost += tangle.cost();
      anyOpen |= tangle.isOpen();
    }
    return !anyOpen && packed > (double) cost - 0.5 ? 0 : arcCount;
  }

  private void solveSmallTangles(Budget budget) {
    for (int size = MAX_VERTICES_SOLVED_AT_ONCE + 1; size <= SubsetSolver.MAX_VERTICES; size++) {
      for (Tangle tangle : tangles) {
        if (tangle.arcs().vertexCount() == size
            && tangle.isOpen()
            && SubsetSolver.work(size) <= budget.remaining()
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
