package dev.arcbreak.engine;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Topological;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The input as the search sees it: a kept arc is simply too heavy to cut.
 *
 * @param cuttableWeight of all arcs that are not kept. Any heavier arc, here or in a reduced graph,
 *     stands for a kept one
 * @param shift by how many bits the weights were rounded down to make room for the kept arcs'
 * @param denominator of the amounts in cycle packings; no weight times this overflows
 */
public record Problem(
    Arcs arcs, boolean keepsArcs, long cuttableWeight, int shift, long denominator) {
  private static final long MAX_TOTAL = 1L << 61;
  private static final long MAX_DENOMINATOR = 1L << 20;

  public static Problem of(Arcs input, BitSet kept) {
    long cuttable = input.isWeighted() ? 0 : input.count() - kept.cardinality();
    for (int arc = 0; input.isWeighted() && arc < input.count(); arc++) {
      cuttable += kept.get(arc) ? 0 : input.weight(arc);
    }
    if (kept.isEmpty()) {
      return new Problem(input, false, cuttable, 0, denominatorFor(cuttable));
    }
    long keptCount = kept.cardinality();
    int bits = 0;
    while (2 * (cuttable >> bits) + 1 > MAX_TOTAL / (keptCount + 1)) {
      bits++;
    }
    int shift = bits;
    // Still heavier than all cuttable arcs together after those have been cancelled against it.
    long keptWeight = 2 * (cuttable >> shift) + 1;
    long[] weights = new long[input.count()];
    Arrays.setAll(weights, arc -> kept.get(arc) ? keptWeight : input.weight(arc) >> shift);
    return new Problem(
        new Arcs(input.vertexCount(), input.from(), input.to(), weights),
        true,
        cuttable >> shift,
        shift,
        denominatorFor(keptWeight * (keptCount + 1)));
  }

  /** Tells whether an arc of this graph, or of a reduced one, stands for a kept arc. */
  boolean isKept(Arcs graph, int arc) {
    return graph.weight(arc) > cuttableWeight;
  }

  /** The nearest order of a reduced graph that cuts none of its kept arcs. */
  int[] respectingKept(Arcs reduced, int[] preferred) {
    if (!keepsArcs) {
      return preferred;
    }
    Arcs kept = reduced.where(arc -> isKept(reduced, arc));
    return kept.count() == 0 ? preferred : Topological.closestTo(preferred, kept);
  }

  /** Tells whether the arcs that may be cut differ in weight. */
  boolean isWeighted() {
    long seen = 0;
    for (int arc = 0; arc < arcs.count() && arcs.isWeighted(); arc++) {
      long weight = arcs.weight(arc);
      if (weight > 0 && weight <= cuttableWeight) {
        if (seen != 0 && weight != seen) {
          return true;
        }
        seen = weight;
      }
    }
    return false;
  }

  private static long denominatorFor(long totalWeight) {
    return Math.min(MAX_DENOMINATOR, Long.highestOneBit(MAX_TOTAL / Math.max(1, totalWeight)));
  }
}
