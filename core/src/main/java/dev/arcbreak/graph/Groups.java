package dev.arcbreak.graph;

import java.util.Arrays;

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

  public int[] members(int group) {
    return Arrays.copyOfRange(item, start[group], start[group + 1]);
  }
}
