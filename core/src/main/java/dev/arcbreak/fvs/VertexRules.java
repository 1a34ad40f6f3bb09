package dev.arcbreak.fvs;

import static dev.arcbreak.fvs.EditableGraph.NONE;

import dev.arcbreak.fvs.EditableGraph.Side;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * The reductions that keep the optimum of a feedback vertex set. Two vertices with an arc each way
 * are <em>partners</em>: one of them must go.
 *
 * <p>The rules on loops and on degrees of 0 and 1 are those of Levy and Low (1988), and the one on
 * components is PIE of Lin and Jou (2000). Those papers have no weights; here a vertex only ever
 * yields to one that costs no more.
 */
final class VertexRules {
  /** The most neighbours of which it is asked whether they are all partners of each other. */
  private static final int LARGEST_CLIQUE = 8;

  /** Arcs made by bypassing, for each of the input's. A long chain could make their square. */
  private static final int NEW_ARCS_PER_ARC = 4;

  /** Bypasses that make few arcs come first, since they often spare the others. */
  private static final int[] BYPASS_SIZES = {2, 32, Integer.MAX_VALUE};

  /** Sets of vertices to try in small components, beyond a share for each vertex. */
  private static final int SETS_TRIED = 1 << 22;

  /** Arcs looked at, for each of the input's, before the costlier rules give up. */
  private static final int WORK_PER_ARC = 200;

  /** A round that deletes a smaller share of the arcs is the last. */
  private static final double WORTHWHILE_SHARE = 0.002;

  private static final int WORK_BETWEEN_STOP_CHECKS = 1 << 14;

  final EditableGraph graph;
  final Funnels funnels;
  final Paths paths = new Paths();

  /** The vertices that some optimum removes. */
  final IntList forced = new IntList();

  /** The loop of each forced vertex, or none where another rule forced it. */
  final IntList loops = new IntList();

  /** The rules among partners keep the optimum, but may leave a worse answer a needless vertex. */
  boolean keepsMinimal = true;

  private final Chords chords;
  private final Confinement confinement;
  private final VertexCosts costs;
  private final boolean byCyclesOnly;
  private final BooleanSupplier stop;
  private final int vertexCount;
  private final long idLimit;
  private final long workLimit;
  private final IntList queue = new IntList();
  private final boolean[] queued;
  private int largestBypass;
  private long work;
  private long nextStopCheck = WORK_BETWEEN_STOP_CHECKS;
  private boolean stopped;

  VertexRules(Arcs input, VertexCosts costs, boolean byCyclesOnly, BooleanSupplier stop) {
    this.costs = costs;
    this.byCyclesOnly = byCyclesOnly;
    this.stop = stop;
    vertexCount = input.vertexCount();
    idLimit = Math.min(1 << 29, (1L + NEW_ARCS_PER_ARC) * input.count());
    workLimit = (long) WORK_PER_ARC * input.count();
    queued = new boolean[vertexCount];
    graph = new EditableGraph(vertexCount, input.count());
    chords = new Chords(graph);
    confinement = new Confinement(graph, costs, vertexCount);
    funnels = new Funnels(graph, costs);
    for (int arc = 0; arc < input.count() && !isStopped(); arc++) {
      if (graph.add(input.from()[arc], input.to()[arc]) && byCyclesOnly) {
        paths.addInput(arc);
      }
    }
  }

  /** Tells whether the time is up. If it is before {@link #apply}, the graph may lack arcs. */
  boolean hasStopped() {
    return stopped;
  }

  /** Applies the rules until a round changes little, or the work or time is used up. */
  void apply() {
    for (int arcs : BYPASS_SIZES) {
      largestBypass = arcs;
      for (int vertex = vertexCount - 1; vertex >= 0; vertex--) {
        enqueue(vertex);
      }
      reduceQueued();
    }
    for (boolean pays = true; pays && mayGoOn(); ) {
      int deletedBefore = graph.idLimit() - graph.arcCount();
      deleteArcsBetweenComponents();
      reduceQueued();
      for (int vertex = 0; vertex < vertexCount && mayGoOn(); vertex++) {
        if (!graph.isPlain(vertex)) {
          deleteNeedlessArcs(vertex);
          reduceQueued();
        }
        if (!byCyclesOnly && graph.hasPartner(vertex) && !stopped) {
          reduceAmongPartners(vertex);
          reduceQueued();
        }
      }
      int deleted = graph.idLimit() - graph.arcCount() - deletedBefore;
      pays = deleted > WORTHWHILE_SHARE * graph.arcCount();
    }
    if (!byCyclesOnly && !stopped) {
      solveSmallComponents();
    }
  }

