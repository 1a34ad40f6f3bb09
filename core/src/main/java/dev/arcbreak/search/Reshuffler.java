package dev.arcbreak.search;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;

/**
 * Replaces an order by a very different one in which every forward arc stays forward, so the cost
 * cannot rise: depth first from random roots, alternately along and against the arcs.
 */
final class Reshuffler {
  private final int[] start;
  private final int[] neighbour;
  private final int[] position;
  private final Rng rng;
  private final int[] roots;
  private final int[] stack;
  private final int[] cursors;

  /** The old position, mirrored when going against the arcs; negative once visited. */
  private final int[] height;

  private int against;

  Reshuffler(Neighbours graph, int[] position, Rng rng) {
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    this.rng = rng;
    roots = Orders.identity(position.length);
    stack = new int[position.length];
    cursors = new int[position.length];
    height = new int[position.length];
  }

  /** The distance between one vertex and the next after a reshuffle. */
  static int spacing(int vertexCount) {
    return Mover.SPAN / vertexCount;
  }

  /** Leaves the vertices evenly spaced, each in the middle of its share of the span. */
  void reshuffle() {
    against ^= 1;
    int side = against;
    int n = position.length;
    int mirror = side == 1 ? Mover.SPAN - 1 : 0;
    for (int v = 0; v < n; v++) {
      height[v] = position[v] ^ mirror;
    }
    int spacing = spacing(n);
    int next = side == 1 ? spacing / 2 : spacing / 2 + (n - 1) * spacing;
    int step = side == 1 ? spacing : -spacing;
    rng.shuffle(roots);
    for (int root : roots) {
      if (height[root] < 0) {
        continue;
      }
      int depth = 0;
      int v = root;
      int here = height[v];
      int slot = start[2 * v + side];
      int end = start[2 * v + side + 1];
      while (true) {
        while (slot < end && height[neighbour[slot]] <= here) {
          slot++;
        }
        if (slot < end) {
          stack[depth] = v;
          cursors[depth++] = slot + 1;
          v = neighbour[slot];
          slot = start[2 * v + side];
        } else {
          height[v] = -1;
          position[v] = next;
          next += step;
          if (depth == 0) {
            break;
          }
          v = stack[--depth];
          slot = cursors[depth];
        }
        here = height[v];
        end = start[2 * v + side + 1];
      }
    }
  }
}
