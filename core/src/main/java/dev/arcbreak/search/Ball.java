package dev.arcbreak.search;

import dev.arcbreak.graph.IntList;

/**
 * The vertices nearest to one in a connected graph, along arcs of either direction.
 *
 * @param members the nearest first
 * @param scanned how many of them had their arcs followed
 * @param meetings how many arcs those have, besides the one that each was reached by
 */
record Ball(int[] members, int scanned, long meetings) {
  static Ball around(int centre, int leastSize, Neighbours graph) {
    boolean[] inside = new boolean[graph.vertexCount()];
    IntList members = new IntList();
    members.add(centre);
    inside[centre] = true;
    int scanned = 0;
    long meetings = 0;
    while (members.size() < leastSize) {
      int v = members.get(scanned++);
      meetings += graph.degree(v) - 1;
      for (int slot = graph.start()[2 * v]; slot < graph.start()[2 * v + 2]; slot++) {
        if (!inside[graph.vertex()[slot]]) {
          inside[graph.vertex()[slot]] = true;
          members.add(graph.vertex()[slot]);
        }
      }
    }
    return new Ball(members.toArray(), scanned, meetings);
  }
}
