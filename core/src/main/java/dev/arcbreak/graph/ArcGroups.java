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
   * Sorts by any key, and leaves out the arcs whose group is negative. A far end is a vertex or its
   * complement. If they are sorted already, the result shares the far ends and the weights.
   */
  public static ArcGroups of(
      Arcs arcs, int groupCount, int[] groupOf, int[] farEnd, Workers workers) {
    if (isAscending(groupOf)) {
      return new ArcGroups(startsOf(groupCount, groupOf), farEnd, arcs.weights(), arcs.light());
    }
    int freeBits = Integer.numberOfLeadingZeros(arcs.vertexCount()) - 1;
    char[] light = arcs.light();
    if (light != null && allBits(light) >>> freeBits == 0) {
      return packed(groupCount, groupOf, farEnd, light, freeBits, workers);
    }
    Groups ends = Groups.of(groupCount, groupOf, farEnd, workers);
    if (!arcs.isWeighted()) {
      return new ArcGroups(ends.start(), ends.item(), null, null);
    }
    int[] ids = Groups.of(groupCount, groupOf, null, workers).item();
    long[] sortedWeights = light == null ? new long[ids.length] : null;
    char[] sortedLight = light == null ? null : new char[ids.length];
    workers.runRanges(
        ids.length,
        (first, end) -> {
          for (int slot = first; slot < end; slot++) {
            if (sortedLight != null) {
              sortedLight[slot] = (char) arcs.weight(ids[slot]);
            } else if (sortedWeights != null) {
              sortedWeights[slot] = arcs.weight(ids[slot]);
            }
          }
        });
    return new ArcGroups(ends.start(), ends.item(), sortedWeights, sortedLight);
  }

  private static int allBits(char[] light) {
    int bits = 0;
    for (char weight : light) {
      bits |= weight;
    }
    return bits;
  }

  /** Sorts once in place of twice, with each weight in the bits that its far end leaves free. */
  private static ArcGroups packed(
      int groupCount, int[] groupOf, int[] farEnd, char[] light, int freeBits, Workers workers) {
    int[] both = new int[farEnd.length];
    workers.runRanges(
        both.length,
        (first, end) -> {
          for (int arc = first; arc < end; arc++) {
            both[arc] = farEnd[arc] << freeBits | light[arc];
          }
        });
    Groups sorted = Groups.of(groupCount, groupOf, both, workers);
    int[] ends = sorted.item();
    char[] sortedLight = new char[ends.length];
    workers.runRanges(
        ends.length,
        (first, end) -> {
          for (int slot = first; slot < end; slot++) {
            sortedLight[slot] = (char) (ends[slot] & ((1 << freeBits) - 1));
            ends[slot] >>= freeBits;
          }
        });
    return new ArcGroups(sorted.start(), ends, null, sortedLight);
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

  public long weightOfGroup(int group) {
    long sum = 0;
    for (int slot = start[group]; slot < start[group + 1]; slot++) {
      sum += weight(slot);
    }
    return sum;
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
