package dev.arcbreak.search;

import dev.arcbreak.dense.DenseSearch;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;

/**
 * One run at improving a component's order, driven in slices. Its answer follows from its seed and
 * the calls that it gets, never from the clock or the number of threads.
 */
public interface Search {
  /**
   * Starts a run on a strong component without loops, parallel or opposite arcs.
   *
   * @param expectedWork about how much work the run will get in all
   * @param stage how much of the cooling to skip: 0 melts the order whole, and 1 only repairs it
   */
  static Search start(Arcs component, int[] order, long expectedWork, double stage, long seed) {
    if (DenseSearch.suits(component)) {
      return new MatrixSearch(new DenseSearch(component, order, seed));
    }
    Schedule schedule = Schedule.suiting(component, order);
    if (!isOneLongAnneal(component)) {
      return new RestartSearch(component, order, schedule, stage, expectedWork, seed);
    }
    return new WindowSearch(component, order, schedule, stage, expectedWork, seed);
  }

  /** Tells whether a run on this component follows a single order from start to end. */
  static boolean isOneLongAnneal(Arcs component) {
    return component.count() > RestartSearch.MAX_ARCS && !DenseSearch.suits(component);
  }

  /**
   * Does about this much more work, a unit being roughly a nanosecond of one core.
   *
   * @param progress the share of the run's budget that is spent, from 0 to 1
   */
  void advance(long work, double progress, Workers workers);

  /** The cost of the best order so far. */
  long cost();

  int[] order();
}
