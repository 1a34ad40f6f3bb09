package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShortestCyclesTest {
  @Test
  void parallelArcsAddNoWork() {
    assertThat(workOnRing(1000)).isPositive().isEqualTo(workOnRing(2));
  }

  private static long workOnRing(int copies) {
    Arcs ring = Arcs.blank(5, 5 * copies, 1);
    for (int arc = 0; arc < ring.count(); arc++) {
      ring.set(arc, arc % 5, (arc + 1) % 5, 1);
    }
    ShortestCycles cycles = new ShortestCycles(ring, Orders.identity(5));
    for (int arc = 4; arc < ring.count(); arc += 5) {
      assertThat(cycles.through(arc)).containsExactly(arc, 0, 1, 2, 3);
    }
    return cycles.work();
  }
}
