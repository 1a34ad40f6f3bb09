package dev.arcbreak.stream.util;

import dev.arcbreak.graph.Orders;
import java.util.function.IntBinaryOperator;

/** Sorts indexes by a comparison without boxing them, in one word each. */
public final class IndexSort {
  private IndexSort() {}

  /** Returns 0 to {@code count - 1} in ascending order of the comparison; ties stay in order. */
  public static int[] sorted(int count, IntBinaryOperator comparison) {
    int[] source = Orders.identity(count);
    int[] target = new int[count];
    for (int width = 1; width < count; width *= 2) {
      for (int start = 0; start < count; start += 2 * width) {
        int middle = Math.min(count, start + width);
        int end = Math.min(count, middle + width);
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
          boolean takeLeft =
              right == end
                  || (left < middle && comparison.applyAsInt(source[left], source[right]) <= 0);
          target[i] = takeLeft ? source[left++] : source[right++];
        }
      }
      int[] merged = target;
      target = source;
      source = merged;
    }
    return source;
  }
}
