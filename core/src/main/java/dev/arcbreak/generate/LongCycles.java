package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;

/**
 * Graphs whose cycles are long. Each is laid out on places, which get random ids so that the input
 * gives no layout away. Parallel arcs stand for weights.
 */
public enum LongCycles {
  /** A square grid that wraps round, with arcs right and down. Its least cut is twice its side. */
  TORUS,

  /** Four short steps round a ring from each vertex, and a random arc for every fiftieth. */
  RING,

  /** Twelve walks along one sequence, which skip segments, repeat them, and stray now and then. */
  GENOME,

  /** A flow that circles in the cells of a square mesh, with up to eight arcs to a link. */
  EDDIES;

  private static final int RING_STEPS = 4;
  private static final int RING_REACH = 20;
  private static final int VERTICES_PER_SHORTCUT = 50;
  private static final int WALKS = 12;
  private static final int LONGEST_REPEAT = 60;
  private static final int STEPS_PER_MISHAP = 400;
  private static final double EDDIES_PER_SIDE = 3;
  private static final double STRONGEST_FLOW = 8;

  /** The square kinds take the largest square that fits. */
  int vertexCount(int most) {
    int side = (int) Math.sqrt(most);
    return this == TORUS || this == EDDIES ? side * side : most;
  }

  Summary draw(int n, Rng random, Sink sink) {
    Permutation ids = new Permutation(n, random);
    long[] counts = new long[2];
    Sink places =
        (from, to) -> {
          if (from != to) {
            counts[from < to ? 0 : 1]++;
            sink.arc(ids.vertexAt(from), ids.vertexAt(to));
          }
        };
    switch (this) {
      case TORUS -> torus((int) Math.sqrt(n), places);
      case RING -> ring(n, random, places);
      case GENOME -> genome(n, random, places);
      case EDDIES -> eddies((int) Math.sqrt(n), places);
    }
    return new Summary(counts[0] + counts[1], counts[1]);
  }

  private static void torus(int side, Sink sink) {
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        sink.arc(row * side + column, row * side + (column + 1) % side);
        sink.arc(row * side + column, (row + 1) % side * side + column);
      }
    }
  }

  private static void ring(int n, Rng random, Sink sink) {
    for (int place = 0; place < n; place++) {
      for (int step = 0; step < RING_STEPS; step++) {
        sink.arc(place, (int) ((place + 1L + random.nextInt(RING_REACH)) % n));
      }
      if (place % VERTICES_PER_SHORTCUT == 0) {
        sink.arc(random.nextInt(n), random.nextInt(n));
      }
    }
  }

  private static void genome(int n, Rng random, Sink sink) {
    for (int walk = 0; walk < WALKS; walk++) {
      for (int place = 0, last = 0; place < n; ) {
        int mishap = random.nextInt(STEPS_PER_MISHAP);
        int visited = mishap == 0 ? random.nextInt(n) : place;
        sink.arc(last, visited);
        last = visited;
        int onward = 1 + Math.max(0, random.nextInt(6) - 3);
        place = Math.max(0, place + (mishap == 1 ? -1 - random.nextInt(LONGEST_REPEAT) : onward));
      }
    }
  }

  /** The flow across a link is the difference in height between the corners on its two sides. */
  private static void eddies(int side, Sink sink) {
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        int place = row * side + column;
        double corner = height(row + 1, column + 1, side);
        if (row + 1 < side) {
          flow(place, place + side, corner - height(row + 1, column, side), sink);
        }
        if (column + 1 < side) {
          flow(place, place + 1, height(row, column + 1, side) - corner, sink);
        }
      }
    }
  }

  private static double height(int row, int column, int side) {
    double turn = EDDIES_PER_SIDE * Math.PI / side;
    return STRONGEST_FLOW / turn * StrictMath.sin(turn * row) * StrictMath.sin(turn * column);
  }

  private static void flow(int one, int other, double amount, Sink sink) {
    for (int copy = 0; copy < Math.abs(amount); copy++) {
      sink.arc(amount > 0 ? one : other, amount > 0 ? other : one);
    }
  }
}
