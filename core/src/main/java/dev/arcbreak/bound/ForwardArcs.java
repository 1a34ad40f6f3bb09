package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * The arcs that an order leaves uncut, between vertices that are numbered by their place in it.
 * They are numbered by tail and then by head, and each list begins with the nearest neighbour, so a
 * search inside a stretch of the order can stop at the first one outside.
 *
 * @param id each arc's id in the graph
 * @param outStart the arcs out of v are those from {@code outStart[v]} up to {@code outStart[v +
 *     1]}
 * @param inStart likewise for the slots of {@code inArc} and {@code inTail}
 * @param room each arc's weight that no packed cycle uses yet
 */
record ForwardArcs(
    int[] id, int[] outStart, int[] head, int[] inStart, int[] inArc, int[] inTail, long[] room) {

  /** Takes the listed arcs, which all point forward. */
  static ForwardArcs of(Arcs graph, int[] rank, int[] ids) {
    Arcs placed = graph.select(ids).renumbered(rank.length, rank);
    Groups out = Groups.byEnds(placed);
    int[] id = Orders.pick(ids, out.item());
    int[] tail = Orders.pick(placed.from(), out.item());
    int[] head = Orders.pick(placed.to(), out.item());
    Groups in = Groups.inOrder(rank.length, head, Orders.reversed(Orders.identity(id.length)));
    long[] room = new long[id.length];
    Arrays.setAll(room, arc -> graph.weight(id[arc]));
    return new ForwardArcs(
        id, out.start(), head, in.start(), in.item(), Orders.pick(tail, in.item()), room);
  }
}
