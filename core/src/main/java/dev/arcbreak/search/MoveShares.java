package dev.arcbreak.search;

import dev.arcbreak.tuning.Tuning;

/**
 * Shares the work between sweeps and drags by what each has lately gained for a unit of it. Both
 * are counted, so the shares are the same in every run.
 */
final class MoveShares {
  /** What is left of a measurement one step later. */
  private static final double MEMORY = 0.9;

  private double sweepGain;
  private double sweepWork;
  private double dragGain;
  private double dragWork;

  MoveShares copy() {
    MoveShares copy = new MoveShares();
    copy.noteSweep(sweepGain, sweepWork);
    copy.noteDrags(dragGain, dragWork);
    return copy;
  }

  void noteSweep(double gain, double work) {
    sweepGain = MEMORY * sweepGain + gain;
    sweepWork = MEMORY * sweepWork + work;
  }

  void noteDrags(double gain, double work) {
    dragGain = MEMORY * dragGain + gain;
    dragWork = MEMORY * dragWork + work;
  }

  /** The work that drags get for each unit of a sweep's. */
  double dragRatio() {
    if (sweepGain == 0 || dragWork == 0) {
      return Math.max(Tuning.LEAST_DRAG_RATIO, Tuning.DRAG_WORTH);
    }
    double merit = (dragGain / dragWork) / (sweepGain / sweepWork);
    return Math.max(Tuning.LEAST_DRAG_RATIO, Tuning.DRAG_WORTH * merit);
  }
}
