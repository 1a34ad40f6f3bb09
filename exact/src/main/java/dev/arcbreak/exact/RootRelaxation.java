package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The relaxation of a whole component, tightened by cutting planes until it stops moving. */
final class RootRelaxation {
  private static final int PASSES = 40;
  private static final double UNCOVERED_LENGTH = 0.995;

  /** It has settled once bound and estimate agree to within this share of the gap that is left. */
  private static final double SETTLED_SHARE_OF_GAP = 0.01;

  /** Or of the cost: digits beyond that are the integer program's job. */
  private static final double SETTLED_SHARE_OF_COST = 1e-5;

  private static final int MIN_STEPS = 2;
  private static final int MAX_STEPS = 200;

  private final UncoveredCycles uncovered;
  private final @Nullable UncoveredTriangles triangles;
  private Relaxation relaxation;
  private long bound;
  private double estimate;
  private int steps;
  private boolean settled;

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
    IntList free = new IntList();
    for (int cycle = 0; cycle < packing.count(); cycle++) {
      free.clear();
      for (int arc : packing.arcsOf(cycle)) {
        if (relaxation.state[arc] == Relaxation.FREE) {
          free.add(arc);
        }
      }
      relaxation.add(free, (double) packing.amount(cycle) / (double) denominator);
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

  boolean isSettled() {
    return settled;
  }

  /** Takes at least one step, and more until it settles, proves the cost or has done that work. */
  void tighten(long cost, long work, Workers workers) {
    long done = 0;
    do {
      done += step(cost, workers);
    } while (!settled && bound < cost && done < work && !workers.shouldStop());
  }

  private long step(long cost, Workers workers) {
    long searched = searchWork();
    relaxation = relaxation.under(relaxation.state);
    if (steps > 0 || relaxation.rows.count == 0) {
      int found = triangles == null ? 0 : triangles.extend(relaxation, UNCOVERED_LENGTH, workers);
      if (found < relaxation.arcs.vertexCount()) {
        uncovered.extend(relaxation, UNCOVERED_LENGTH, workers);
      }
    }
    searched = searchWork() - searched;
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
    return relaxation.work() + searched;
  }

  private long searchWork() {
    return uncovered.work() + (triangles == null ? 0 : triangles.work());
  }
}
