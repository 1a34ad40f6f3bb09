package dev.arcbreak.engine;

import dev.arcbreak.tuning.Work;

/**
 * What a solve may spend, in units of {@link Work}: an effort, the time up to a deadline, or
 * whichever of the two runs out first. An effort alone never reads the clock.
 */
public final class Budget {
  /** So much work that it lasts for decades, and sums of a few such still fit a long. */
  private static final long ENDLESS = 1L << 60;

  /** More threads than this are seldom all busy. */
  private static final int USEFUL_THREADS = 8;

  private final double effort;
  private final long deadline;

  /** 0 if there is no deadline. */
  private final double workPerNanosecond;

  private long workLeft;

  private Budget(double effort, long deadline, double workPerNanosecond) {
    this.effort = effort;
    this.deadline = deadline;
    this.workPerNanosecond = workPerNanosecond;
  }

  /** A multiple of the default work, which grows with the kernel. It may be infinite. */
  public static Budget ofEffort(double effort) {
    return new Budget(effort, 0, 0);
  }

  /** The same effort, but no more than fits before a reading of {@link System#nanoTime}. */
  public Budget until(long deadline, int threads) {
    return new Budget(effort, deadline, Work.PER_NANOSECOND * Math.min(threads, USEFUL_THREADS));
  }

  /** Starts the count. */
  void open(long defaultWork) {
    workLeft = (long) Math.min(effort * (double) Math.max(1, defaultWork), (double) ENDLESS);
  }

  long remaining() {
    if (workPerNanosecond == 0) {
      return workLeft;
    }
    return Math.min(workLeft, (long) ((double) (deadline - System.nanoTime()) * workPerNanosecond));
  }

  void charge(long work) {
    workLeft -= work;
  }

  /** Tells whether time alone sets the budget. */
  boolean isTimeOnly() {
    return Double.isInfinite(effort);
  }
}
