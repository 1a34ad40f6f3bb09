package dev.arcbreak.dense;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/**
 * Improves one order in steps of one vertex, so that it can pause anywhere however large the
 * component. For one thread at a time; it draws from its own random numbers.
 */
final class Climber {
  /** Noise seldom makes up for a loss of more than this many temperatures. */
  private static final int NOISE_REACH = 6;

  /** One descent in this many scans in full, in case patience hides the moves that matter. */
  private static final int EXHAUSTIVE_ODDS = 8;

  private static final int WORK_BETWEEN_STOP_CHECKS = 200_000;

  private final Margins margins;
  private final int size;
  private final Rng rng;
  private final Crossover crossover;
  private final Arrangement current;
  private final int[] visits;
  private int nextVisit;

  private final long[] noise;
  private long noiseReach;

  /** The order that crossover chose, and how many of its places {@link #current} has taken on. */
  private final int[] target;

  private int placed;
  private int visitsWithoutGain;
  private boolean exhaustive;
  private long costToBeat;

  Climber(Margins margins, Arrangement start, long seed) {
    this.margins = margins;
    size = margins.size();
    rng = new Rng(seed);
    crossover = new Crossover(size, rng);
    current = start.copy();
    visits = Orders.identity(size);
    noise = new long[2 * size];
    target = new int[size];
    placed = size;
    costToBeat = start.cost() + 1;
  }

  Arrangement current() {
    return current;
  }

  /** Tells whether the descent has ended in a local optimum. */
  boolean isSettled() {
    return visitsWithoutGain >= size;
  }

  /** Anneals from one share of the cooling to another, and returns the work done. */
  long anneal(Cooling cooling, double fromShare, double toShare, long quota, Workers workers) {
    long work = 0;
    long nextCheck = WORK_BETWEEN_STOP_CHECKS;
    while (work < quota) {
      if (nextVisit == 0) {
        double share = fromShare + (toShare - fromShare) * (double) work / (double) quota;
        double temperature = cooling.temperature(share);
        cooling.fill(noise, temperature, rng);
        noiseReach = (long) (NOISE_REACH * temperature);
        work += noise.length + 100;
      }
      int vertex = takeVisit();
      work +=
          current.shake(vertex, margins.patience()[vertex] + noiseReach, noise, rng.nextInt(size));
      if (work >= nextCheck) {
        nextCheck += WORK_BETWEEN_STOP_CHECKS;
        if (workers.shouldStop()) {
          break;
        }
      }
    }
    return work;
  }

  /**
   * Begins a descent from a mix of two orders, and returns the work done. A result below {@code
   * costToBeat} will be checked by full scans.
   */
  long conceive(Arrangement mother, Arrangement father, long costToBeat) {
    this.costToBeat = costToBeat;
    current.copyFrom(mother);
    crossover.mix(mother, father, target);
    rng.shuffle(visits);
    placed = 0;
    visitsWithoutGain = 0;
    exhaustive = rng.nextInt(EXHAUSTIVE_ODDS) == 0;
    return 12L * size;
  }

  /** Goes on downhill until settled or out of quota, and returns the work done. */
  long descend(long quota, Workers workers) {
    long work = 0;
    while (work < quota && !isSettled() && !workers.shouldStop()) {
      long stint = Math.min(quota - work, WORK_BETWEEN_STOP_CHECKS);
      work += placed < size ? approachTarget(stint) : improve(stint);
    }
    return work;
  }

  /** Reaching the target by moves keeps the cost exact for less than a recount would take. */
  private long approachTarget(long quota) {
    long work = 0;
    for (; placed < size && work < quota; placed++) {
      work += current.pullForward(target[placed], placed);
    }
    return work;
  }

  private long improve(long quota) {
    long work = 0;
    while (work < quota && !isSettled()) {
      int vertex = takeVisit();
      long before = current.cost();
      work +=
          current.improve(vertex, exhaustive ? Arrangement.EXHAUSTIVE : margins.patience()[vertex]);
      visitsWithoutGain = current.cost() < before ? 0 : visitsWithoutGain + 1;
    }
    if (isSettled() && !exhaustive && current.cost() < costToBeat) {
      exhaustive = true;
      visitsWithoutGain = 0;
    }
    return work;
  }

  private int takeVisit() {
    int vertex = visits[nextVisit];
    nextVisit = nextVisit + 1 == size ? 0 : nextVisit + 1;
    return vertex;
  }
}
