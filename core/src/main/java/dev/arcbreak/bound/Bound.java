package dev.arcbreak.bound;

import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Workers;

/**
 * One run at packing cycles into a component, driven in slices. Its packing follows from the calls
 * that it gets, never from the clock or the number of threads.
 */
public interface Bound {
  /**
   * Does about this much more work, and returns how much it did: less if it has come to its end.
   *
   * @param progress the share of the run's budget that is spent, from 0 to 1
   */
  long advance(long work, double progress, Workers workers);

  /** The packing so far, in whole amounts over the run's denominator. It overloads no arc. */
  Cycles cycles();
}
