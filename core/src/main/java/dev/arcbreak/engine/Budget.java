package dev.arcbreak.engine;

/**
 * What a solve may spend, in units of work: about a nanosecond of one core each. A work budget
 * counts the units and never reads the clock; a time budget converts them to time.
 */
public abstract sealed class Budget {
  /** So much work that it lasts for decades, and sums of a few such still fit a long. */
  private static final long ENDLESS = 1L << 60;

  private Budget() {}

  /** A multiple of the default work, which grows with the kernel. */
  public static Budget ofEffort(double effort) {
    return new Work(effort);
  }

  /** The time up to a reading of {@link System#nanoTime}. */
  public static Budget until(long deadline, int threads) {
    return new Time(deadline, threads);
  }

  /** Starts the count. */
  abstract void open(long defaultWork);

  abstract long remaining();

  abstract void charge(long work);

  /** Counts in units of work, as the budget sees them. */
  private static final class Work extends Budget {
    private final double effort;
    private long remaining;

    Work(double effort) {
      this.effort = effort;
    }

    @Override
    void open(long defaultWork) {
      remaining = (long) Math.min(effort * (double) defaultWork, (double) ENDLESS);
    }

    @Override
    long remaining() {
      return remaining;
    }

    @Override
    void charge(long work) {
      remaining -= work;
    }
  }

  private static final class Time extends Budget {
    private static final double WORK_PER_NANOSECOND_AND_THREAD = 0.8;

    /** More threads than this are seldom all busy. */
    private static final int USEFUL_THREADS = 8;

    private final long deadline;
    private final double workPerNanosecond;

    Time(long deadline, int threads) {
      this.deadline = deadline;
      workPerNanosecond = WORK_PER_NANOSECOND_AND_THREAD * Math.min(threads, USEFUL_THREADS);
    }

    @Override
    void open(long defaultWork) {}

    @Override
    long remaining() {
      return (long) ((double) (deadline - System.nanoTime()) * workPerNanosecond);
    }

    @Override
    void charge(long work) {}
  }
}
