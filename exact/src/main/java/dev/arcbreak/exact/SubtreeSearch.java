package dev.arcbreak.exact;

import dev.arcbreak.engine.Tangle;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.Rounding;
import java.util.ArrayList;
import java.util.List;

/** A stretch of depth-first branching on arcs, which shares nothing with other threads. */
final class SubtreeSearch {
  /** Passes in one step of tightening; the first few steps each end in a search for cycles. */
  private static final int PASSES = 10;

  private static final int CYCLE_SEARCHES = 2;
  private static final int MAX_STEPS = 30;
  private static final int STEPS_PER_CYCLE_SEARCH = 4;

  /** How many arcs are tried before one is branched on, and with how many passes each. */
  private static final int CANDIDATES = 14;

  private static final int PROBE_PASSES = 6;

  /** A longer cycle would add too little to be worth a row. */
  private static final double UNCOVERED_LENGTH = 0.97;

  private static final double LEAST_GAIN = 1e-3;

  /** The branches that are still to explore, the best order known here, and what was learnt. */
  record Outcome(List<Branch> open, int[] order, BranchingGains gains, long work) {}

  private final List<Branch> open = new ArrayList<>();
  private final Arcs arcs;
  private final Workers workers;
  private final BranchingGains gains;

  /** A copy of its own, with the best order that this subtree knows. */
  private final Tangle tangle;

  private long work;

  SubtreeSearch(Branch first, Tangle shared, BranchingGains gains, Workers workers) {
    tangle = shared.copy();
    arcs = tangle.arcs();
    this.gains = gains;
    this.workers = workers;

    open.add(first);
  }

  /** Explores at least one branch. */
  Outcome run(long allowedWork, long seed) {
    Relaxation last;
    do {
      Branch branch = open.remove(open.size() - 1);
      last = branch.relaxation();
      if (branch.bound() < tangle.cost()) {
        explore(branch);
      }
    } while (!open.isEmpty() && work < allowedWork && !workers.shouldStop());
    tangle.offer(
        new QuickOrder(arcs, workers)
            .descend(Rounding.of(arcs, last::share, tangle.order(), workers), seed));
    return new Outcome(open, tangle.order(), gains, work);
  }

  private void explore(Branch branch) {
    Relaxation relaxation = branch.relaxation().under(branch.relaxation().state);
    UncoveredCycles uncovered = new UncoveredCycles(arcs, relaxation.state, tangle.order());
    ProvedBound proved = tighten(relaxation, uncovered);
    work += relaxation.work() + uncovered.work() + arcs.count();
    long bound = Math.max(branch.bound(), proved.bound());
    if (bound < tangle.cost()) {
      split(
          relaxation.under(proved.decisionsWithin(tangle.cost() - 1)),
          relaxation.estimate(),
          bound);
    }
  }

  /** Goes on for longer where the estimate promises that the branch can be dropped. */
  private ProvedBound tighten(Relaxation relaxation, UncoveredCycles uncovered) {
    for (int step = 0; step < MAX_STEPS && !relaxation.isContradictory(); step++) {
      relaxation.improve(PASSES);
      boolean promising = relaxation.estimate() > (double) (tangle.cost() - 1);
      ProvedBound proved = promising ? new ProvedBound(relaxation) : null;
      if (proved != null && proved.bound() >= tangle.cost()) {
        return proved;
      } else if (!promising && step >= CYCLE_SEARCHES) {
        break;
      } else if (!promising || (step + 1) % STEPS_PER_CYCLE_SEARCH == 0) {
        uncovered.find(relaxation::share, UNCOVERED_LENGTH, row -> relaxation.add(row, 0), workers);
      }
    }
    return new ProvedBound(relaxation);
  }

  /** Tries both decisions on several arcs, and branches on the one that lifts both sides most. */
  private void split(Relaxation relaxation, double base, long bound) {
    int[] candidates = gains.mostPromising(CANDIDATES, relaxation);
    if (candidates.length == 0 || relaxation.isNearlyWhole()) {
      // With every arc decided, this finds the branch's only cut, if it has one.
      tangle.offer(Rounding.of(arcs, relaxation::share, tangle.order(), Workers.single()));
    }
    double bestScore = 0;
    List<Branch> best = List.of();
    for (int arc : candidates) {
      Branch kept = probe(relaxation, arc, Relaxation.KEPT, bound);
      Branch cut = probe(relaxation, arc, Relaxation.CUT, bound);
      double keptGain = Math.max(LEAST_GAIN, kept.estimate() - base);
      double cutGain = Math.max(LEAST_GAIN, cut.estimate() - base);
      gains.record(arc, relaxation.share(arc), keptGain, cutGain);
      if (best.isEmpty() || keptGain * cutGain > bestScore) {
        bestScore = keptGain * cutGain;
        best = keptGain < cutGain ? List.of(cut, kept) : List.of(kept, cut);
      }
    }
    open.addAll(best);
  }

  private Branch probe(Relaxation parent, int arc, byte decision, long bound) {
    Relaxation child = parent.trial(arc, decision);
    child.improve(PROBE_PASSES);
    work += child.work();
    return new Branch(child, bound, child.estimate());
  }
}
