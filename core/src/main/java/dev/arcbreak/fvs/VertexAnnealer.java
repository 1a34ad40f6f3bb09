package dev.arcbreak.fvs;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Keeps the staying vertices in an order, and puts a removed one back after its last predecessor or
 * before its first successor, as Galinier, Lemamou and Bouzidi (2013) do. Unlike their search, it
 * weighs the vertices, sweeps over them in turn, has a {@link Clearing} push those in the way aside
 * where it can, and reshuffles the order.
 */
final class VertexAnnealer {
  /** The place of a removed vertex. */
  static final int GONE = -1;

  /** Places lie strictly between 0 and this. Masking with it turns {@link #GONE} into it. */
  static final int END = Integer.MAX_VALUE;

  /** A vertex is put within this power of a half of one end of its gap, to leave others room. */
  private static final int MARGIN_BITS = 5;

  /** Sweeps get this much work for each unit that reshuffles do. */
  private static final int SWEEP_RATIO = 2;

  private static final long NEVER = Long.MAX_VALUE / 2;

  /**
   * Exponential tolerances in random order, lowered so that half of the even trades are refused. A
   * sweep that took them all would always end with the last of several equals.
   */
  private static final float[] TOLERANCES = new float[1 << 14];

  static {
    int[] ranks = Orders.identity(TOLERANCES.length);
    new Rng(0).shuffle(ranks);
    for (int i = 0; i < ranks.length; i++) {
      TOLERANCES[i] = (float) -StrictMath.log((2.0 * ranks[i] + 1) / ranks.length);
    }
  }

  private final VertexGraph graph;
  private final long[] weight;
  private final Rng random;
  private final int[] place;
  private final Clearing clearing;

  /** What a vertex's staying partners weigh beyond itself, which refuses most moves at a glance. */
  private final long[] excess;

  private long cost;
  private long work;
  private long nextReshuffle;
  private boolean backward;

  /** Begins without these vertices, whose removal must leave no cycle. */
  VertexAnnealer(VertexGraph graph, BitSet removed, long seed) {
    this.graph = graph;
    weight = graph.weight();
    random = new Rng(seed);
    place = new int[weight.length];
    excess = new long[weight.length];
    clearing = new Clearing(weight, place);
    Arrays.fill(place, GONE);
    for (int vertex = 0; vertex < place.length; vertex++) {
      excess[vertex] += graph.looped().get(vertex) ? NEVER : -weight[vertex];
      cost += weight[vertex];
      if (!removed.get(vertex)) {
        toggle(vertex, 1);
      }
    }
  }

  long cost() {
    return cost;
  }

  long work() {
    return work + clearing.work();
  }

  BitSet removed() {
    BitSet removed = new BitSet(place.length);
    for (int vertex = 0; vertex < place.length; vertex++) {
      removed.set(vertex, place[vertex] == GONE);
    }
    return removed;
  }

  void sweep(double temperature) {
    if (work() >= nextReshuffle) {
      reshuffle();
    }
    int offset = random.nextInt(TOLERANCES.length);
    for (int vertex = 0; vertex < place.length; vertex++) {
      float tolerance = TOLERANCES[(vertex + offset) & (TOLERANCES.length - 1)];
      double allowed = temperature * tolerance - (double) excess[vertex];
      if (allowed >= 0) {
        offer(vertex, (long) allowed);
      }
    }
    work += Work.VERTEX + place.length;
  }

  /** Spaces the vertices evenly in a random depth-first order, which opens new moves. */
  private void reshuffle() {
    backward = !backward;
    Groups side = backward ? graph.successors() : graph.predecessors();
    int[] start = new int[place.length + 1];
    int[] item = new int[side.item().length];
    for (int vertex = 0; vertex < place.length; vertex++) {
      int count = place[vertex] == GONE ? 0 : side.size(vertex);
      System.arraycopy(side.item(), side.start()[vertex], item, start[vertex], count);
      start[vertex + 1] = start[vertex] + count;
    }
    int[] roots = Orders.identity(place.length);
    random.shuffle(roots);
    int spacing = END / (place.length + 1);
    int next = 0;
    for (int vertex : Topological.closestTo(roots, new Groups(start, item))) {
      next += spacing;
      place[vertex] = place[vertex] == GONE ? GONE : backward ? END - next : next;
    }
    long spent = 2L * Work.VERTEX * place.length + (long) Work.ARC * start[place.length];
    work += spent;
    // The fewer one-way arcs there are, the less the order matters.
    double matters = (1.0 + item.length) / (1.0 + item.length + graph.partners().item().length);
    nextReshuffle = work() + (long) (SWEEP_RATIO * (double) spent / matters);
  }

  /** Puts the vertex back if, beside its partners, no more than this weight must go for it. */
  private void offer(int vertex, long allowed) {
    long coins = random.nextLong();
    boolean pushes = coins < 0;
    int target = pushes ? lastPredecessor(vertex) : firstSuccessor(vertex);
    Groups ahead = pushes ? graph.successors() : graph.predecessors();
    Groups behind = pushes ? graph.predecessors() : graph.successors();
    if (!clearing.plan(vertex, ahead, behind, target, coins, allowed)) {
      return;
    }
    for (int step = 0; step < clearing.size(); step++) {
      int other = clearing.step(step);
      if (other < 0) {
        toggle(~other, GONE);
      } else if (pushes) {
        place[other] = Math.max(place[other], within(target, firstSuccessor(other), false));
      } else {
        place[other] = Math.min(place[other], within(lastPredecessor(other), target, true));
      }
    }
    Groups partners = graph.partners();
    for (int slot = partners.start()[vertex]; excess[vertex] > -weight[vertex]; slot++) {
      if (place[partners.item()[slot]] != GONE) {
        toggle(partners.item()[slot], GONE);
      }
    }
    toggle(vertex, within(lastPredecessor(vertex), firstSuccessor(vertex), random.nextBoolean()));
  }

  private static int within(int low, int high, boolean early) {
    assert high - low > 1 : "a move left no room";
    int margin = 1 + ((high - low - 1) >> MARGIN_BITS);
    return early ? low + margin : high - margin;
  }

  private int lastPredecessor(int vertex) {
    Groups side = graph.predecessors();
    int last = 0;
    for (int slot = side.start()[vertex]; slot < side.start()[vertex + 1]; slot++) {
      last = Math.max(last, place[side.item()[slot]]);
    }
    work += Work.VERTEX + side.size(vertex);
    return last;
  }

  private int firstSuccessor(int vertex) {
    Groups side = graph.successors();
    int first = END;
    for (int slot = side.start()[vertex]; slot < side.start()[vertex + 1]; slot++) {
      first = Math.min(first, place[side.item()[slot]] & END);
    }
    work += Work.VERTEX + side.size(vertex);
    return first;
  }

  /** Removes a staying vertex, or gives a removed one a place. */
  private void toggle(int vertex, int newPlace) {
    long change = newPlace == GONE ? -weight[vertex] : weight[vertex];
    cost -= change;
    place[vertex] = newPlace;
    excess[vertex] += newPlace == GONE ? -NEVER : NEVER;
    Groups partners = graph.partners();
    for (int slot = partners.start()[vertex]; slot < partners.start()[vertex + 1]; slot++) {
      excess[partners.item()[slot]] += change;
    }
    work += Work.VERTEX + (long) Work.ARC * partners.size(vertex);
  }
}
