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
  private static final int FINDERS = 3;

  private final Arcs arcs;
  private final Adjacency out;
  private final Adjacency in;
  private final short[] steps;
  private final short[] outSteps;
  private final short[] inSteps;
  private final Lengths lengths;
  private final CyclePool pool = new CyclePool();
  private final ShortCycles[] finders = new ShortCycles[FINDERS];
  private final int[] nextSeed = new int[FINDERS];
  private final Rng rng;
  private int[] seedArcs = new int[0];
  private double lastSoftness;
  private long credit;
  private long maxRoundWork;

  /**
   * Builds on a packing in whole amounts over the denominator. The component must have no loops,
   * and only positive weights.
   */
  public Packing(Arcs arcs, Cycles start, long denominator, long seed) {
    this.arcs = arcs;
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    steps = new short[arcs.count()];
    outSteps = new short[arcs.count()];
    inSteps = new short[arcs.count()];
    lengths = new Lengths(arcs);
    pool.adopt(start, 1 / (double) denominator, lengths);
    rng = new Rng(seed);
    Arrays.setAll(finders, i -> new ShortCycles(arcs, out, outSteps, in, inSteps));
  }

  /** Starts a run that builds on the cycles so far, and will get about this much work. */
  public void begin(int[] order, long expectedWork) {
    seedArcs = Orders.backwardArcs(arcs, Orders.ranksOf(order));
    rng.shuffle(seedArcs);
    Arrays.setAll(nextSeed, finder -> seedArcs.length);
    double workPerArc = (double) expectedWork / arcs.count();
    lastSoftness =
        Math.max(
            Tuning.LEAST_SOFTNESS,
            Math.min(Tuning.FIRST_SOFTNESS, Tuning.SOFTNESS_BY_WORK / Math.sqrt(workPerArc)));
    maxRoundWork = expectedWork / Tuning.LEAST_PACKING_ROUNDS;
    credit = 0;
  }

  /** Does about this much more work; {@code progress} runs from 0 to 1 over the run. */
  public void advance(long work, double progress, Workers workers) {
    credit += work;
    double softness =
        Tuning.FIRST_SOFTNESS * StrictMath.pow(lastSoftness / Tuning.FIRST_SOFTNESS, progress);
    while (credit > 0 && !workers.shouldStop()) {
      lengths.setSoftness(softness);
      credit -= round(workers);
    }
  }

  private long round(Workers workers) {
    for (int arc = 0; arc < steps.length; arc++) {
      steps[arc] = (short) (1 + Math.min(1, lengths.length(arc)) * ShortCycles.STEPS);
    }
    for (int slot = 0; slot < steps.length; slot++) {
      outSteps[slot] = steps[out.arc()[slot]];
      inSteps[slot] = steps[in.arc()[slot]];
    }
    long overhead = 8L * arcs.count();
    long sweepWork = Tuning.REBALANCES_PER_ROUND * pool.sweepWork();
    long searchWork =
        Math.max(
            sweepWork, Math.min(maxRoundWork, (long) Tuning.SEEKING_WORK_PER_ARC * arcs.count()));
    Cycles[] found = new Cycles[FINDERS];
    long[] spent = new long[FINDERS];
    workers
        .forWork(2 * searchWork)
        .run(
            FINDERS + 1,
            task -> {
              if (task == 0) {
                for (int i = 0; i < Tuning.REBALANCES_PER_ROUND && !workers.shouldStop(); i++) {
                  pool.sweep(lengths);
                }
                pool.dropEmpty();
              } else {
                found[task - 1] = new Cycles();
                spent[task - 1] = find(task - 1, searchWork / FINDERS, found[task - 1], workers);
              }
            });
    for (Cycles cycles : found) {
      pool.offer(cycles, lengths);
      overhead += 8L * cycles.size();
    }
    return overhead + sweepWork + Arrays.stream(spent).sum();
  }

  private long find(int finder, long work, Cycles found, Workers workers) {
    ShortCycles search = finders[finder];
    long before = search.work();
    // Each finder keeps to its own part of the list: a second search would find the same cycle.
    int first = (int) ((long) finder * seedArcs.length / FINDERS);
    int end = (int) ((finder + 1L) * seedArcs.length / FINDERS);
    double evenShare = (double) Math.max(work, maxRoundWork / FINDERS) / Math.max(1, end - first);
    // Where vertices are many and arcs few, the longest cycles are those that settle the layout.
    long patience =
        Math.max(
            (long) (Tuning.SEEKING_PATIENCE * evenShare), (long) Work.VERTEX * arcs.vertexCount());
    for (int i = first; i < end && search.work() - before <= work && !workers.shouldStop(); i++) {
      nextSeed[finder] = nextSeed[finder] + 1 < end ? nextSeed[finder] + 1 : first;
      int arc = seedArcs[nextSeed[finder]];
      search.search(arc, steps[arc], patience, found);
    }
    return search.work() - before;
  }

  /** How much of the arc the best fractional cut takes, as far as the packing shows: 0 to 1. */
  public double cutShare(int arc) {
    return Math.min(1, lengths.length(arc));
  }

  /** The packing as it stands, in whole amounts over the denominator. */
  public Cycles cycles(long denominator) {
    return pool.inWholeAmounts(arcs, denominator);
  }
}
