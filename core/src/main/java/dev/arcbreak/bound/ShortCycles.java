package dev.arcbreak.bound;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;

/**
 * Looks for a cycle shorter than 1 through a given arc: Dijkstra's method from both ends, on
 * lengths in whole steps so that the queue is an array of buckets. For one thread.
 */
final class ShortCycles {
  /** The steps in a length of 1. Every arc counts one more, which favours cycles of few arcs. */
  static final int STEPS = 2048;

  private static final int NONE = -1;
  private static final int FAR = Integer.MAX_VALUE / 2;
  private static final int WORK_PER_VERTEX = 25;
  private static final int WORK_PER_ARC = 6;

  private final Arcs arcs;
  private final int[] rank;
  private final Side ahead;
  private final Side behind;
  private final IntList path = new IntList();
  private int firstRank;
  private int lastRank;
  private int shortest;
  private int meeting;
  private long work;

  /** The ranks and steps are read afresh; the steps are by slot of the adjacency beside them. */
  ShortCycles(
      Arcs arcs, int[] rank, Adjacency out, short[] outSteps, Adjacency in, short[] inSteps) {
    this.arcs = arcs;
    this.rank = rank;
    ahead = new Side(out, outSteps);
    behind = new Side(in, inSteps);
  }

  long work() {
    return work;
  }

  /**
   * Adds a short cycle through the arc, whose own length is given in steps, if there is one.
   *
   * @param confined whether to keep to the vertices whose ranks lie between those of its ends
   * @param patience the work after which it settles for what it has, once both ends were visited
   */
  void search(int arc, int ownSteps, boolean confined, long patience, Cycles found) {
    firstRank = confined ? rank[arcs.to()[arc]] : 0;
    lastRank = confined ? rank[arcs.from()[arc]] : rank.length;
    long workLimit = work + patience;
    int settled = 0;
    shortest = STEPS + STEPS / 64 - ownSteps;
    meeting = NONE;
    ahead.begin(arcs.to()[arc]);
    behind.begin(arcs.from()[arc]);
    while (ahead.findNearest() && behind.findNearest()) {
      int reach = ahead.radius + behind.radius;
      // A cycle that falls short of 1 by half as much as the shortest one might is good enough.
      int shortfall = meeting == NONE ? 0 : Math.max(0, STEPS - ownSteps - shortest);
      if (shortest - reach <= shortfall || (settled++ >= 2 && work > workLimit)) {
        break;
      }
      if (ahead.entries.size() <= behind.entries.size()) {
        ahead.settle(behind);
      } else {
        behind.settle(ahead);
      }
    }
    if (meeting != NONE) {
      trace(arc, found);
    }
    ahead.clear();
    behind.clear();
  }

  private boolean isInBounds(int v) {
    return ((rank[v] - firstRank) | (lastRank - rank[v])) >= 0;
  }

  private void trace(int arc, Cycles found) {
    found.extend(arc);
    for (int v = meeting; ahead.distance[v] > 0; v = arcs.from()[ahead.over[v]]) {
      path.add(ahead.over[v]);
    }
    while (!path.isEmpty()) {
      found.extend(path.removeLast());
    }
    for (int v = meeting; behind.distance[v] > 0; v = arcs.to()[behind.over[v]]) {
      found.extend(behind.over[v]);
    }
    found.close(0);
  }

  private final class Side {
    private final Adjacency adjacency;
    private final short[] steps;
    private final int[] distance;
    private final int[] over;
    private final int[] bucket = new int[2 * STEPS];
    private final long[] occupied = new long[2 * STEPS / Long.SIZE];

    /** Pairs of a queued vertex and the next entry of its bucket. */
    private final IntList entries = new IntList();

    private int radius;

    Side(Adjacency adjacency, short[] steps) {
      this.adjacency = adjacency;
      this.steps = steps;
      distance = new int[adjacency.vertexCount()];
      over = new int[adjacency.vertexCount()];
      Arrays.fill(distance, FAR);
    }

    void begin(int vertex) {
      radius = 0;
      enqueue(vertex, 0);
    }

    private void enqueue(int vertex, int at) {
      distance[vertex] = at;
      entries.add(vertex);
      entries.add((occupied[at >> 6] >>> at & 1) == 0 ? NONE : bucket[at]);
      bucket[at] = entries.size() - 2;
      occupied[at >> 6] |= 1L << at;
    }

    boolean findNearest() {
      for (int word = radius >> 6; word < occupied.length; word++) {
        if (occupied[word] != 0) {
          radius = word << 6 | Long.numberOfTrailingZeros(occupied[word]);
          return true;
        }
      }
      return false;
    }

    void settle(Side other) {
      int v = entries.get(bucket[radius]);
      bucket[radius] = entries.get(bucket[radius] + 1);
      if (bucket[radius] == NONE) {
        occupied[radius >> 6] &= ~(1L << radius);
      }
      if (distance[v] < radius) {
        return;
      }
      int[] neighbour = adjacency.neighbour();
      int end = adjacency.start()[v + 1];
      work += WORK_PER_VERTEX + (long) WORK_PER_ARC * adjacency.degree(v);
      for (int slot = adjacency.start()[v]; slot < end; slot++) {
        int u = neighbour[slot];
        int reached = radius + steps[slot];
        if (reached < distance[u] && reached < shortest && isInBounds(u)) {
          int around = reached + other.distance[u];
          if (around < shortest) {
            shortest = around;
            meeting = u;
          } else if (reached + other.radius >= shortest) {
            continue;
          }
          over[u] = adjacency.arc()[slot];
          enqueue(u, reached);
        }
      }
    }

    void clear() {
      for (int entry = 0; entry < entries.size(); entry += 2) {
        distance[entries.get(entry)] = FAR;
      }
      work += 2 * WORK_PER_VERTEX + 2L * entries.size();
      entries.clear();
      Arrays.fill(occupied, 0);
    }
  }
}
