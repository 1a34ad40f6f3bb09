package dev.arcbreak.classic;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;

/**
 * Removes arcs along vertex orderings until no cycle is left, then restores what it can:
 * Pustoslemšek, Črne and Rihter, <i>Improvement and Evaluation of a Heuristic Method for the
 * Minimal Feedback Arc Set Problem</i>.
 *
 * <p>It promises no ratio. Each ordering takes O(m²) time at worst, and they run in parallel. It
 * refuses unequal weights and kept arcs. Immutable: each setting returns a new one.
 */
public final class SmartAe implements Algorithm {
  /** The orderings of §2.2, by the degrees inside each part. Ties go by ascending vertex id. */
  public enum Ordering {
    /** By ascending in-degree. */
    IN_ASC,
    /** By descending in-degree. */
    IN_DESC,
    /** By ascending out-degree. */
    OUT_ASC,
    /** By descending out-degree. */
    OUT_DESC,
    /** By the greater degree less the smaller, ascending. */
    DIFF_ASC,
    /** By the greater degree less the smaller, descending. */
    DIFF_DESC,
    /** By the greater degree over the smaller, ascending. */
    RATIO_ASC,
    /** By the greater degree over the smaller, descending. */
    RATIO_DESC,
    /** Shuffled by the seed. */
    RANDOM
  }

  /** Which arcs are removed along an ordering (§2.3). */
  public enum Removal {
    /** Those to later vertices, beginning at the first vertex. */
    FORWARD,
    /** Those to earlier vertices, beginning at the last vertex. */
    BACKWARD,
    /** Each of the two in turn; the smaller result counts. */
    BOTH
  }

  /** Which of an ordering's sets of removed arcs go through the restoring step, Algorithm 1. */
  public enum Restoring {
    /** Neither. */
    NONE,
    /** The smaller, as in the method of Cavallaro, Cutello and Pavone that the paper improves. */
    SMALLER,
    /** Each of them. */
    BOTH
  }

  static final SmartAe DEFAULT =
      new SmartAe(true, true, List.of(Ordering.values()), Removal.BOTH, true, Restoring.BOTH);

  final boolean reduce;
  final boolean splitBlocks;
  final List<Ordering> orderings;
  final Removal removal;
  final boolean skipCrossing;
  final Restoring restoring;

  private SmartAe(
      boolean reduce,
      boolean splitBlocks,
      List<Ordering> orderings,
      Removal removal,
      boolean skipCrossing,
      Restoring restoring) {
    this.reduce = reduce;
    this.splitBlocks = splitBlocks;
    this.orderings = orderings;
    this.removal = Objects.requireNonNull(removal);
    this.skipCrossing = skipCrossing;
    this.restoring = Objects.requireNonNull(restoring);
  }

  /** Sets whether the four reduction rules of §2.1 run first, as they do at first. */
  public SmartAe reduce(boolean reduce) {
    return new SmartAe(reduce, splitBlocks, orderings, removal, skipCrossing, restoring);
  }

  /** Sets whether strong components are split into biconnected parts, as they are at first. */
  public SmartAe splitBlocks(boolean splitBlocks) {
    return new SmartAe(reduce, splitBlocks, orderings, removal, skipCrossing, restoring);
  }

  /**
   * Sets the orderings to try on each part, at first all nine.
   *
   * @throws IllegalArgumentException if there is none
   */
  public SmartAe orderings(Collection<Ordering> orderings) {
    require(!orderings.isEmpty(), "smartae needs at least one ordering");
    List<Ordering> distinct = List.copyOf(EnumSet.copyOf(orderings));
    return new SmartAe(reduce, splitBlocks, distinct, removal, skipCrossing, restoring);
  }

  /** Sets the direction of removal, at first {@link Removal#BOTH}. */
  public SmartAe removal(Removal removal) {
    return new SmartAe(reduce, splitBlocks, orderings, removal, skipCrossing, restoring);
  }

  /**
   * Sets whether removal skips the arcs that lead between strong components, as it does at first.
   */
  public SmartAe skipCrossing(boolean skipCrossing) {
    return new SmartAe(reduce, splitBlocks, orderings, removal, skipCrossing, restoring);
  }

  /** Sets where the restoring step runs, at first {@link Restoring#BOTH}. */
  public SmartAe restoring(Restoring restoring) {
    return new SmartAe(reduce, splitBlocks, orderings, removal, skipCrossing, restoring);
  }

  @Override
  public String name() {
    return "smartae";
  }

  @Override
  public int[] order(Digraph graph, Run run) {
    return SmartAeRun.order(Inputs.unweighted(Inputs.weighted(graph, name()), name()), this, run);
  }
}
