package dev.arcbreak.polish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SwapsTest {
  private static final Workers ALONE = new Workers(1, () -> false);

  @Test
  void passesOverLighterArcsThatHaveADetour() {
    // A diamond of the lightest arcs, then 3 -> 4, and the heavy 4 -> 0 back.
    Arcs arcs =
        new Arcs(
            5,
            new int[] {0, 0, 1, 2, 3, 4},
            new int[] {1, 2, 3, 3, 4, 0},
            new long[] {2, 2, 2, 2, 3, 9});
    Swaps swaps = new Swaps(arcs, Orders.identity(5), 0);
    swaps.advance(1, ALONE);
    assertThat(Orders.backwardArcs(arcs, Orders.ranksOf(swaps.order()))).containsExactly(4);
  }

  @Test
  void neverRaisesTheCost() {
    for (int seed = 0; seed < 50; seed++) {
      Arcs arcs = ringWithChords(30, 70, new Random(seed));
      Swaps swaps = new Swaps(arcs, Orders.identity(30), seed);
      long first = Orders.cost(arcs, Orders.identity(30));
      long last = first;
      for (int step = 0; step < 200; step++) {
        swaps.advance(1, ALONE);
        long cost = Orders.cost(arcs, Orders.ranksOf(swaps.order()));
        assertThat(cost).as("seed %d", seed).isLessThanOrEqualTo(last);
        last = cost;
      }
      assertThat(swaps.order()).containsExactlyInAnyOrder(Orders.identity(30));
      assertThat(last).isLessThan(first);
    }
  }

  private static Arcs ringWithChords(int vertices, int count, Random random) {
    int[] from = new int[count];
    int[] to = new int[count];
    for (int arc = 0; arc < count; arc++) {
      from[arc] = arc % vertices;
      to[arc] = (from[arc] + 1 + (arc < vertices ? 0 : random.nextInt(vertices - 1))) % vertices;
    }
    return new Arcs(vertices, from, to, random.longs(count, 1, 5).toArray());
  }
}
