package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.StreamException;
import org.jspecify.annotations.Nullable;

/** Goes with every pass, to count the arcs and to notice an input that changes between passes. */
record CheckPass(@Nullable String weightRefusal) implements SumPass {
  static final int ARCS = 0;
  static final int LOOPS = 1;
  static final int CHECKSUM = 2;
  static final int WEIGHTED_BATCHES = 3;

  @Override
  public long[] init() {
    return new long[WEIGHTED_BATCHES + 1];
  }

  @Override
  public void accept(long[] sums, ArcBatch arcs) {
    if (arcs.isWeighted() && weightRefusal != null) {
      throw new StreamException(weightRefusal);
    }
    sums[ARCS] += arcs.size();
    sums[LOOPS] += arcs.loopCount();
    sums[CHECKSUM] += arcs.checksum();
    sums[WEIGHTED_BATCHES] += arcs.isWeighted() ? 1 : 0;
  }
}
