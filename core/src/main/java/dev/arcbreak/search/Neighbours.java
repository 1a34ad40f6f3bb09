package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import org.jspecify.annotations.Nullable;

/**
 * A graph laid out for the search, with all of a vertex's arcs in one stretch of memory. The
 * successors of v fill the slots from {@code start[2v]}, and its predecessors those from {@code
 * start[2v + 1]} up to {@code start[2v + 2]}.
 *
 * @param light the weight of each slot's arc, if all fit; that saves 12 bytes an arc
 * @param heavy the weights otherwise
 */
record Neighbours(int[] start, int[] vertex, char[] light, long @Nullable [] heavy) {
  static Neighbours of(Arcs arcs) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    int[] start = new int[2 * arcs.vertexCount() + 1];
    for (int arc = 0; arc < from.length; arc++) {
      start[2 * from[arc]]++;
      start[2 * to[arc] + 1]++;
    }
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] vertex = new int[2 * from.length];
    long[] heavy = arcs.isLight() ? null : new long[vertex.length];
    char[] light = new char[heavy == null ? vertex.length : 0];
    for (int arc = from.length - 1; arc >= 0; arc--) {
      int outSlot = --start[2 * from[arc]];
      int inSlot = --start[2 * to[arc] + 1];
      vertex[outSlot] = to[arc];
      vertex[inSlot] = from[arc];
      if (heavy == null) {
        light[outSlot] = (char) arcs.weight(arc);
        light[inSlot] = light[outSlot];
      } else {
        heavy[outSlot] = arcs.weight(arc);
        heavy[inSlot] = heavy[outSlot];
      }
    }
    return new Neighbours(start, vertex, light, heavy);
  }

  int vertexCount() {
    return start.length / 2;
  }

  int arcCount() {
    return vertex.length / 2;
  }

  int degree(int v) {
    return start[2 * v + 2] - start[2 * v];
  }

  long weight(int slot) {
    return heavy == null ? light[slot] : heavy[slot];
  }

  long lightestArc(int v) {
    long lightest = Long.MAX_VALUE;
    for (int slot = start[2 * v], end = start[2 * v + 2]; slot < end; slot++) {
      lightest = Math.min(lightest, weight(slot));
    }
    return lightest;
  }

  /** The weight of the arcs that point backward, given a position for each vertex. */
  long cost(int[] position) {
    long cost = 0;
    for (int v = 0; v < position.length; v++) {
      cost += costOutOf(v, position);
    }
    return cost;
  }

  /** The part of the cost that lies on one vertex's arcs. */
  long costAt(int v, int[] position) {
    int here = position[v];
    long cost = costOutOf(v, position);
    for (int slot = start[2 * v + 1], end = start[2 * v + 2]; slot < end; slot++) {
      cost += weight(slot) & ((here - position[vertex[slot]] - 1) >> 31);
    }
    return cost;
  }

  private long costOutOf(int v, int[] position) {
    int here = position[v];
    long cost = 0;
    for (int slot = start[2 * v], end = start[2 * v + 1]; slot < end; slot++) {
      cost += weight(slot) & ((position[vertex[slot]] - here - 1) >> 31);
    }
    return cost;
  }

  /** Has the gaps around a vertex {@linkplain Gaps#price priced}, and counts the choices. */
  int price(int v, int[] position, long tolerance, Gaps gaps) {
    int first = start[2 * v];
    int successors = start[2 * v + 1] - first;
    int count = degree(v);
    gaps.begin(count);
    for (int i = 0; i < count; i++) {
      int inward = (successors - 1 - i) >> 31;
      gaps.keys[i] = (long) position[vertex[first + i]] << Integer.SIZE | i;
      gaps.toll[i] = (weight(first + i) ^ inward) - inward;
    }
    return gaps.price(0, Line.LENGTH - 1, tolerance);
  }
}
