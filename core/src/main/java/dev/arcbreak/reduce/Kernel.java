package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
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

  /** The graph before each step and after the last, if cycles are to be lifted. */
  private final List<Arcs> graphs = new ArrayList<>();

  private final List<Arcs> components = new ArrayList<>();
  private final boolean liftsCycles;
  private Arcs arcs;
  private long forcedWeight;
  private Split lastSplit = new Split(new int[0], new int[0], new int[1]);

  private Kernel(Arcs graph, boolean liftsCycles) {
    arcs = graph;
    graphs.add(graph);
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
    Kernel kernel = new Kernel(graph, liftsCycles);
    kernel.record(Merge.apply(kernel::take, team));
    long patience = PATIENCE;
    while (true) {
      kernel.record(Split.apply(kernel.take(), team));
      int before = kernel.arcs.count();
      // Merging afterwards removes about as many arcs again as there were joins.
      int tooFew = before > PATIENCE ? (int) (before * WORTHWHILE_SHARE / 2) : 0;
      if (before == 0 || patience < 0 || workers.shouldStop() || !kernel.contract(tooFew, team)) {
        return kernel.separated();
      }
      kernel.record(Merge.apply(kernel::take, team));
      if (before - kernel.arcs.count() < before * WORTHWHILE_SHARE) {
        patience -= before;
      }
    }
  }

  /** One round only, for a graph that has no loops, parallel or opposite arcs to begin with. */
  public static Kernel rough(Arcs graph) {
    Kernel kernel = new Kernel(graph, false);
    Workers alone = Workers.single();
    kernel.record(Split.apply(graph, alone));
    if (kernel.contract(0, alone)) {
      kernel.record(Merge.apply(kernel::take, alone));
      kernel.record(Split.apply(kernel.take(), alone));
    }
    return kernel.separated();
  }

  /** Hands the graph over, so that its memory is free once its next user is done with it. */
  private Arcs take() {
    Arcs taken = arcs;
    arcs = Arcs.blank(0, 0, 1);
    return taken;
  }

  private boolean contract(int tooFew, Workers workers) {
    Step.Outcome outcome = Contract.apply(arcs, tooFew, workers);
    if (outcome != null) {
      record(outcome);
    }
    return outcome != null;
  }

  private void record(Step.Outcome outcome) {
    steps.add(outcome.step());
    if (liftsCycles) {
      graphs.add(outcome.smaller());
    }
    if (outcome.step() instanceof Split split) {
      lastSplit = split;
    }
    forcedWeight += outcome.forcedWeight();
    arcs = outcome.smaller();
  }

  private Kernel separated() {
    int[] borders = lastSplit.borders();
    ArcGroups out = ArcGroups.outOf(take(), Workers.single());
    for (int i = 0; i + 1 < borders.length; i++) {
      components.add(
          borders.length == 2 ? out.asOutArcs() : out.asOutArcs(borders[i], borders[i + 1]));
    }
    return this;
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
    int[] borders = lastSplit.borders();
    int[] order = new int[lastSplit.remaining()];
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
    int[] borders = lastSplit.borders();
    int[] componentOf = lastSplit.componentOf();
    List<int[]> orders = new ArrayList<>();
    components.forEach(component -> orders.add(new int[component.vertexCount()]));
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
      int offset = firstArc;
      cycles.addAll(packings.get(component), arc -> offset + arc);
      firstArc += components.get(component).count();
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      cycles =
          steps.get(i).liftCycles(graphs.get(i), graphs.get(i + 1), cycles, denominator, sizeLimit);
    }
    return cycles;
  }
}
