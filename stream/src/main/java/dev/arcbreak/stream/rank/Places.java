package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Turns arcs into positions in an order, and their weights into whole numbers.
 *
 * @param unit what a weight of 1 becomes
 */
record Places(KeyTable numbers, int[] positions, double unit) implements Serializable {
  int size() {
    return positions.length;
  }

  int[] of(long[] keys, int count) {
    int[] places = numbers.findAll(keys, count);
    for (int i = 0; i < count; i++) {
      if (places[i] < 0) {
        throw Run.changedInput();
      }
      places[i] = positions[places[i]];
    }
    return places;
  }

  long[] weightsOf(ArcBatch arcs) {
    long[] scaled = new long[arcs.size()];
    if (arcs.isWeighted()) {
      Arrays.setAll(scaled, i -> (long) Math.rint(arcs.weights()[i] * unit));
    } else {
      Arrays.fill(scaled, (long) unit);
    }
    return scaled;
  }
}
