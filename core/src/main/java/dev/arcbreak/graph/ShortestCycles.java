package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the cycles that cut arcs close, for one thread. It looks at parallel arcs only once. Where
 * the searches from one vertex have cost a pass over the graph, one tree of paths serves the rest.
 */
public final class ShortestCycles {
  /** Less work than this earns no tree, so a small graph's cycles never depend on earlier calls. */
  private static final int LEAST_WORK = 1_000_000;

  /** All trees together may hold this many ints for each vertex and arc. */
  private static final int ROOM = 4;

  private final Arcs arcs;
  private final int[] rank;
  private final Side ahead;
  private final Side behind;
  private final PathFinder paths;
  private final long size;
  private long treeCount;

  public ShortestCycles(Arcs arcs, int[] rank) {
    this.arcs = arcs;
    this.rank = rank;
    size = (long) rank.length + arcs.count();
    ahead = new Side(distinct(Adjacency.outOf(arcs)), 1);
    behind = new Side(distinct(Adjacency.into(arcs)), -1);
    paths = new PathFinder(arcs, ahead.adjacency, behind.adjacency, rank);
  }

  /** Keeps the first arc to each neighbour, in place. */
  private static Adjacency distinct(Adjacency all) {
    int[] start = all.start();
    int[] slotOf = new int[all.vertexCount()];
    Arrays.fill(slotOf, -1);
    for (int v = 0, slot = 0, kept = 0; v < slotOf.length; start[++v] = kept) {
      for (; slot < start[v + 1]; slot++) {
        int neighbour = all.neighbour()[slot];
        if (slotOf[neighbour] < start[v]) {
          slotOf[neighbour] = kept;
          all.arc()[kept] = all.arc()[slot];
          all.neighbour()[kept++] = neighbour;
        }
      }
    }
    return all;
  }

  /** How many arcs all searches so far have looked at. */
  public long work() {
    return paths.work() + treeCount * size;
  }

  /** A shortest cycle of this backward arc and forward ones, or nothing if there is none. */
  public int[] through(int arc) {
    int head = arcs.to()[arc];
    int tail = arcs.from()[arc];
    if (ahead.trees.containsKey(head)) {
      return ahead.cycle(arc, head, tail);
    } else if (behind.trees.containsKey(tail)) {
      return behind.cycle(arc, tail, head);
    }
    long before = paths.work();
    int[] cycle = paths.cycleThrough(arc);
    ahead.charge(head, paths.work() - before);
    behind.charge(tail, paths.work() - before);
    return cycle;
  }

  private final class Side {
    private final Adjacency adjacency;
    private final int direction;
    private final long[] spent = new long[rank.length];

    /** By root, the arc over which each vertex is reached. */
    private final Map<Integer, int[]> trees = new HashMap<>();

    Side(Adjacency adjacency, int direction) {
      this.adjacency = adjacency;
      this.direction = direction;
    }

    void charge(int root, long work) {
      spent[root] += work;
      if (spent[root] > Math.max(LEAST_WORK, size) && treeCount * rank.length < ROOM * size) {
        trees.put(root, treeFrom(root));
        treeCount++;
      }
    }

    private int[] treeFrom(int root) {
      int[] over = new int[rank.length];
      Arrays.fill(over, PathFinder.NONE);
      IntList queue = new IntList();
      queue.add(root);
      for (int i = 0; i < queue.size(); i++) {
        int v = queue.get(i);
        for (int slot = adjacency.start()[v]; slot < adjacency.start()[v + 1]; slot++) {
          int u = adjacency.neighbour()[slot];
          if ((rank[u] - rank[v]) * direction > 0 && over[u] == PathFinder.NONE) {
            over[u] = adjacency.arc()[slot];
            queue.add(u);
          }
        }
      }
      return over;
    }

    int[] cycle(int arc, int root, int otherEnd) {
      int[] over = Objects.requireNonNull(trees.get(root));
      IntList cycle = new IntList();
      cycle.add(arc);
      for (int v = otherEnd; v != root; v ^= arcs.from()[over[v]] ^ arcs.to()[over[v]]) {
        if (over[v] == PathFinder.NONE) {
          return new int[0];
        }
        cycle.add(over[v]);
      }
      if (direction > 0) {
        cycle.reverseFrom(1);
      }
      return cycle.toArray();
    }
  }
}
