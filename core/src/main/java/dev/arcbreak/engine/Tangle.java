package dev.arcbreak.engine;

import dev.arcbreak.dense.DenseSearch;
import dev.arcbreak.fvs.Cliques;
import dev.arcbreak.fvs.VertexGraph;
import dev.arcbreak.fvs.VertexSearch;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.LevelSearch;
import dev.arcbreak.search.Search;
import dev.arcbreak.search.SubsetSolver;
import dev.arcbreak.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * One strong component of the kernel, with its best order and bound so far. It has no loops,
 * parallel or opposite arcs, and its weights are positive. Safe to share between threads.
 */
public final class Tangle {
  private final Arcs arcs;
  private final Problem problem;
  private final boolean dense;
  private final @Nullable VertexGraph vertices;
  private final @Nullable Cliques cliques;
  private final Track track;
  private final long lightest;
  private int[] order;
  private long cost;
  private long bound;
  private Cycles cycles = new Cycles();
  private long packed;

  /**
   * The first order must cut no kept arc.
   *
   * @param vertices the tangle as a problem on vertices, if it is one
   */
  Tangle(
      Arcs arcs,
      @Nullable VertexGraph vertices,
      int[] firstOrder,
      Problem problem,
      Workers workers) {
    this.arcs = arcs;
    this.vertices = vertices;
    cliques =
        vertices != null && vertices.partners().item().length > 0 ? new Cliques(vertices) : null;
    this.problem = problem;
    order = firstOrder;

    dense = DenseSearch.suits(arcs);
    track = new Track(order);
    cost = Orders.cost(arcs, Orders.ranksOf(order), Long.MAX_VALUE, workers);
    // There is a cycle, so some arc must go.
    bound = Long.MAX_VALUE;
    for (int arc = 0; arc < arcs.count(); arc++) {
      bound = Math.min(bound, arcs.weight(arc));
    }
    lightest = bound;
  }

  boolean isDense() {
    return dense;
  }

  /** Tells whether the search is best begun at an order that the packing suggests. */
  boolean takesGuidance() {
    return !dense && !track.levelsLead();
  }

  /** The cliques of a tangle on vertices that has 2-cycles, for one thread at a time. */
  public @Nullable Cliques cliques() {
    return cliques;
  }

  /** Tells whether the cliques prove more than any packing of cycles could. */
  boolean cliquesLead() {
    return cliques != null && cliques.outdoCycles();
  }

  Track track() {
    return track;
  }

  /** Tells whether one arc too many would be a notable share of the cut. */
  synchronized boolean isCoarse() {
    return (double) lightest > Tuning.COARSE * (double) cost;
  }

  /**
   * Starts the search that suits this tangle.
   *
   * @param expectedWork about how much work the run will get in all
   * @param stage how much of the cooling to skip: 0 melts the order whole, and 1 only repairs it
   */
  Search startSearch(int[] from, long expectedWork, double stage, long seed) {
    if (vertices != null) {
      return new VertexSearch(vertices, arcs, from, stage, seed);
    }
    return dense
        ? new DenseSearch(arcs, from, seed)
        : Search.start(arcs, from, expectedWork, stage, seed);
  }

  /** Runs that search from the best order, and takes what it finds. */
  public void search(long work, double stage, long seed, Workers workers) {
    new SearchJob(this, startSearch(order(), work, stage, seed), found -> {})
        .runAlone(work, workers);
  }

  /** A tangle of its own with this one's order and bound, for a search that must see no other. */
  public synchronized Tangle copy() {
    Tangle copy = new Tangle(arcs, vertices, order, problem, Workers.single());
    copy.raiseBound(bound);
    return copy;
  }

  Search startLevels(long expectedWork, long seed) {
    return new LevelSearch(arcs, order(), this::isKept, this::respectingKept, expectedWork, seed);
  }

  void solveBySubsets() {
    offer(SubsetSolver.bestOrder(arcs));
    raiseBound(cost());
  }

  public Arcs arcs() {
    return arcs;
  }

  /** Tells whether the arc stands for one that must not be cut. */
  public boolean isKept(int arc) {
    return problem.isKept(arcs, arc);
  }

  /** The best order so far, which cuts no kept arc. Callers must not change it. */
  public synchronized int[] order() {
    return order;
  }

  public synchronized long cost() {
    return cost;
  }

  public synchronized long bound() {
    return bound;
  }

  public synchronized boolean isOpen() {
    return bound < cost;
  }

  /** The best packing so far, in amounts over {@link #denominator()}. */
  public synchronized Cycles cycles() {
    return cycles;
  }

  public long denominator() {
    return problem.denominator();
  }

  /** Recounts an order, and takes it if it is better. The caller must not change it afterwards. */
  public synchronized void offer(int[] candidate) {
    long candidateCost = Orders.costOf(arcs, candidate);
    if (candidateCost < cost) {
      cost = candidateCost;
      order = candidate;
    }
  }

  /** Takes a bound that the caller has proved. */
  public synchronized void raiseBound(long proved) {
    bound = Math.max(bound, proved);
  }

  /** Takes a packing that overloads no arc if it is better, and tells whether it was. */
  synchronized boolean offerPacking(Cycles packing) {
    long total = packing.totalAmount();
    if (total <= packed) {
      return false;
    }
    packed = total;
    cycles = packing;
    raiseBound((total + denominator() - 1) / denominator());
    return true;
  }

  /** A claim on the budget grows with the size, and with what is left to gain above a bound. */
  synchronized double claim(double proved) {
    return Math.sqrt(Math.max(0, (double) cost - proved) * arcs.count());
  }

  /** The share of the best order's cost that the packing proves. */
  synchronized double provedShare() {
    return packedWeight() / (double) cost;
  }

  /** The weight that the packing proves, before rounding up. */
  synchronized double packedWeight() {
    return (double) packed / (double) denominator();
  }

  int[] respectingKept(int[] preferred) {
    return problem.respectingKept(arcs, preferred);
  }
}
