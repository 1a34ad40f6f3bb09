package dev.arcbreak.bound;

import dev.arcbreak.graph.Cycles;
import dev.arcbreak.tuning.Tuning;
import dev.arcbreak.tuning.Work;
import java.util.Arrays;

/**
 * Finds paths of forward arcs with room on them from a cut arc's head back to its tail, breadth
 * first from both ends. It only reads the arcs, so several can search at once. For one thread.
 */
final class ReturnPaths {
  static final int ANY_LENGTH = Integer.MAX_VALUE;

  private static final int AHEAD = 0;
  private static final int BEHIND = 1;

  private final ForwardArcs arcs;

  /** The two search trees share these lists of nodes; the side is the lowest bit of an index. */
  private int[] vertex = new int[64];

  private int[] parent = new int[vertex.length];
  private int[] parentArc = new int[vertex.length];
  private long[] parentRoom = new long[vertex.length];

  /** A vertex's node plus one, or 0. */
  private final int[] nodeOf;

  /** By side: the first node that has not been expanded, and the first that is unused. */
  private final int[] next = new int[2];

  private final int[] end = new int[2];
  private long wanted;
  private int arcsLeft;
  private long work;

  ReturnPaths(ForwardArcs arcs) {
    this.arcs = arcs;
    nodeOf = new int[arcs.outStart().length];
  }

  long work() {
    return work;
  }

  /**
   * Lists paths that fit side by side, each after the label, until their amounts add up to what is
   * wanted. Their arcs are in no order. Of paths of any length it lists only the shortest. Returns
   * whether it stopped for having found enough.
   */
  boolean find(int first, int last, int maxArcs, long amount, int label, Cycles found) {
    wanted = amount;
    int patience = maxArcs == ANY_LENGTH ? Integer.MAX_VALUE / 2 : Tuning.GREEDY_ARCS;
    long enough = maxArcs == ANY_LENGTH ? amount - 1 : 0;
    arcsLeft = patience;
    plant(AHEAD, first);
    plant(BEHIND, last);
    for (int length = 1; length <= maxArcs && wanted > enough && arcsLeft > 0; length++) {
      int side = end[AHEAD] - next[AHEAD] <= end[BEHIND] - next[BEHIND] ? AHEAD : BEHIND;
      // The second step is always the other end's own.
      side = length == 2 ? BEHIND : side;
      int levelEnd = end[side];
      if (next[side] == levelEnd) {
        break;
      }
      for (; next[side] < levelEnd && wanted > 0 && arcsLeft > 0; next[side] += 2) {
        expand(next[side], length < maxArcs, label, found);
      }
    }
    for (int side = AHEAD; side <= BEHIND; side++) {
      for (int node = side; node < end[side]; node += 2) {
        nodeOf[vertex[node]] = 0;
      }
    }
    work += 4 * Work.VERTEX + (long) Work.ARC * ((long) patience - arcsLeft + end[0] + end[1]);
    return wanted <= enough;
  }

  private void plant(int side, int root) {
    vertex[side] = root;
    nodeOf[root] = side + 1;
    next[side] = side;
    end[side] = side + 2;
  }

  private void expand(int node, boolean grows, int label, Cycles found) {
    int side = node & 1;
    int[] start = side == AHEAD ? arcs.outStart() : arcs.inStart();
    int[] neighbour = side == AHEAD ? arcs.head() : arcs.inTail();
    // Mirrored for the side that goes backward, so that one comparison serves both.
    int limit = vertex[side ^ 1] ^ -side;
    int first = start[vertex[node]];
    // Half is left for the other side, whose nodes this one's must meet.
    int stop = Math.min(start[vertex[node] + 1], first + (node > BEHIND ? arcsLeft : arcsLeft / 2));
    int slot = first;
    for (; slot < stop && (neighbour[slot] ^ -side) <= limit; slot++) {
      int met = nodeOf[neighbour[slot]] - 1;
      if (met < 0 ? grows : (met & 1) != side) {
        int arc = side == AHEAD ? slot : arcs.inArc()[slot];
        boolean hasRoom = arcs.room()[arc] > 0;
        if (hasRoom && met < 0) {
          addNode(side, neighbour[slot], node, arc);
        } else if (hasRoom && !join(node, arc, met, label, found)) {
          break;
        }
      }
    }
    arcsLeft -= slot - first + Work.VERTEX / Work.ARC;
  }

  private void addNode(int side, int v, int from, int arc) {
    int node = end[side];
    end[side] += 2;
    if (node >= vertex.length) {
      vertex = Arrays.copyOf(vertex, 2 * node);
      parent = Arrays.copyOf(parent, 2 * node);
      parentArc = Arrays.copyOf(parentArc, 2 * node);
      parentRoom = Arrays.copyOf(parentRoom, 2 * node);
    }
    vertex[node] = v;
    parent[node] = from;
    parentArc[node] = arc;
    parentRoom[node] = arcs.room()[arc];
    nodeOf[v] = node + 1;
  }

  /** Sends what fits over the arc between two nodes; returns whether the first can send more. */
  private boolean join(int node, int arc, int met, int label, Cycles found) {
    long own = roomToRoot(node);
    long amount = Math.min(Math.min(own, arcs.room()[arc]), roomToRoot(met));
    if (amount > 0) {
      found.extend(label);
      found.extend(arc);
      takeToRoot(node, amount, found);
      takeToRoot(met, amount, found);
      found.close(amount);
      wanted -= amount;
    }
    return amount < own;
  }

  private long roomToRoot(int from) {
    long room = wanted;
    for (int node = from; node > BEHIND && room > 0; node = parent[node]) {
      room = Math.min(room, parentRoom[node]);
      work += Work.ARC;
    }
    return room;
  }

  private void takeToRoot(int from, long amount, Cycles found) {
    for (int node = from; node > BEHIND; node = parent[node]) {
      parentRoom[node] -= amount;
      found.extend(parentArc[node]);
    }
  }
}
