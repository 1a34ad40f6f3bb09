package dev.arcbreak.exact;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.VertexHeap;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * Finds cycles that a fractional cut does not cover, by Dijkstra's method with shares as lengths.
 * Arcs that are decided to be cut count as turned round.
 */
final class UncoveredCycles {
  private static final int UNIT = 1 << 28;

  private static final int UNSEEN = Integer.MAX_VALUE;
  private static final int RETIRED = -1;
  private static final int CYCLES_PER_SOURCE = 6;

  private final Arcs arcs;
  private final byte[] state;
  private final Adjacency out;
  private final int[] length;
  private final boolean[] isSource;
  private final int[] distance;
  private final int[] reachedOver;
  private final IntList reached = new IntList();
  private final IntList free = new IntList();
  private final VertexHeap queue;
  private long work;

  /** The better the order, the fewer searches it takes. */
  UncoveredCycles(Arcs arcs, byte[] state, int[] order) {
    this.arcs = arcs;
    this.state = state;
    int[] from = arcs.from().clone();
    int[] to = arcs.to().clone();
    int[] rank = Orders.ranksOf(order);
    isSource = new boolean[rank.length];
    for (int arc = 0; arc < from.length; arc++) {
      if (state[arc] == Relaxation.CUT) {
        from[arc] = arcs.to()[arc];
        to[arc] = arcs.from()[arc];
      }
      // Every cycle has an arc that points backward.
      isSource[to[arc]] |= rank[from[arc]] > rank[to[arc]];
    }
    out = Adjacency.outOf(new Arcs(rank.length, from, to, null));
    length = new int[from.length];
    distance = new int[rank.length];
    reachedOver = new int[rank.length];
    queue = new VertexHeap(rank.length);
  }

  /** How many arcs all searches so far have looked at. */
  long work() {
    return work;
  }

  /** Offers the free arcs of cycles that are shorter than the limit, and counts those taken. */
  int find(IntToDoubleFunction share, double limit, Predicate<IntList> taker, Workers workers) {
    int n = distance.length;
    // Of two equal cycles this prefers the one with fewer arcs, yet hides not even the longest.
    int hop = UNIT / 64 / n;
    for (int slot = 0; slot < length.length; slot++) {
      int arc = out.arc()[slot];
      boolean decided = state[arc] != Relaxation.FREE;
      length[slot] = decided ? 0 : hop + (int) (UNIT * Math.min(2, share.applyAsDouble(arc)));
    }
    Arrays.fill(distance, UNSEEN);
    int taken = 0;
    int first = (int) (work % n);
    for (int i = 0; i < n; i++) {
      int source = (first + i) % n;
      if (isSource[source] && !workers.shouldStop()) {
        taken += searchFrom(source, (int) (limit * UNIT), taker);
        // Any further cycle through it can wait for the next call.
        distance[source] = RETIRED;
      }
    }
    return taken;
  }

  private int searchFrom(int source, int limit, Predicate<IntList> taker) {
    int[] start = out.start();
    int[] neighbour = out.neighbour();
    int taken = 0;
    queue.clear();
    queue.set(source, 0);
    distance[source] = 0;
    while (!queue.isEmpty() && taken < CYCLES_PER_SOURCE) {
      int v = queue.removeLeast();
      int here = distance[v];
      work += start[v + 1] - start[v] + 1;
      for (int slot = start[v]; slot < start[v + 1]; slot++) {
        int u = neighbour[slot];
        int there = here + length[slot];
        if (there < limit && u == source) {
          taken += taker.test(freeArcsBack(source, v, out.arc()[slot])) ? 1 : 0;
        } else if (there < limit && there < distance[u]) {
          reached.add(u);
          distance[u] = there;
          reachedOver[u] = out.arc()[slot];
          queue.set(u, there);
        }
      }
    }
    while (!reached.isEmpty()) {
      distance[reached.removeLast()] = UNSEEN;
    }
    return taken;
  }

  private IntList freeArcsBack(int source, int last, int closing) {
    free.clear();
    int arc = closing;
    for (int v = last; ; v ^= arcs.from()[arc] ^ arcs.to()[arc]) {
      if (state[arc] == Relaxation.FREE) {
        free.add(arc);
      }
      if (v == source) {
        return free;
      }
      arc = reachedOver[v];
    }
  }
}
