package dev.arcbreak.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Items sorted by group, stably. Those of group g fill the slots from {@code start[g]} up to {@code
 * start[g + 1]}.
 */
public record Groups(int[] start, int[] item) {
  /** Fewer items than this stay in the cache while they are sorted in one go. */
  private static final int MANY = 1 << 20;

  /** Groups the items 0, 1, 2 and so on; one whose group is negative is left out. */
  public static Groups of(int groupCount, int[] groupOf) {
    return byCounting(groupCount, groupOf, null);
  }

  /** The same on several threads, and for the given items unless they are null. */
  public static Groups of(int groupCount, int[] groupOf, int @Nullable [] items, Workers workers) {
    return groupOf.length < MANY
        ? byCounting(groupCount, groupOf, items)
        : new TwoLevelSort(groupCount, groupOf, items).run(workers);
  }

  private static Groups byCounting(int groupCount, int[] groupOf, int @Nullable [] items) {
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
        item[--start[groupOf[i]]] = items == null ? i : items[i];
      }
    }
    return new Groups(start, item);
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
