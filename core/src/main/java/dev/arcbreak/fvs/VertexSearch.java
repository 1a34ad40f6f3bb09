package dev.arcbreak.fvs;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Schedule;
import dev.arcbreak.search.Search;
import java.util.Arrays;
import java.util.BitSet;

/** Anneals of a {@link VertexGraph} side by side, whose best orders are recombined. */
public final class VertexSearch implements Search {
  private static final int FIRST_SWEEPS = 2;

  private final VertexGraph graph;
  private final Arcs arcs;
  private final int[] start;
  private final long startCost;
  private final Schedule schedule;
  private final double stage;
  private final long seed;
  private Chain[] chains = {};
  private double lastProgress;

  /**
   * Starts from an order that cuts no kept arc.
   *
   * @param stage how much of the cooling to skip, from 0 to 1
   */
  public VertexSearch(VertexGraph graph, Arcs arcs, int[] order, double stage, long seed) {
    this.graph = graph;
    this.arcs = arcs;
    this.seed = seed;
    start = order;
    startCost = Orders.costOf(arcs, order);
    this.stage = stage;
    schedule = Schedule.suiting(arcs, order);
  }

  /** A fair order in linear time, from a few sweeps that begin with every vertex removed. */
  public static int[] firstOrder(VertexGraph graph, Arcs arcs, long seed, Workers workers) {
    BitSet all = new BitSet();
    all.set(0, graph.vertexCount());
    VertexAnnealer annealer = new VertexAnnealer(graph, all, seed);
    for (int sweep = 0; sweep < FIRST_SWEEPS && (sweep == 0 || !workers.shouldStop()); sweep++) {
      annealer.sweep(0);
    }
    return orderWithout(annealer.removed(), graph, arcs);
  }

  private static int[] orderWithout(BitSet removed, VertexGraph graph, Arcs arcs) {
    return Topological.without(
        arcs, Orders.setOf(Orders.pick(graph.arcOf(), removed.stream().toArray())));
  }

  @Override
  public long advance(long work, double progress, Workers workers) {
    if (chains.length == 0) {
      chains = new Chain[Math.max(2, workers.lanes())];
      Arrays.setAll(chains, i -> new Chain(Rng.derive(seed, i)));
    }
    double from = lastProgress;
    lastProgress = progress;
    workers
        .forWork(work)
        .run(chains.length, i -> chains[i].advance(work / chains.length, from, progress, workers));
    return work;
  }

  @Override
  public long cost() {
    return Arrays.stream(chains).mapToLong(chain -> chain.leastCost).reduce(startCost, Math::min);
  }

  @Override
  public int[] order() {
    int[] best = start;
    for (Chain chain : chains) {
      best = Crossover.of(arcs, orderWithout(chain.best, graph, arcs), best);
    }
    return best;
  }

  private final class Chain {
    private final VertexAnnealer annealer;
    private BitSet best = new BitSet();
    private long leastCost = Long.MAX_VALUE;
    private long workLimit;

    Chain(long seed) {
      int[] rank = Orders.ranksOf(start);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        int arc = graph.arcOf()[vertex];
        best.set(vertex, rank[arcs.from()[arc]] > rank[arcs.to()[arc]]);
      }
      annealer = new VertexAnnealer(graph, best, seed);
    }

    /** Spends the work on cooling from one share of the run to another. */
    void advance(long work, double from, double to, Workers workers) {
      workLimit += work;
      while (annealer.work() < workLimit && !workers.shouldStop()) {
        double left = Math.min(1, (double) (workLimit - annealer.work()) / (double) work);
        annealer.sweep(schedule.at(stage + (1 - stage) * (to - (to - from) * left)));
        if (annealer.cost() < leastCost) {
          leastCost = annealer.cost();
          best = annealer.removed();
        }
      }
    }
  }
}
