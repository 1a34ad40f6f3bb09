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
  private long forcedWeight;
  private Split lastSplit = new Split(new int[0], new int[0], new int[1]);

  private Kernel(Arcs graph, boolean liftsCycles) {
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
      arcs = kernel.contract(arcs, tooFew, team);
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
    Kernel kernel = new Kernel(graph, false);
    Arcs arcs = kernel.record(Split.apply(graph, Workers.single()));
    arcs = kernel.contract(arcs, 0, Workers.single());
    arcs = kernel.record(Merge.apply(arcs, Workers.single()));
    arcs = kernel.record(Split.apply(arcs, Workers.single()));
    kernel.separate(arcs);
    return kernel;
  }

  private Arcs contract(Arcs arcs, int tooFew, Workers workers) {
    Step.Outcome outcome = Contract.apply(arcs, tooFew, workers);
    return outcome == null ? arcs : record(outcome);
  }

  private Arcs record(Step.Outcome outcome) {
    steps.add(outcome.step());
    if (liftsCycles) {
      graphs.add(outcome.smaller());
    }
    if (outcome.step() instanceof Split split) {
      lastSplit = split;
    }
    forcedWeight += outcome.forcedWeight();
    return outcome.smaller();
  }

  private void separate(Arcs arcs) {
    int[] borders = lastSplit.borders();
    ArcGroups out = ArcGroups.outOf(arcs, Workers.single());
    for (int i = 0; i + 1 < borders.length; i++) {
      components.add(borders.length == 2 ? arcs : out.asOutArcs(borders[i], borders[i + 1]));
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
      int[] ids = new int[components.get(component).count()];
      for (int arc = 0; arc < ids.length; arc++) {
        ids[arc] = firstArc++;
      }
      cycles.addAll(packings.get(component), ids);
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      cycles =
          steps.get(i).liftCycles(graphs.get(i), graphs.get(i + 1), cycles, denominator, sizeLimit);
    }
    return cycles;
  }
}
