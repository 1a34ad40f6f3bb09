package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.Pass;
import java.util.Arrays;

/** A pass whose state is an array of sums. */
public interface SumPass extends Pass<long[]> {
  @Override
  default long[] merge(long[] one, long[] other) {
    Arrays.setAll(one, cell -> one[cell] + other[cell]);
    return one;
  }
}
