package dev.arcbreak.graph;

import java.util.Arrays;

/**
 * Finds shortest paths along the arcs that point forward in an order, searching from both ends and
 * only between them. Among vertices of equal rank, every arc counts as forward. It reads the ranks
 * afresh each time, and serves one thread.
 */
public final class PathFinder {
  /** Stands for no arc. */
  public static final int NONE = -1;

  private final Arcs arcs;
  private final int[] rank;
  private final Side ahead;
  private final Side behind;

  /** Which side of which search last reached each vertex. */
  private final int[] seenBy;

  private final int[] reachedOver;
  private int absent;
  private int bridge;
  private long work;

  public PathFinder(Arcs arcs, Adjacency out, Adjacency in, int[] rank) {
    this.arcs = arcs;
    this.rank = rank;
    ahead = new Side(out, 1);
    behind = new Side(in, -1);
    seenBy = new int[rank.length];
    reachedOver = new int[rank.length];
  }

  /** Finds paths along any of the arcs. */
  public PathFinder(Arcs arcs) {
    this(arcs, Adjacency.outOf(arcs), Adjacency.into(arcs), new int[arcs.vertexCount()]);
  }

  /** How many arcs all searches so far have looked at. */
  public long work() {
    return work;
  }

  /** Tells whether forward arcs but the absent one lead from a backward arc's head to its tail. */
  public boolean closesCycleWithout(int arc, int absentArc) {
    absent = absentArc;
    int source = arcs.to()[arc];
    int target = arcs.from()[arc];
    bridge = NONE;
    if (source == target) {
      return true;
    }
    if (behind.mark > Integer.MAX_VALUE - 2) {
      Arrays.fill(seenBy, 0);
      behind.mark = 0;
    }
    ahead.begin(source, behind.mark + 1, rank[target]);
    behind.begin(target, behind.mark + 2, rank[source]);
    while (bridge == NONE && ahead.hasFrontier() && behind.hasFrontier()) {
      if (ahead.frontierArcs <= behind.frontierArcs) {
        ahead.advance(behind.mark);
      } else {
        behind.advance(ahead.mark);
      }
    }
    return bridge != NONE;
  }

  /** A shortest cycle of this backward arc and forward ones, or nothing if there is none. */
  public int[] cycleThrough(int arc) {
    return cycleWithout(arc, NONE);
  }

  /** The same, as if one forward arc were not there. */
  public int[] cycleWithout(int arc, int absentArc) {
    if (!closesCycleWithout(arc, absentArc)) {
      return new int[0];
    }
    IntList cycle = new IntList();
    cycle.add(arc);
    if (bridge != NONE) {
      for (int a = bridge; a != NONE; a = reachedOver[arcs.from()[a]]) {
        cycle.add(a);
      }
      cycle.reverseFrom(1);
      for (int a = reachedOver[arcs.to()[bridge]]; a != NONE; a = reachedOver[arcs.to()[a]]) {
        cycle.add(a);
      }
    }
    return cycle.toArray();
  }

  private final class Side {
    private final Adjacency adjacency;
    private final int direction;
    private final IntList queue = new IntList();
    private int frontier;
    private long frontierArcs;
    private int mark;
    private int limit;

    Side(Adjacency adjacency, int direction) {
      this.adjacency = adjacency;
      this.direction = direction;
    }

    void begin(int vertex, int newMark, int otherEndsRank) {
      mark = newMark;
      limit = otherEndsRank * direction;
      queue.clear();
      queue.add(vertex);
      frontier = 0;
      frontierArcs = adjacency.degree(vertex);
      seenBy[vertex] = mark;
      reachedOver[vertex] = NONE;
    }

    boolean hasFrontier() {
      return frontier < queue.size();
    }

    /** Goes one whole level further, which is what makes the first meeting a shortest path. */
    void advance(int otherMark) {
      int[] start = adjacency.start();
      int[] neighbour = adjacency.neighbour();
      frontierArcs = 0;
      for (int levelEnd = queue.size(); frontier < levelEnd; frontier++) {
        int v = queue.get(frontier);
        int here = rank[v] * direction;
        work += start[v + 1] - start[v] + 1;
        for (int slot = start[v]; slot < start[v + 1]; slot++) {
          int u = neighbour[slot];
          int there = rank[u] * direction;
          if (there < here
              || there > limit
              || seenBy[u] == mark
              || adjacency.arc()[slot] == absent) {
            continue;
          }
          if (seenBy[u] == otherMark) {
            bridge = adjacency.arc()[slot];
            return;
          }
          seenBy[u] = mark;
          reachedOver[u] = adjacency.arc()[slot];
          queue.add(u);
          frontierArcs += start[u + 1] - start[u];
        }
      }
    }
  }
}
