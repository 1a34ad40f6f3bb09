package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Makes a cut minimal: takes the cut arcs from the heaviest to the lightest, and restores each that
 * closes no cycle. Restoring only adds paths, so an arc that closes a cycle now still does in its
 * turn. Those are weeded out in bulk, at the start and whenever many have failed one by one. That
 * saves time, and never changes the result.
 */
final class Restorer {
  private static final int WORK_PER_ARC = 10;

  private Restorer() {}

  /**
   * Removes arcs from the cut, and returns whether it got to the end.
   *
   * @param order one in which all other arcs point forward
   */
  static boolean restoreAll(Arcs arcs, BitSet cut, int[] order, Workers workers) {
    Workers team = workers.forWork((long) WORK_PER_ARC * arcs.count());
    int[] suspects = cut.stream().filter(arc -> arcs.from()[arc] != arcs.to()[arc]).toArray();
    int[] current = order;
    // Weeding begins anew once failures have cost this many passes over the graph.
    for (long patience = 1; suspects.length > 0; patience *= 2) {
      if (workers.shouldStop()) {
        return false;
      }
      Layering layering = Layering.of(arcs, cut, current, team);
      suspects = CycleSieve.remaining(arcs, layering, suspects, team);
      suspects = patience == 1 ? inTurn(arcs, layering.placeOf(), suspects) : suspects;
      if (suspects.length == 0 || workers.shouldStop()) {
        break;
      }
      GrowingOrder growing = new GrowingOrder(layering);
      int done = 0;
      while (done < suspects.length
          && growing.refusalWork() <= patience * layering.size()
          && !workers.shouldStop()) {
        int arc = suspects[done++];
        if (growing.addIfAcyclic(arcs.from()[arc], arcs.to()[arc])) {
          cut.clear(arc);
        }
      }
      suspects = Arrays.copyOfRange(suspects, done, suspects.length);
      current = suspects.length == 0 ? current : growing.order();
    }
    return suspects.length == 0;
  }

  /** Heavy arcs first. Of equal ones the short go first, since they are in the way of fewest. */
  private static int[] inTurn(Arcs arcs, int[] placeOf, int[] ids) {
    int[] bySpan = Orders.sortedBy(ids, arc -> placeOf[arcs.from()[arc]] - placeOf[arcs.to()[arc]]);
    return arcs.isWeighted() ? Orders.sortedBy(bySpan, arc -> -arcs.weight(arc)) : bySpan;
  }
}
