package dev.arcbreak.engine;

import dev.arcbreak.graph.Workers;

/** A search or a bound at work on one tangle, to which it hands what it finds. */
abstract class Job {
  private static final int LEAST_SLICES = 24;
  private static final long LONGEST_SLICE = 40_000_000;

  /** A method works in whole rounds, so it may be ahead of what it was given. */
  private long credit;

  /** The work of one slice of a run: little enough to cool evenly and to report often. */
  static long sliceOf(long work) {
    return Math.max(1, Math.min(LONGEST_SLICE, work / LEAST_SLICES));
  }

  /** Does about this much work, and returns how much it did. */
  abstract long work(long work, double progress, Workers workers);

  /** Hands the result to the tangle. */
  abstract void finish(Workers workers);

  /** Tells whether more work would be wasted. */
  abstract boolean isDone();

  final void advance(long slice, double progress, Workers workers) {
    credit += slice;
    if (credit > 0) {
      credit -= work(credit, progress, workers);
    }
  }

  /** Runs the job to its end without a look at the budget. Returns the work that it used. */
  final long runAlone(long work, Workers workers) {
    long slice = sliceOf(work);
    long given = 0;
    while (given < work && !isDone() && !workers.shouldStop()) {
      given += slice;
      advance(slice, Math.min(1, (double) given / (double) work), workers);
    }
    finish(workers);
    return given;
  }
}
