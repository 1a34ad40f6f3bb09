package dev.arcbreak.tuning;

/**
 * What the steps of the default method cost, in units of work: one or two nanoseconds of a core.
 * Work is counted and not timed, so that an effort gives one answer on every machine. Only the
 * ratios matter; they were measured with a profiler.
 */
public final class Work {
  /** Looking at one vertex of a sweep, a scan or a reshuffle, its arcs aside. */
  public static final int VERTEX = 15;

  /** Following one arc in a search that branches on what it finds. */
  public static final int ARC = 2;

  /** Sorting one neighbour into place, to price the gaps between them. */
  public static final int SORTED_ARC = 6;

  /** Taking one arc through a round of the reductions. */
  public static final int REDUCED_ARC = 60;

  /** How much work a thread does in a nanosecond at best; it only plans a time budget. */
  public static final double PER_NANOSECOND = 0.8;

  private Work() {}
}
