package dev.arcbreak.graph;

import java.util.Arrays;

/**
 * A graph whose vertices are divided into numbered parts, each of which can be had as a graph.
 *
 * @param inner the arcs that have both ends in one part
 * @param localId each vertex's place among those of its part
 */
public record Parts(Arcs whole, Groups vertices, Groups inner, int[] localId) {
  /** Within a part, the vertices keep the given order. */
  public static Parts of(Arcs arcs, int count, int[] partOf, int[] order) {
    Groups vertices = Groups.inOrder(count, partOf, order);
    int[] localId = Orders.ranksOf(vertices.item());
    Arrays.setAll(localId, v -> localId[v] - vertices.start()[partOf[v]]);
    int[] home = Orders.pick(partOf, arcs.from());
    Arrays.setAll(home, arc -> home[arc] == partOf[arcs.to()[arc]] ? home[arc] : -1);
    return new Parts(arcs, vertices, Groups.of(count, home), localId);
  }

  /** Some of the arcs inside a part, between its vertices alone. */
  public Arcs graphOf(int part, int[] ids) {
    return whole.select(ids).renumbered(vertices.size(part), localId);
  }
}
