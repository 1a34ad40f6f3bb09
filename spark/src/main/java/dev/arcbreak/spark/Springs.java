package dev.arcbreak.spark;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/**
 * Finds the first order. Each arc pushes its ends apart until its head is a margin after its tail,
 * with a force that is capped so that the few arcs that must be cut do not distort the rest. One
 * step gives the order by degrees; more unfold the graph's long structure, which moves and windows
 * cannot repair once it is folded wrongly.
 *
 * <p>A block's values are its vertices' positions, followed by their speeds.
 */
final class Springs {
  static final int STEPS = 40;

  /** At top speed, fifteen of these a step, no vertex leaves the span. */
  private static final int MARGIN = 1 << 20;

  private static final double PUSH = 1.5;
  private static final double MOMENTUM = 0.9;

  /** Keeps apart the vertices whose arcs are alike. */
  private static final int JITTER = MARGIN / 16;

  private Springs() {}

  static Part atRest(Block block, long seed) {
    Rng random = new Rng(Rng.derive(seed, block.index()));
    int[] values = new int[2 * block.vertexCount()];
    for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
      values[vertex] = Moves.SPAN / 2 + random.nextInt(JITTER);
    }
    return new Part(block, values);
  }

  static Part step(View view) {
    Block block = view.block();
    int[] values = view.own();
    for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
      double force = 0;
      double mass = 0;
      for (int side = 0; side < 2; side++) {
        int direction = 2 * side - 1;
        int end = block.start()[2 * vertex + side + 1];
        for (int slot = block.start()[2 * vertex + side]; slot < end; slot++) {
          int lead = direction * (values[vertex] - view.across(slot));
          double weight = (double) block.weight(slot);
          force += direction * weight * Math.max(0, Math.min(MARGIN, MARGIN - lead));
          mass += weight;
        }
      }
      int speed = block.vertexCount() + vertex;
      values[speed] = (int) (MOMENTUM * values[speed] + PUSH * force / Math.max(1, mass));
      values[vertex] += values[speed];
    }
    return new Part(block, values);
  }

  static Part positions(Part part) {
    return new Part(part.block(), Arrays.copyOf(part.own(), part.block().vertexCount()));
  }
}
