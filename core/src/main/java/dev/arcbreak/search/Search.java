package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;

/**
 * One run at improving a component's order, driven in slices. Its answer follows from its seed and
 * the calls that it gets, never from the clock or the number of threads.
 */
public interface Search {
  /**
   * Starts annealing a strong component without loops, parallel or opposite arcs.
   *
   * @param expectedWork about how much work the run will get in all
   * @param stage how much of the cooling to skip: 0 melts the order whole, and 1 only repairs it
   */
  static Search start(Arcs component, int[] order, long expectedWork, double stage, long seed) {
    Schedule schedule = Schedule.suiting(component, order);
    double arcs = component.count();
    if ((double) expectedWork
        <= Math.min(Tuning.BRIEF_WORK_PER_ARC * arcs, Tuning.MOST_FREE_SEARCH)) {
      // Windows would not repay cutting them out, and two chains would each have too little.
      return new ReheatSearch(
          component, order, schedule, Math.max(stage, Tuning.BRIEF_STAGE), 0, seed);
    }
    double anneals = (double) expectedWork / fullAnneal(component);
    if (anneals >= 2 || arcs < 2 * Tuning.LEAST_WINDOW_ARCS) {
      return new ReheatSearch(component, order, schedule, stage, anneals, seed);
    }
    return new WindowSearch(Neighbours.of(component), order, schedule, stage, expectedWork, seed);
  }

  /** The work beyond which one anneal gains less than a further one would. */
  static double fullAnneal(Arcs component) {
    double arcs = component.count();
    return arcs
        * Math.max(Tuning.LEAST_ANNEAL_WORK_PER_ARC, Tuning.ANNEAL_WORK_PER_SQUARED_ARC * arcs);
  }

  /**
   * Does about this much more work, and returns how much it did.
   *
   * @param progress the share of the run's budget that is spent, from 0 to 1
   */
  long advance(long work, double progress, Workers workers);

  /** The cost of the best order so far. */
  long cost();

  int[] order();
}
