package dev.arcbreak.classic;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * An {@link Adjacency} whose arcs come and go in constant time. Those at v fill the slots from
 * {@code start[v]} up to {@code end[v]}, in no fixed order. Hot loops read the arrays directly.
 */
final class ArcLists {
  final int[] start;
  final int[] end;
  final int[] arc;
  final int[] neighbour;
  private final int[] slotOf;

  /** Starts with all arcs of the adjacency, and takes over its arrays. */
  ArcLists(Adjacency all) {
    start = all.start();
    end = Arrays.copyOfRange(start, 1, start.length);
    arc = all.arc();
    neighbour = all.neighbour();
    slotOf = Orders.ranksOf(arc);
  }

  int degree(int vertex) {
    return end[vertex] - start[vertex];
  }

  void remove(int vertex, int id) {
    int last = --end[vertex];
    put(slotOf[id], arc[last], neighbour[last]);
  }

  /** Adds an arc in the room that a removed one has left at this vertex. */
  void add(int vertex, int id, int otherEnd) {
    put(end[vertex]++, id, otherEnd);
  }

  boolean links(int vertex, int otherEnd) {
    for (int slot = start[vertex]; slot < end[vertex]; slot++) {
      if (neighbour[slot] == otherEnd) {
        return true;
      }
    }
    return false;
  }

  private void put(int slot, int id, int otherEnd) {
    arc[slot] = id;
    neighbour[slot] = otherEnd;
    slotOf[id] = slot;
  }
}
