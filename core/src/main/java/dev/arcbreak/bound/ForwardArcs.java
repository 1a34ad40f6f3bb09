package dev.arcbreak.bound;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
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
  static ForwardArcs of(Arcs graph, int[] rank, IntList listed) {
    int n = graph.vertexCount();
    int[] id = listed.toArray();
    int[] tail = Orders.pick(rank, Orders.pick(graph.from(), id));
    int[] head = Orders.pick(rank, Orders.pick(graph.to(), id));
    Groups byHead = Groups.of(n, head);
    Groups byTail = Groups.of(n, Orders.pick(tail, byHead.item()));
    int[] sorted = Orders.pick(byHead.item(), byTail.item());
    ForwardArcs arcs =
        new ForwardArcs(
            Orders.pick(id, sorted),
            byTail.start(),
            Orders.pick(head, sorted),
            byHead.start(),
            new int[id.length],
            new int[id.length],
            new long[id.length]);
    arcs.fillFrom(graph);
    return arcs;
  }

  private void fillFrom(Arcs graph) {
    int[] next = Arrays.copyOfRange(inStart, 1, inStart.length);
    for (int tail = 0; tail < next.length; tail++) {
      for (int arc = outStart[tail]; arc < outStart[tail + 1]; arc++) {
        int slot = --next[head[arc]];
        inArc[slot] = arc;
        inTail[slot] = tail;
        room[arc] = graph.weight(id[arc]);
      }
    }
  }
}
