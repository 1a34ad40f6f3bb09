package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Items sorted by group, stably. Those of group g fill the slots from {@code start[g]} up to {@code
 * start[g + 1]}.
 */
public record Groups(int[] start, int[] item) {
  /** Groups the items 0, 1, 2 and so on; one whose group is negative is left out. */
  public static Groups of(int groupCount, int[] groupOf) {
    int[] start = new int[groupCount + 1];
    for (int group : groupOf) {
      if (group >= 0) {
        start[group]++;
      }
    }
    for (int group = 0; group < groupCount; group++) {
      start[group + 1] += start[group];
    }
    int[] item = new int[start[groupCount]];
    for (int i = groupOf.length - 1; i >= 0; i--) {
      if (groupOf[i] >= 0) {
        item[--start[groupOf[i]]] = i;
      }
    }
    return new Groups(start, item);
  }

  /** The same for the given items, on several threads. */
  public static Groups of(int groupCount, int[] groupOf, int[] items, Workers workers) {
    return of(ArcGroups.outOf(new Arcs(groupCount, groupOf, items, null), workers));
  }

  /** Groups the items of an order, which stay in that order within each group. */
  public static Groups inOrder(int groupCount, int[] groupOf, int[] order) {
    Groups places = of(groupCount, Orders.pick(groupOf, order));
    return new Groups(places.start, Orders.pick(order, places.item));
  }

  /** The ids of the arcs out of each vertex, by ascending head. */
  public static Groups byEnds(Arcs arcs) {
    return inOrder(arcs.vertexCount(), arcs.from(), of(arcs.vertexCount(), arcs.to()).item);
  }

  /**
   * The ids of the arcs in a group for each two ends that have any, sorted by tail and then head.
   */
  public static Groups parallel(Arcs arcs) {
    int[] ids = byEnds(arcs).item;
    int[] from = Orders.pick(arcs.from(), ids);
    int[] to = Orders.pick(arcs.to(), ids);
    IntPredicate isBorder =
        i -> i == 0 || i == ids.length || from[i] != from[i - 1] || to[i] != to[i - 1];
    return new Groups(IntList.where(ids.length + 1, isBorder), ids);
  }

  /** The far ends alone. */
  public static Groups of(ArcGroups arcs) {
    return new Groups(arcs.start(), arcs.farEnd());
  }

  public int count() {
    return start.length - 1;
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int first(int group) {
    return item[start[group]];
  }

  public int[] members(int group) {
    return Arrays.copyOfRange(item, start[group], start[group + 1]);
  }
}
