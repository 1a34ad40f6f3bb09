package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Runs;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Kernel;
import dev.arcbreak.tuning.Tuning;
import dev.arcbreak.tuning.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass that orders a component by way of ever coarser graphs. Moves of a few vertices settle
 * each neighbourhood on its own and leave walls between them; on a coarse graph the same moves
 * shift whole regions. It recurses only as often as the vertices can shrink by a tenth.
 */
final class Levels {
  private static final double LEAST_SHRINKING = 0.9;
  private static final int COARSENING_WORK_PER_ARC = 2 * Work.REDUCED_ARC;

  private final Rng rng;
  private final Workers workers;
  private long work;

  Levels(long seed, Workers workers) {
    rng = new Rng(seed);
    this.workers = workers;
  }

  long work() {
    return work;
  }

  int[] order(Arcs component) {
    return order(component, component.count(), component.count() / Tuning.FIRST_FORK);
  }

  /**
   * Orders one level.
   *
   * @param annealed the most arcs of a level that is annealed. One that has nearly as many as the
   *     next finer is not, so that the work shrinks from level to level
   * @param forked the most arcs of a level that is solved twice
   */
  private int[] order(Arcs arcs, double annealed, double forked) {
    int n = arcs.vertexCount();
    if (n <= SubsetSolver.INSTANT_VERTICES) {
      return SubsetSolver.bestOrder(arcs);
    } else if (workers.shouldStop()) {
      return Orders.identity(n);
    } else if (arcs.count() <= forked && n > Tuning.COARSEST_VERTICES) {
      int[] first = order(arcs, annealed, arcs.count() / Tuning.NEXT_FORK);
      work += Crossover.work(arcs);
      return Crossover.of(arcs, first, order(arcs, annealed, arcs.count() / Tuning.NEXT_FORK));
    }
    long seed = rng.nextLong();
    Runs pairs = n <= Tuning.COARSEST_VERTICES ? null : Matching.of(arcs, seed, workers);
    if (pairs == null || pairs.count() > LEAST_SHRINKING * n) {
      return anneal(arcs, Orders.identity(n), 0, 2 * Tuning.LEVEL_STEPS);
    }
    boolean anneals = arcs.count() <= annealed;
    double next = anneals ? Tuning.ANNEALED_SHRINKING * arcs.count() : annealed;
    Kernel kernel = Kernel.of(arcs.renumbered(pairs.count(), pairs.numbers()), false, workers);
    work += (long) COARSENING_WORK_PER_ARC * arcs.count();
    List<int[]> orders = new ArrayList<>();
    for (Arcs component : kernel.components()) {
      orders.add(order(component, next, forked));
    }
    int[] order = pairs.expand(kernel.lift(orders));
    return anneals ? anneal(arcs, order, Tuning.LEVEL_STAGE, Tuning.LEVEL_STEPS) : order;
  }

  /** Cools from a stage of the schedule to its end. */
  int[] anneal(Arcs arcs, int[] order, double stage, int steps) {
    if (workers.shouldStop()) {
      return order;
    }
    Schedule schedule = Schedule.suiting(arcs, order);
    Annealer annealer = new Annealer(Neighbours.of(arcs), order, new MoveShares(), rng);
    for (int step = 1; step <= steps && !workers.shouldStop(); step++) {
      annealer.step(schedule.at(stage + (1 - stage) * step / steps), Long.MAX_VALUE, workers);
    }
    int[] annealed = annealer.order();
    work += annealer.work();
    return annealed;
  }
}
