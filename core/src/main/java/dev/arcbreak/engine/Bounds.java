package dev.arcbreak.engine;

import dev.arcbreak.bound.GreedyPacking;
import dev.arcbreak.bound.Packing;
import dev.arcbreak.dense.DenseSearch;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Raises the tangles' bounds: a greedy packing first, and a fractional one that builds on it. */
final class Bounds {
  /** A packing that gains less than this share in an epoch has stopped growing. */
  private static final double STALLED = 1e-5;

  private final List<Tangle> tangles;
  private final Request request;
  private final IntToLongFunction seedOfTangle;
  private final @Nullable Packing[] packings;

  /** How many fractional runs in a row have gained nothing. */
  private final int[] stalls;

  Bounds(List<Tangle> tangles, Request request, IntToLongFunction seedOfTangle) {
    this.tangles = tangles;
    this.request = request;
    this.seedOfTangle = seedOfTangle;
    packings = new Packing[tangles.size()];
    stalls = new int[tangles.size()];
  }

  boolean canRise(int index) {
    Tangle tangle = tangles.get(index);
    boolean lacking =
        request.certificate() ? tangle.packedWeight() < (double) tangle.cost() : tangle.isOpen();
    return lacking && stalls[index] < 2;
  }

  /** Packs greedily along each tangle's best order, with at most about this much work. */
  void packGreedily(long maxWork, Budget budget, Workers workers) {
    int[] chosen = IntStream.range(0, tangles.size()).filter(this::canRise).toArray();
    long arcCount = Arrays.stream(chosen).mapToLong(i -> tangles.get(i).arcs().count()).sum();
    long[] spent = new long[chosen.length];
    // A tangle with much of the work gets all threads, and the others get one each.
    for (boolean large : new boolean[] {true, false}) {
      (large ? workers.alone() : workers.forWork(Math.min(maxWork, 100 * arcCount)))
          .run(
              chosen.length,
              i -> {
                double share = tangles.get(chosen[i]).arcs().count() / (double) arcCount;
                if (share * workers.threads() > 0.5 == large && !workers.shouldStop()) {
                  long work = (long) (share * (double) maxWork);
                  spent[i] = packGreedily(chosen[i], work, large ? workers : workers.alone());
                }
              });
    }
    budget.charge(Arrays.stream(spent).sum());
  }

  private long packGreedily(int index, long maxWork, Workers workers) {
    Tangle tangle = tangles.get(index);
    GreedyPacking greedy =
        new GreedyPacking(tangle.arcs(), tangle.order(), tangle.denominator(), maxWork, workers);
    Cycles cycles = greedy.pack(workers);
    if (tangle.offerPacking(cycles)) {
      packings[index] = null;
    }
    return greedy.work();
  }

  /** The part of an epoch's work that the fractional packings of so many arcs are worth. */
  double worth(double work, long arcCount) {
    if (request.certificate()) {
      return Tuning.CERTIFICATE_SHARE * work;
    }
    double extra = (Tuning.NEAR_BOUND_SHARE - Tuning.FAR_BOUND_SHARE) * nearness() * work;
    return Tuning.FAR_BOUND_SHARE * work
        + Math.min(extra, Tuning.SETTLING_WORK_PER_ARC * (double) arcCount);
  }

  /** Tells whether a better packing could neither prove the answer nor guide the search. */
  boolean isFar() {
    return !request.certificate() && nearness() == 0;
  }

  /** From 0 while the packings are far below the cuts, to 1 when they are near. */
  private double nearness() {
    double packed = 0;
    double cost = 1;
    for (Tangle tangle : tangles) {
      if (tangle.isOpen()) {
        boolean near = tangle.packedWeight() > Tuning.NEAR_BOUND * (double) tangle.cost();
        double ifDense = near ? Tuning.DENSE_NEARNESS : 0;
        packed += (DenseSearch.suits(tangle.arcs()) ? ifDense : 1) * tangle.packedWeight();
        cost += (double) tangle.cost();
      }
    }
    double nearness = (packed / cost - Tuning.FAR_BOUND) / (Tuning.NEAR_BOUND - Tuning.FAR_BOUND);
    return Math.max(0, Math.min(1, nearness));
  }

  /** Spends this much work on the fractional packings, and may take the orders they suggest. */
  void packFractionally(Phase phase, long work, boolean mayRound) {
    double[] before = new double[tangles.size()];
    double[] claims = new double[tangles.size()];
    for (int i = 0; i < claims.length; i++) {
      Tangle tangle = tangles.get(i);
      before[i] = tangle.packedWeight();
      boolean affordable = work / Tuning.LEAST_PACKING_WORK_PER_ARC > tangle.arcs().count();
      if (canRise(i) && affordable) {
        claims[i] = tangle.claim(request.certificate() ? before[i] : (double) tangle.bound());
      }
    }
    phase.run(claims, work, (i, its, oneOfMany) -> start(i, its, oneOfMany, mayRound));
    for (int i = 0; i < claims.length; i++) {
      if (claims[i] > 0) {
        stalls[i] = tangles.get(i).packedWeight() < before[i] * (1 + STALLED) ? stalls[i] + 1 : 0;
      }
    }
  }

  private Phase.Job start(int index, long expectedWork, boolean oneOfMany, boolean mayRound) {
    Tangle tangle = tangles.get(index);
    long seed = seedOfTangle.applyAsLong(index);
    Packing packing = packings[index];
    if (packing == null) {
      packing = new Packing(tangle.arcs(), tangle.cycles(), tangle.denominator(), seed);
    }
    // There may be too many small tangles to hold on to all of their packings.
    packings[index] = oneOfMany ? null : packing;
    return new BoundJob(tangle, packing, expectedWork, request.certificate(), mayRound, seed);
  }
}
