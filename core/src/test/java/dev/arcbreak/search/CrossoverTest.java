package dev.arcbreak.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import org.junit.jupiter.api.Test;

class CrossoverTest {
  @Test
  void takesTheBetterParentInEachPiece() {
    Arcs twoTriangles =
        new Arcs(
            6,
            new int[] {0, 1, 2, 3, 4, 5},
            new int[] {1, 2, 0, 4, 5, 3},
            new long[] {5, 5, 1, 5, 5, 1});
    int[] child =
        Crossover.of(twoTriangles, new int[] {0, 1, 2, 4, 5, 3}, new int[] {1, 2, 0, 3, 4, 5});
    assertThat(Orders.cutOf(twoTriangles, child)).containsExactly(2, 5);
  }
}
