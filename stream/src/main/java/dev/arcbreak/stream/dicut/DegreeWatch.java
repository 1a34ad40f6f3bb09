package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Catches vertices of high degree that no sample holds. Each slot counts one vertex, and loses a
 * count to every other, so a count never exceeds the true degree.
 */
final class DegreeWatch implements Serializable {
  private static final int SLOTS = 128;

  static final int WORDS = SLOTS * 3 / 2;

  private static final long serialVersionUID = 1;

  private final String algorithm;
  private final int bound;
  private final long[] keys = new long[SLOTS];
  private final int[] counts = new int[SLOTS];

  DegreeWatch(String algorithm, int bound) {
    this.algorithm = algorithm;
    this.bound = bound;
  }

  void add(ArcBatch arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      add(arcs.from()[i], arcs);
      add(arcs.to()[i], arcs);
    }
  }

  private void add(long key, ArcBatch arcs) {
    int slot = Hashes.below(key * Hashes.STEP, SLOTS);
    if (keys[slot] == key) {
      check(++counts[slot], key, arcs);
    } else if (counts[slot] > 1) {
      counts[slot]--;
    } else {
      keys[slot] = key;
      counts[slot] = 1;
    }
  }

  /** Refuses a degree above the bound. Without a batch, only a numbered vertex has a name. */
  void check(long degree, long key, @Nullable ArcBatch arcs) {
    if (degree > bound) {
      String vertex =
          arcs == null && key < 0
              ? "a vertex"
              : "vertex '" + (arcs == null ? Long.toString(key) : arcs.nameOf(key)) + "'";
      throw new StreamException(
          Run.format(
              "%s has more than %d arcs, the degree bound of %s; raise --max-degree, or use"
                  + " --algorithm local-sampled, which takes any degree",
              vertex, bound, algorithm));
    }
  }
}