  private void solveSmallComponents() {
    StrongComponents components = componentsOf(arc -> true);
    Groups members = Groups.of(components.count(), components.of());
    long setsLeft = SETS_TRIED + (long) WORK_PER_ARC * vertexCount;
    int[] tangled = IntList.where(members.count(), component -> members.size(component) > 1);
    // The smallest come first, or a few large ones would take the work of thousands.
    for (int component : Orders.sortedBy(tangled, members::size)) {
      int size = members.size(component);
      if (size <= VertexSubsets.MAX_VERTICES && 1 << size <= setsLeft && !isStopped()) {
        setsLeft -= 1 << size;
        work += 1 << size;
        int[] vertices = members.members(component);
        for (int vertex : VertexSubsets.solve(graph, vertices, costs)) {
          force(vertex, NONE);
        }
        Arrays.stream(vertices).forEach(this::isolate);
      }
    }
  }

  private boolean mayGoOn() {
    return !isStopped() && work + graph.work() < workLimit;
  }

  private boolean isStopped() {
    if (++work + graph.work() >= nextStopCheck && !stopped) {
      nextStopCheck = work + graph.work() + WORK_BETWEEN_STOP_CHECKS;
      stopped = stop.getAsBoolean();
    }
    return stopped;
  }

  private void enqueue(int vertex) {
    if (!queued[vertex]) {
      queued[vertex] = true;
      queue.add(vertex);
    }
  }

  private void reduceQueued() {
    while (!queue.isEmpty() && !isStopped()) {
      int vertex = queue.removeLast();
      queued[vertex] = false;
      int loop = graph.find(vertex, vertex);
      if (loop != NONE) {
        force(vertex, loop);
      } else if (graph.in.degree(vertex) == 0 || graph.out.degree(vertex) == 0) {
        isolate(vertex);
      } else if (hasRoomToBypass(vertex)
          && (canYield(vertex, graph.in) || canYield(vertex, graph.out))) {
        bypass(vertex);
      }
    }
  }

  private boolean hasRoomToBypass(int vertex) {
    long arcs = (long) graph.in.degree(vertex) * graph.out.degree(vertex);
    return arcs <= BYPASS_SIZES[0] || (arcs <= largestBypass && hasRoomFor(arcs));
  }

  /**
   * If the neighbours on one side are all partners, at most one of them stays. Removing that one
   * does all that removing the vertex would.
   */
  private boolean canYield(int vertex, Side side) {
    if (side.degree(vertex) > (byCyclesOnly ? 1 : LARGEST_CLIQUE)) {
      return false;
    }
    for (int arc = side.first(vertex); arc != NONE; arc = side.next(arc)) {
      if (!costs.isNoDearer(side.far(arc), vertex)) {
        return false;
      }
      for (int other = side.next(arc); other != NONE; other = side.next(other)) {
        if (!graph.arePartners(side.far(arc), side.far(other))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Lets a vertex stay, by joining each of its predecessors to each of its successors. */
  private void bypass(int vertex) {
    for (int in = graph.in.first(vertex); in != NONE; in = graph.in.next(in)) {
      for (int out = graph.out.first(vertex); out != NONE; out = graph.out.next(out)) {
        if (graph.add(graph.tail(in), graph.head(out)) && byCyclesOnly) {
          paths.addJoined(in, out);
        }
      }
    }
    isolate(vertex);
  }

  private void force(int vertex, int loop) {
    forced.add(vertex);
    loops.add(loop);
    isolate(vertex);
  }

  private void isolate(int vertex) {
    while (graph.out.first(vertex) != NONE) {
      delete(graph.out.first(vertex));
    }
    while (graph.in.first(vertex) != NONE) {
      delete(graph.in.first(vertex));
    }
  }

  private void delete(int arc) {
    graph.delete(arc);
    enqueue(graph.tail(arc));
    enqueue(graph.head(arc));
  }

  /** A cycle that leads from a vertex to its partner is broken anyway, so it needs no arcs. */
  private void deleteArcsBetweenComponents() {
    int[] component = componentsOf(arc -> !graph.isOpposed(arc)).of();
    for (int arc : graph.liveIds(arc -> !graph.isOpposed(arc))) {
      if (component[graph.tail(arc)] != component[graph.head(arc)]) {
        delete(arc);
      }
    }
  }

  private StrongComponents componentsOf(IntPredicate chosen) {
    work += vertexCount;
    return StrongComponents.find(graph.select(graph.liveIds(chosen)));
  }

  private void deleteNeedlessArcs(int tail) {
    for (int arc = graph.out.first(tail); arc != NONE; arc = graph.out.next(arc)) {
      if (!graph.isOpposed(arc) && chords.isNeedless(tail, graph.head(arc))) {
        delete(arc);
      }
    }
  }

  private void reduceAmongPartners(int vertex) {
    if (confinement.isUnconfined(vertex)) {
      keepsMinimal = false;
      force(vertex, NONE);
      return;
    }
    int spout = funnels.spoutOf(vertex);
    if (spout != NONE && hasRoomFor((long) graph.out.degree(vertex) * graph.degree(spout))) {
      keepsMinimal = false;
      funnels.fold(vertex, spout);
      force(spout, NONE);
      isolate(vertex);
    }
  }

  private boolean hasRoomFor(long arcs) {
    return graph.idLimit() + arcs <= idLimit;
  }
}
