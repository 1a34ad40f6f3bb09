package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is left of a graph after the reductions: strong components without loops, parallel or
 * opposite arcs, all weights positive. The graph's optimum is theirs plus {@link #forcedWeight()}.
 */
public final class Kernel {
  /** A round costs a pass over the graph, so it must remove this share of the arcs to earn more. */
  private static final double WORTHWHILE_SHARE = 0.01;

  /** Rounds that remove less still go on until they have passed over this many arcs. */
  private static final long PATIENCE = 1_000_000;

  private static final long WORK_PER_ARC = 4;

  private final List<Step> steps = new ArrayList<>();
  private final List<Step.CycleLift> cycleLifts = new ArrayList<>();
  private final List<Arcs> components = new ArrayList<>();
  private final boolean liftsCycles;
  private long forcedWeight;
  private int[] borders = {0};

  private Kernel(boolean liftsCycles) {
    this.liftsCycles = liftsCycles;
  }

  /**
   * Reduces in near-linear time.
   *
   * @param liftsCycles whether to hold on to the graphs between the steps, for {@link #liftCycles}
   * @param workers whose stop signal ends the work after the round in hand
   */
  public static Kernel of(Arcs graph, boolean liftsCycles, Workers workers) {
    Workers team = workers.forWork(WORK_PER_ARC * graph.count());
    Kernel kernel = new Kernel(liftsCycles);
    Arcs arcs = kernel.record(Merge.apply(graph, team));
    long patience = PATIENCE;
    while (true) {
      arcs = kernel.record(Split.apply(arcs, team));
      int before = arcs.count();
      if (before == 0 || patience < 0 || workers.shouldStop()) {
        break;
      }
      // Merging afterwards removes about as many arcs again as there were joins.
      int tooFew = before > PATIENCE ? (int) (before * WORTHWHILE_SHARE / 2) : 0;
      arcs = kernel.record(Contract.apply(arcs, tooFew, team));
      if (arcs.count() == before) {
        break;
      }
      arcs = kernel.record(Merge.apply(arcs, team));
      if (before - arcs.count() < before * WORTHWHILE_SHARE) {
        patience -= before;
      }
    }
    kernel.separate(arcs);
    return kernel;
  }

  /** One round only, for a graph that has no loops, parallel or opposite arcs to begin with. */
  public static Kernel rough(Arcs graph) {
    Kernel kernel = new Kernel(false);
    Arcs arcs = kernel.record(Split.apply(graph, Workers.single()));
    arcs = kernel.record(Contract.apply(arcs, 0, Workers.single()));
    arcs = kernel.record(Merge.apply(arcs, Workers.single()));
    arcs = kernel.record(Split.apply(arcs, Workers.single()));
    kernel.separate(arcs);
    return kernel;
  }

  private Arcs record(Step.Outcome outcome) {
    steps.add(outcome.step());
    if (liftsCycles) {
      cycleLifts.add(outcome.cycleLift());
    }
    if (outcome.step() instanceof Split split) {
      borders = split.borders();
    }
    forcedWeight += outcome.forcedWeight();
    return outcome.smaller();
  }

  private void separate(Arcs arcs) {
    if (borders.length == 2) {
      components.add(arcs);
      return;
    }
    int end = 0;
    for (int component = 0; component + 1 < borders.length; component++) {
      int first = end;
      while (end < arcs.count() && arcs.from()[end] < borders[component + 1]) {
        end++;
      }
      Arcs own = arcs.slice(first, end);
      for (int arc = 0; arc < own.count(); arc++) {
        own.from()[arc] -= borders[component];
        own.to()[arc] -= borders[component];
      }
      components.add(own.onVertices(borders[component + 1] - borders[component]));
    }
  }

  /** The weight that every order of the graph loses beyond what the components lose. */
  public long forcedWeight() {
    return forcedWeight;
  }

  public List<Arcs> components() {
    return components;
  }

  /** Joins an order of each component into one of the graph. */
  public int[] lift(List<int[]> orders) {
    int[] order = new int[borders[components.size()]];
    for (int component = 0; component < components.size(); component++) {
      int place = borders[component];
      for (int v : orders.get(component)) {
        order[place++] = borders[component] + v;
      }
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      order = steps.get(i).lift(order);
    }
    return order;
  }

  /** An order of each component; lifted, they cost no more than this order of the graph. */
  public List<int[]> project(int[] graphOrder) {
    int[] order = graphOrder;
    for (Step step : steps) {
      order = step.project(order);
    }
    int[] componentOf = new int[order.length];
    List<int[]> orders = new ArrayList<>();
    for (int component = 0; component < components.size(); component++) {
      Arrays.fill(componentOf, borders[component], borders[component + 1], component);
      orders.add(new int[components.get(component).vertexCount()]);
    }
    int[] filled = new int[components.size()];
    for (int v : order) {
      orders.get(componentOf[v])[filled[componentOf[v]]++] = v - borders[componentOf[v]];
    }
    return orders;
  }

  /**
   * Joins a packing of each component into one of the graph, worth the forced weight more. Cycles
   * are left out once the result holds about {@code sizeLimit} arcs.
   */
  public Cycles liftCycles(List<Cycles> packings, long denominator, int sizeLimit) {
    Cycles cycles = new Cycles();
    int firstArc = 0;
    for (int component = 0; component < components.size(); component++) {
      int[] ids = new int[components.get(component).count()];
      for (int arc = 0; arc < ids.length; arc++) {
        ids[arc] = firstArc++;
      }
      cycles.addAll(packings.get(component), ids);
    }
    for (int i = cycleLifts.size() - 1; i >= 0; i--) {
      cycles = cycleLifts.get(i).lift(cycles, denominator, sizeLimit);
    }
    return cycles;
  }
}
