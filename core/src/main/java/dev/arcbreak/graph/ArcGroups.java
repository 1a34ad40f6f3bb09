package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Arcs sorted stably by one end, with their other ends and weights beside them. Those of group g
 * fill the slots from {@code start[g]} up to {@code start[g + 1]}.
 */
public record ArcGroups(int[] start, int[] farEnd, WeightArray weights) {
  /** Says how to sort arcs, a few at a time, so that no copy of a whole graph is needed. */
  public interface Key {
    /**
     * Overwrites the tails of the arcs from {@code firstArc} on with their groups, and the heads
     * with their far ends. An arc whose group is negative is left out.
     */
    void rewrite(int firstArc, int[] tails, int[] heads);

    /** Groups by tail, with each vertex under its new number, and without some arcs. */
    static Key renaming(int[] newId, BitSet leftOut) {
      return (firstArc, tails, heads) -> {
        for (int i = 0; i < tails.length; i++) {
          tails[i] = leftOut.get(firstArc + i) ? -1 : newId[tails[i]];
          heads[i] = newId[heads[i]];
        }
      };
    }

    /** The id that the arc in each slot had. */
    default int[] ids(Arcs arcs, int groupCount) {
      int[] groupOf = arcs.tails(0, arcs.count());
      rewrite(0, groupOf, arcs.heads(0, arcs.count()));
      return Groups.of(groupCount, groupOf).item();
    }
  }

  /** Shares the graph's arrays if it is sorted by tail already. */
  public static ArcGroups outOf(Arcs arcs, Workers workers) {
    return arcs.start.length > 0
        ? new ArcGroups(arcs.start, arcs.to(), arcs.weights())
        : of(arcs, arcs.vertexCount(), (first, tails, heads) -> {}, workers);
  }

  public static ArcGroups into(Arcs arcs, Workers workers) {
    return of(arcs, arcs.vertexCount(), ArcGroups::swap, workers);
  }

  private static void swap(int firstArc, int[] tails, int[] heads) {
    for (int i = 0; i < tails.length; i++) {
      int tail = tails[i];
      tails[i] = heads[i];
      heads[i] = tail;
    }
  }

  public static ArcGroups of(Arcs arcs, int groupCount, Key key, Workers workers) {
    return new ArcSort(arcs, groupCount, key, arcs.count() >= ArcSort.MANY).run(workers);
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public long weight(int slot) {
    return weights.get(slot);
  }

  public long weightOfGroup(int group) {
    long sum = 0;
    for (int slot = start[group]; slot < start[group + 1]; slot++) {
      sum += weight(slot);
    }
    return sum;
  }

  /** The arcs on the longest path to each group. Every arc must lead to a later group. */
  public int[] depths() {
    int[] depth = new int[start.length - 1];
    for (int v = 0; v < depth.length; v++) {
      int deeper = depth[v] + 1;
      for (int slot = start[v], end = start[v + 1]; slot < end; slot++) {
        depth[farEnd[slot]] = Math.max(depth[farEnd[slot]], deeper);
      }
    }
    return depth;
  }

  /** The graph in which each group is a vertex, and its arcs lead from it to their far ends. */
  public Arcs asOutArcs() {
    return new Arcs(this);
  }

  /** The same for a range of groups whose arcs stay among them, renumbered from 0. */
  public Arcs asOutArcs(int first, int end) {
    int[] starts = new int[end - first + 1];
    Arrays.setAll(starts, v -> start[first + v] - start[first]);
    int[] heads = new int[starts[end - first]];
    Arrays.setAll(heads, arc -> farEnd[start[first] + arc] - first);
    return new ArcGroups(starts, heads, weights.copy(start[first], start[end])).asOutArcs();
  }
}
