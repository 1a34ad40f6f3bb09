package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A graph's strong components, numbered so that every arc between two of them leads to a higher
 * number.
 *
 * @param of the component of each vertex
 */
public record StrongComponents(int count, int[] of) {
  /** With fewer arcs, or fewer for each vertex, a plain search is as fast as any. */
  private static final int MANY_ARCS = 1 << 20;

  private static final int MANY_ARCS_PER_VERTEX = 4;

  /** The result is the same on any number of threads. */
  public static StrongComponents find(Arcs arcs, Workers workers) {
    boolean large = arcs.count() >= Math.max(MANY_ARCS, MANY_ARCS_PER_VERTEX * arcs.vertexCount());
    Arcs sorted = ArcGroups.outOf(arcs, workers).asOutArcs();
    return aroundCore(sorted, large ? GiantCore.find(sorted, workers) : new BitSet());
  }

  /** The ids of the arcs inside the components, which are those that lie on a cycle. */
  public int[] innerArcs(Arcs arcs) {
    return IntList.where(arcs.count(), arc -> of[arcs.from()[arc]] == of[arcs.to()[arc]]);
  }

  /** Searches the graph in which the core, a part of one component, has shrunk to vertex 0. */
  static StrongComponents aroundCore(Arcs sorted, BitSet core) {
    int n = sorted.vertexCount();
    if (core.isEmpty()) {
      return find(n, sorted.start, sorted.to());
    }
    int[] newId = new int[n];
    int[] oldId = IntList.where(n, v -> !core.get(v));
    for (int i = 0; i < oldId.length; i++) {
      newId[oldId[i]] = i + 1;
    }
    long[] entered = new long[n / Long.SIZE + 1];
    core.stream()
        .forEach(
            v -> GiantCore.markAll(entered, sorted.to(), sorted.start[v], sorted.start[v + 1]));
    IntList heads = new IntList();
    Arrays.stream(oldId).filter(v -> GiantCore.has(entered, v)).forEach(heads::add);
    int[] start = new int[oldId.length + 2];
    for (int i = 0; i < oldId.length; i++) {
      start[i + 1] = heads.size();
      for (int arc = sorted.start[oldId[i]]; arc < sorted.start[oldId[i] + 1]; arc++) {
        heads.add(sorted.to()[arc]);
      }
    }
    start[oldId.length + 1] = heads.size();
    int[] successor = heads.toArray();
    Arrays.setAll(successor, arc -> newId[successor[arc]]);
    StrongComponents shrunk = find(oldId.length + 1, start, successor);
    return new StrongComponents(shrunk.count, Orders.pick(shrunk.of, newId));
  }

  /** A plain search on one thread. */
  public static StrongComponents find(Arcs arcs) {
    return find(Adjacency.outOf(arcs));
  }

  public static StrongComponents find(Adjacency out) {
    return find(out.vertexCount(), out.start(), out.neighbour());
  }

  /** Tarjan's method on explicit stacks, in linear time. */
  public static StrongComponents find(int vertexCount, int[] start, int[] successor) {
    // 0 while unseen, then the lowest visit number reachable, then minus the finishing number.
    int[] low = new int[vertexCount];
    int[] path = new int[vertexCount];
    int[] cursor = new int[vertexCount];
    int[] visitOnPath = new int[vertexCount];
    int[] open = new int[vertexCount];
    int openCount = 0;
    int visits = 0;
    int count = 0;
    // Later roots come first, so that unrelated components keep the order of their vertices.
    for (int root = vertexCount - 1; root >= 0; root--) {
      int depth = -1;
      int entering = low[root] == 0 ? root : -1;
      while (entering >= 0 || depth >= 0) {
        if (entering >= 0) {
          path[++depth] = entering;
          cursor[depth] = start[entering];
          low[entering] = ++visits;
          visitOnPath[depth] = visits;
          open[openCount++] = entering;
          entering = -1;
        }
        int v = path[depth];
        int slot = cursor[depth];
        int lowest = low[v];
        for (int end = start[v + 1]; slot < end; slot++) {
          int reach = low[successor[slot]];
          if (reach == 0) {
            entering = successor[slot];
            break;
          }
          lowest = reach > 0 && reach < lowest ? reach : lowest;
        }
        cursor[depth] = slot;
        low[v] = lowest;
        if (entering < 0 && lowest == visitOnPath[depth--]) {
          count++;
          do {
            low[open[--openCount]] = -count;
          } while (open[openCount] != v);
        }
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      low[v] += count;
    }
    return new StrongComponents(count, low);
  }
}
