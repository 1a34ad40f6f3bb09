package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * Removes the forward arcs of each vertex in turn until no cycle is left.
 *
 * <p>A vertex that has had its turn can lead only to earlier ones, so it lies on no cycle. The
 * cycles at each turn are therefore those among the vertices still to come, and no turn needs a
 * test of its own.
 */
final class ForwardRemoval {
  private ForwardRemoval() {}

  /** The arcs removed, in the order of their removal. */
  static int[] cut(Arcs arcs, int[] order, boolean skipCrossing, Algorithm.Run run) {

    int[] rank = Orders.ranksOf(order);
    boolean[] onCycle = SuffixCycles.find(arcs, rank, skipCrossing, run);
    int[] turnOf = Orders.pick(rank, arcs.from());
    int[] headsTurn = Orders.pick(rank, arcs.to());
    int lastTurn =
        Arrays.stream(IntList.where(onCycle.length, arc -> onCycle[arc]))
            .map(arc -> Math.min(turnOf[arc], headsTurn[arc]))
            .max()
            .orElse(-1);
    return IntList.filter(
        Groups.of(order.length, turnOf).item(),
        a -> turnOf[a] <= lastTurn && turnOf[a] < headsTurn[a] && (!skipCrossing || onCycle[a]));
  }
}
