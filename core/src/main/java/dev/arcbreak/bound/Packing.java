package dev.arcbreak.bound;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.IntToLongFunction;

/**
 * A lower bound for one strong component: cycles with amounts that overload no arc. Every cut meets
 * every cycle, so it weighs at least the sum of the amounts.
 *
 * <p>Each round looks for cycles that could take more, while the amounts of the known ones are
 * rebalanced. Every cycle uses an arc that a given order cuts, so the search starts only at those.
 * Lengths that grow exponentially with the load are the idea of Garg and Könemann (SIAM Journal on
 * Computing, 2007); unlike them it also takes amounts back, and it promises no ratio.
 */
public final class Packing {
  /** The search for cycles comes in this many parts, so that the threads end together. */
  private static final int PARTS = 12;

  private static final int OVERHEAD_PER_ARC = 8;
  private static final int ARCS_PER_TASK = 1 << 15;

  private final Arcs arcs;
  private final Adjacency out;
  private final Adjacency in;
  private final short[] steps;
  private final short[] outSteps;
  private final short[] inSteps;
  private final int[] rank;
  private final Lengths lengths;
  private final CyclePool pool = new CyclePool();
  private final Queue<ShortCycles> idleFinders = new LinkedBlockingDeque<>();
  private final int[] nextSeed = new int[PARTS];
  private final Rng rng;
  private final long denominator;
  private int[] seedArcs = new int[0];
  private double lastSoftness;
  private double roamingShare;
  private long maxRoundWork;

  /**
   * Builds on a packing in whole amounts over the denominator. The component must have no loops,
   * and only positive weights.
   */
  public Packing(Arcs arcs, Cycles start, long denominator, long seed) {
    this.arcs = arcs;
    this.denominator = denominator;
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    steps = new short[arcs.count()];
    outSteps = new short[arcs.count()];
    inSteps = new short[arcs.count()];
    rank = new int[arcs.vertexCount()];
    lengths = new Lengths(arcs);
    pool.adopt(start, 1 / (double) denominator, lengths);
    rng = new Rng(seed);
  }

  /** Starts a run that builds on the cycles so far, and will get about this much work. */
  public void begin(int[] order, long expectedWork) {
    follow(order);
    double workPerArc = (double) expectedWork / arcs.count();
    lastSoftness =
        Math.max(
            Tuning.LEAST_SOFTNESS,
            Math.min(Tuning.FIRST_SOFTNESS, Tuning.SOFTNESS_BY_WORK / Math.sqrt(workPerArc)));
    maxRoundWork = expectedWork / Tuning.LEAST_PACKING_ROUNDS;
  }

  /** From now on, seeks cycles through the arcs that this order cuts. */
  public void follow(int[] order) {
    System.arraycopy(Orders.ranksOf(order), 0, rank, 0, rank.length);
    seedArcs = Orders.cutOf(arcs, order);
    rng.shuffle(seedArcs);
    Arrays.setAll(nextSeed, part -> seedArcs.length);
  }

  /** Does about this much more work, with that share of the run behind it; returns how much. */
  public long advance(long work, double progress, Workers workers) {
    long used = 0;
    double softness =
        Tuning.FIRST_SOFTNESS
            * StrictMath.exp(progress * StrictMath.log(lastSoftness / Tuning.FIRST_SOFTNESS));
    roamingShare = Math.max(Tuning.LEAST_ROAMING_SHARE, softness / Tuning.ROAMING_SOFTNESS);
    while (used < work && !workers.shouldStop()) {
      lengths.setSoftness(softness);
      used += round(workers);
    }
    return used;
  }

  /** Gives the finders lengths of their own, which stay as they are while cycles are rebalanced. */
  private void takeSteps(Workers workers) {
    Workers team = workers.forWork((long) OVERHEAD_PER_ARC * steps.length);
    team.runRanges(
        steps.length,
        ARCS_PER_TASK,
        (first, end) -> {
          lengths.refresh(first, end);
          for (int arc = first; arc < end; arc++) {
            steps[arc] = (short) (1 + Math.min(1, lengths.length(arc)) * ShortCycles.STEPS);
          }
        });
    team.run(2, side -> copySteps(side == 0 ? out : in, side == 0 ? outSteps : inSteps));
  }

  private void copySteps(Adjacency side, short[] bySlot) {
    int[] arcAt = side.arc();
    for (int slot = 0; slot < bySlot.length; slot++) {
      bySlot[slot] = steps[arcAt[slot]];
    }
  }

  private long round(Workers workers) {
    takeSteps(workers);
    long overhead = (long) OVERHEAD_PER_ARC * arcs.count();
    long sweepWork = Tuning.REBALANCES_PER_ROUND * pool.sweepWork();
    long searchWork =
        Math.max(
            sweepWork, Math.min(maxRoundWork, (long) Tuning.SEEKING_WORK_PER_ARC * arcs.count()));
    Cycles[] found = new Cycles[PARTS];

    long seed = rng.nextLong();
    IntToLongFunction task =
        i -> {
          if (i > 0) {
            found[i - 1] = new Cycles();
            return find(
                i - 1, searchWork / PARTS, new Rng(Rng.derive(seed, i)), found[i - 1], workers);
          }
          for (int sweep = 0;
              sweep < Tuning.REBALANCES_PER_ROUND && !workers.shouldStop();
              sweep++) {
            pool.sweep(lengths);
          }
          pool.dropEmpty();
          return sweepWork;
        };
    long spent = workers.forWork(2 * searchWork).sum(PARTS + 1, task);
    for (Cycles cycles : found) {
      pool.offer(cycles, lengths);
      overhead += 8L * cycles.size();
    }
    return overhead + spent;
  }

  private long find(int part, long work, Rng own, Cycles found, Workers workers) {
    ShortCycles idle = idleFinders.poll();
    ShortCycles search =
        idle != null ? idle : new ShortCycles(arcs, rank, out, outSteps, in, inSteps);
    long before = search.work();
    // Each part keeps to its own arcs: a second search would find the same cycle.
    int first = (int) ((long) part * seedArcs.length / PARTS);
    int end = (int) ((part + 1L) * seedArcs.length / PARTS);
    double evenShare = (double) Math.max(work, maxRoundWork / PARTS) / Math.max(1, end - first);
    // Where vertices are many and arcs few, the longest cycles are those that settle the layout.
    long patience =
        Math.max(
            (long) (Tuning.SEEKING_PATIENCE * evenShare), (long) Work.VERTEX * arcs.vertexCount());
    for (int i = first; i < end && search.work() - before <= work && !workers.shouldStop(); i++) {
      nextSeed[part] = nextSeed[part] + 1 < end ? nextSeed[part] + 1 : first;
      int arc = seedArcs[nextSeed[part]];
      search.search(arc, steps[arc], own.nextDouble() >= roamingShare, patience, found);
    }
    long spent = search.work() - before;
    idleFinders.add(search);
    return spent;
  }

  /** How much of each arc the best fractional cut takes, as far as the packing shows: 0 to 1. */
  public float[] cutShares() {
    float[] shares = new float[steps.length];
    for (int arc = 0; arc < shares.length; arc++) {
      shares[arc] = (float) Math.min(1, lengths.length(arc));
    }
    return shares;
  }

  /** The packing so far, in whole amounts over the denominator. It overloads no arc. */
  public Cycles cycles() {
    return pool.inWholeAmounts(arcs, denominator);
  }
}
