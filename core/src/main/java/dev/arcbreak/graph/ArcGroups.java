package dev.arcbreak.graph;

import org.jspecify.annotations.Nullable;

/**
 * Arcs sorted stably by one end, with their other ends and weights beside them. Those of group g
 * fill the slots from {@code start[g]} up to {@code start[g + 1]}. The weights are held as in
 * {@link Arcs}.
 */
public record ArcGroups(
    int[] start, int[] farEnd, long @Nullable [] weights, char @Nullable [] light) {
  public static ArcGroups outOf(Arcs arcs, Workers workers) {
    return of(arcs, arcs.vertexCount(), arcs.from(), arcs.to(), workers);
  }

  public static ArcGroups into(Arcs arcs, Workers workers) {
    return of(arcs, arcs.vertexCount(), arcs.to(), arcs.from(), workers);
  }

  /**
   * Sorts by any key, and leaves out the arcs whose group is negative. If they are sorted already,
   * the result shares the far ends and the weights.
   */
  public static ArcGroups of(
      Arcs arcs, int groupCount, int[] groupOf, int[] farEnd, Workers workers) {
    if (isAscending(groupOf)) {
      return new ArcGroups(startsOf(groupCount, groupOf), farEnd, arcs.weights(), arcs.light());
    }
    Groups ends = Groups.of(groupCount, groupOf, farEnd, workers);
    int count = ends.item().length;
    long[] weights = arcs.weights() == null ? null : new long[count];
    char[] light = arcs.light() == null ? null : new char[count];
    if (arcs.isWeighted()) {
      int[] ids = Groups.of(groupCount, groupOf, null, workers).item();
      workers.runRanges(
          count,
          (first, end) -> {
            for (int slot = first; slot < end; slot++) {
              if (light != null) {
                light[slot] = (char) arcs.weight(ids[slot]);
              } else if (weights != null) {
                weights[slot] = arcs.weight(ids[slot]);
              }
            }
          });
    }
    return new ArcGroups(ends.start(), ends.item(), weights, light);
  }

  private static boolean isAscending(int[] groupOf) {
    int previous = 0;
    for (int group : groupOf) {
      if (group < previous) {
        return false;
      }
      previous = group;
    }
    return true;
  }

  private static int[] startsOf(int groupCount, int[] ascending) {
    int[] start = new int[groupCount + 1];
    for (int arc = 0; arc < ascending.length; arc++) {
      start[ascending[arc] + 1] = arc + 1;
    }
    for (int group = 0; group < groupCount; group++) {
      start[group + 1] = Math.max(start[group + 1], start[group]);
    }
    return start;
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public long weight(int slot) {
    return light != null ? light[slot] : weights != null ? weights[slot] : 1;
  }

  /** The graph in which each group is a vertex, and its arcs lead from it to their far ends. */
  public Arcs asOutArcs(Workers workers) {
    int[] from = new int[farEnd.length];
    workers.runRanges(
        start.length - 1,
        (first, end) -> {
          for (int v = first; v < end; v++) {
            for (int slot = start[v]; slot < start[v + 1]; slot++) {
              from[slot] = v;
            }
          }
        });
    return new Arcs(start.length - 1, from, farEnd, weights, light);
  }
}
