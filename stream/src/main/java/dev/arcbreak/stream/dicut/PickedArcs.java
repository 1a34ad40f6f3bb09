package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.util.KeyTable;

/**
 * Some arcs of a batch, chosen by their ends' colours so that the others cost no look-up.
 *
 * @param places where each stands in the batch
 * @param tails the rows of their tails, or -1
 */
record PickedArcs(int[] places, int[] tails, int[] heads) {
  /** Says, without a branch, whether an arc between two colours is picked: 1 or 0. */
  interface Rule {
    int picks(int tailColour, int headColour);
  }

  static PickedArcs of(ArcBatch arcs, KeyTable rows, Colouring colouring, Rule rule) {
    long[] from = new long[arcs.size()];
    long[] to = new long[arcs.size()];
    int[] places = new int[arcs.size()];
    int count = 0;
    for (int i = 0; i < arcs.size(); i++) {
      from[count] = arcs.from()[i];
      to[count] = arcs.to()[i];
      places[count] = i;
      count += rule.picks(colouring.of(arcs.from()[i]), colouring.of(arcs.to()[i]));
    }
    return new PickedArcs(places, rows.findAll(from, count), rows.findAll(to, count));
  }

  /** 1 if two colours are the same, else 0. */
  static int same(int one, int other) {
    return ((one ^ other) - 1) >>> 31;
  }
}
