package dev.arcbreak.exact;

import dev.arcbreak.engine.Tangle;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.Rounding;
import dev.arcbreak.search.Search;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The work on one tangle, in rounds. The integer program excels where the gap is made of many small
 * local ones, and branching where it is one knot. Nothing tells the two apart beforehand, so both
 * run, and the one with the higher bound gets more time. A search for lighter cuts runs beside
 * them.
 */
final class TangleProof {
  /** Work is in about nanoseconds; this many go to an arc of a row. */
  private static final long WORK_PER_ROW_ARC = 4;

  /** And this many to a unit of CP-SAT's effort. */
  private static final double WORK_PER_EFFORT = 1.5e9;

  /** What setting up an attempt costs, for each arc of a row. */
  private static final long SETUP_WORK = 2000;

  /** The part of a round that the method with the lower bound gets. */
  private static final int MINOR_PART = 10;

  private static final long SEARCH_SLICE = 40_000_000;
  private static final int MIN_SEARCH_SLICES = 24;
  private static final double[] SEARCH_STAGES = {0, 0.5};

  private final Tangle tangle;
  private final Arcs arcs;
  private final RootRelaxation root;
  private final CoverProgram program;
  private final Rng seeds;
  private @Nullable Branching branching;
  private long programBound;
  private int rounds;

  TangleProof(Tangle tangle, long seed) {
    this.tangle = tangle;
    arcs = tangle.arcs();
    root = new RootRelaxation(arcs, tangle::isKept, tangle.order());
    root.adopt(tangle.cycles(), tangle.denominator());
    program = new CoverProgram(root);
    seeds = new Rng(seed);
  }

  boolean isOpen() {
    return tangle.isOpen();
  }

  void runRound(long work, Workers workers) {
    boolean branches = arcs.count() <= Branching.MAX_ARCS;
    boolean programLeads = !branches || (branching != null && programBound > branching.bound());
    if (branches && !root.isSettled()) {
      tightenRoot(work, seeds.nextLong(), workers);
    }
    if (branches && root.isSettled() && !root.isExhausted() && isOpen()) {
      tightenRoot(work, seeds.nextLong(), workers);
    }
    if (branches && root.isExhausted() && isOpen()) {
      branching = branching == null ? new Branching(tangle, root, seeds.nextLong()) : branching;
      branching.advance((programLeads ? work / MINOR_PART : work) / WORK_PER_ROW_ARC, workers);
    }
    if (isOpen()) {
      coverAndSearch(programLeads ? work : work / MINOR_PART, workers);
    }
    rounds++;
  }

  /** The search sees nothing of what happens beside it, so timing changes no answer. */
  private void coverAndSearch(long work, Workers workers) {
    int[] start = tangle.order();
    long floor = tangle.bound();
    long coverSeed = seeds.nextLong();
    long searchSeed = seeds.nextLong();
    int[][] searched = {start};
    Workers alone = workers.alone().until(() -> !isOpen());
    workers.run(
        2,
        task -> {
          if (task == 0) {
            cover(work, coverSeed, alone);
          } else if (!alone.shouldStop()) {
            searched[0] = search(start, floor, work, searchSeed, alone);
          }
        });
    tangle.offer(Crossover.of(arcs, tangle.order(), searched[0]));
  }

  private void tightenRoot(long work, long seed, Workers workers) {
    root.tighten(tangle.cost(), work / WORK_PER_ROW_ARC, workers);
    tangle.raiseBound(root.bound());
    offerRounded(root.relaxation()::share, seed, workers);
  }

  private void cover(long work, long seed, Workers workers) {
    tightenRoot(work, seed, workers);
    BitSet hint = Cuts.of(arcs, tangle.order());
    long setup = SETUP_WORK * (root.relaxation().rows.size() + arcs.count());
    double left = (double) (work - setup);
    while (root.isSettled() && left > 0 && !workers.shouldStop()) {
      CoverProgram.Attempt attempt =
          program.attempt(tangle.cost() - 1, hint, left / WORK_PER_EFFORT, seed, workers);
      left -= attempt.effort() * WORK_PER_EFFORT + (double) setup;
      programBound = Math.max(programBound, attempt.bound());
      tangle.raiseBound(attempt.bound());
      BitSet cover = attempt.cover();
      if (cover == null) {
        return;
      }
      offerRounded(arc -> cover.get(arc) ? 1 : 0, seed, workers);
      program.learnFrom(cover, workers);
      hint = cover;
    }
  }

  private void offerRounded(IntToDoubleFunction share, long seed, Workers workers) {
    if (isOpen() && !workers.shouldStop()) {
      int[] rounded = Rounding.of(arcs, share, tangle.order(), workers);
      int[] descended = new QuickOrder(arcs, workers).descend(rounded, seed);
      tangle.offer(rounded);
      tangle.offer(Crossover.of(arcs, tangle.order(), descended));
    }
  }

  private int[] search(int[] start, long floor, long work, long seed, Workers workers) {
    Search search =
        Search.start(arcs, start, work, SEARCH_STAGES[rounds % SEARCH_STAGES.length], seed);
    long slices = Math.max(MIN_SEARCH_SLICES, work / SEARCH_SLICE);
    for (long slice = 1;
        slice <= slices && search.cost() > floor && !workers.shouldStop();
        slice++) {
      search.advance(work / slices + 1, (double) slice / (double) slices, workers);
    }
    return search.order();
  }
}
