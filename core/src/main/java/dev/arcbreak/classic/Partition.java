package dev.arcbreak.classic;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.graph.Rng;

/** Two sides, 0 and 1, with their cost: the weight of the arcs from side 1 back to side 0. */
final class Partition {
  private final Network network;
  private final int[] side;
  private final int[] sizeOf = new int[2];

  /** What the cost would fall by if the vertex went from side 0 to side 1. */
  private final long[] pull;

  private long cost;

  Partition(Network network, int[] sides) {
    this.network = network;
    side = sides.clone();
    pull = new long[side.length];
    for (int v = 0; v < side.length; v++) {
      enter(v);
    }
  }

  /** Equal halves, drawn at random. */
  static int[] randomSides(int vertexCount, Rng random) {
    int[] sides = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      int other = random.nextInt(v + 1);
      sides[v] = sides[other];
      sides[other] = v % 2;
    }
    return sides;
  }

  static double checkedBalance(double alpha) {
    require(alpha >= 0.5 && alpha < 1, "alpha must be at least 0.5 and below 1, not " + alpha);
    return alpha;
  }

  /** The most vertices on a side: the share alpha, widened where no bisection would meet that. */
  static int sideLimit(int vertexCount, double alpha) {
    int share = (int) (alpha * vertexCount + 1e-9);
    return Math.min(vertexCount - 1, Math.max(share, (vertexCount + 1) / 2));
  }

  long cost() {
    return cost;
  }

  int side(int vertex) {
    return side[vertex];
  }

  int size(int whichSide) {
    return sizeOf[whichSide];
  }

  int largerSide() {
    return sizeOf[0] > sizeOf[1] ? 0 : 1;
  }

  int[] sides() {
    return side.clone();
  }

  /** What the cost falls by if the vertex changes sides. */
  long gain(int vertex) {
    return side[vertex] == 0 ? pull[vertex] : -pull[vertex];
  }

  void move(int vertex) {
    cost -= gain(vertex);
    sizeOf[side[vertex]] -= network.size[vertex];
    side[vertex] ^= 1;
    sizeOf[side[vertex]] += network.size[vertex];
    int sign = 2 * side[vertex] - 1;
    for (int slot = network.start[vertex], end = network.start[vertex + 1]; slot < end; slot++) {
      pull[network.neighbour[slot]] += sign * network.weight[slot];
    }
  }

  private void enter(int v) {
    sizeOf[side[v]] += network.size[v];
    long sum = 0;
    long toSideZero = 0;
    for (int slot = network.start[v], end = network.start[v + 1]; slot < end; slot++) {
      int far = side[network.neighbour[slot]];
      sum += far * network.weight[slot] - network.outward[slot];
      toSideZero += (1 - far) * network.outward[slot];
    }
    pull[v] = sum;
    cost += side[v] * toSideZero;
  }
}
