package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation of a whole component, tightened by cutting planes until it stops moving: first by
 * cycles alone, and then also by {@link OddRings}.
 */
final class RootRelaxation {
  private static final int PASSES = 40;
  private static final double UNCOVERED_LENGTH = 0.995;
  private static final double TIGHT_LENGTH = 1.05;
  private static final double NEARLY_WHOLE = 0.9;

  /** It has settled once bound and estimate agree to within this share of the gap that is left. */
  private static final double SETTLED_SHARE_OF_GAP = 0.01;

  /** Or of the cost: digits beyond that are the integer program's job. */
  private static final double SETTLED_SHARE_OF_COST = 1e-5;

  private static final int MIN_STEPS = 2;
  private static final int MAX_STEPS = 200;

  /** A step looks for rings with the work of so many passes. */
  private static final int RING_PASSES = 60;

  /** Rings gain by fits and starts, so it takes this many quiet steps in a row to give them up. */
  private static final int QUIET_RING_STEPS = 3;

  private final UncoveredCycles uncovered;
  private final @Nullable UncoveredTriangles triangles;
  private Relaxation relaxation;
  private long bound;
  private double estimate;
  private int steps;
  private boolean settled;
  private int quietRingSteps;

  RootRelaxation(Arcs arcs, IntPredicate kept, int[] order) {
    byte[] state = new byte[arcs.count()];
    for (int arc = 0; arc < state.length; arc++) {
      state[arc] = kept.test(arc) ? Relaxation.KEPT : Relaxation.FREE;
    }
    relaxation = new Relaxation(arcs, state);
    uncovered = new UncoveredCycles(arcs, state, order);
    triangles = UncoveredTriangles.suit(arcs) ? new UncoveredTriangles(arcs) : null;
  }

  /** Begins from a packing that was found elsewhere. */
  void adopt(Cycles packing, long denominator) {
    for (int cycle = 0; cycle < packing.count(); cycle++) {
      relaxation.addCycle(
          packing.arcsOf(cycle), (double) packing.amount(cycle) / (double) denominator);
    }
  }

  Relaxation relaxation() {
    return relaxation;
  }

  UncoveredCycles uncovered() {
    return uncovered;
  }

  long bound() {
    return bound;
  }

  /** Tells whether more cycles would add little. */
  boolean isSettled() {
    return settled;
  }

  /** Tells whether more rings would add little too. */
  boolean isExhausted() {
    return quietRingSteps >= QUIET_RING_STEPS;
  }

  /**
   * Takes at least one step, and more until it proves the cost or has done that work. It also stops
   * when it settles, and when it is exhausted.
   */
  void tighten(long cost, long work, Workers workers) {
    boolean settledBefore = settled;
    long done = 0;
    do {
      done += step(cost, workers);
    } while (settled == settledBefore
        && !isExhausted()
        && bound < cost
        && done < work
        && !workers.shouldStop());
  }

  private long step(long cost, Workers workers) {
    long searched = searchWork();
    relaxation = relaxation.under(relaxation.state);
    if (steps > 0 || relaxation.rows.count == 0) {
      addCycles(Double.MAX_VALUE, UNCOVERED_LENGTH, workers);
    }
    boolean seeksRings = settled && !isExhausted();
    if (seeksRings) {
      // Rings are made of cycles that are only just met, by several arcs together.
      addCycles(NEARLY_WHOLE, TIGHT_LENGTH, workers);
    }
    searched = searchWork() - searched;
    if (seeksRings) {
      OddRings rings = new OddRings(relaxation);
      rings.extend((long) RING_PASSES * relaxation.rows.size(), new Rng(steps), workers);
      searched += rings.work();
    }
    // Passes are cheap beside a search of a large graph, and each makes the next search count more.
    for (int pass = 0; pass < PASSES * MAX_STEPS && !workers.shouldStop(); pass++) {
      if (pass >= PASSES && relaxation.work() >= searched) {
        break;
      }
      relaxation.improve(1);
    }
    ProvedBound proved = new ProvedBound(relaxation);
    bound = Math.max(bound, proved.bound());
    double before = estimate;
    estimate = relaxation.estimate();
    double unrest = Math.abs(estimate - before) + Math.abs(estimate - proved.value());
    double gap = (double) cost - estimate;
    double tolerance = SETTLED_SHARE_OF_GAP * gap + SETTLED_SHARE_OF_COST * (double) cost;
    steps++;
    settled |= steps >= MAX_STEPS || (steps >= MIN_STEPS && unrest <= tolerance);
    if (seeksRings) {
      quietRingSteps = unrest <= tolerance || steps >= 2 * MAX_STEPS ? quietRingSteps + 1 : 0;
    }
    return relaxation.work() + searched;
  }

  /** Adds cycles that are shorter than the limit, and have no arc of a larger share than this. */
  private void addCycles(double largestShare, double limit, Workers workers) {
    double[] length = new double[relaxation.arcs.count()];
    Arrays.setAll(
        length, arc -> relaxation.share(arc) > largestShare ? limit : relaxation.share(arc));
    int found = triangles == null ? 0 : triangles.extend(relaxation, length, limit, workers);
    if (found < relaxation.arcs.vertexCount()) {
      uncovered.find(arc -> length[arc], limit, cycle -> relaxation.add(cycle, 0), workers);
    }
  }

  private long searchWork() {
    return uncovered.work() + (triangles == null ? 0 : triangles.work());
  }
}
