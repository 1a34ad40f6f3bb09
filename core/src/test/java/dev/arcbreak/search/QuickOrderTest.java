package dev.arcbreak.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class QuickOrderTest {
  @Test
  void aVertexMovesToWhereTryingEveryPositionCostsLeast() {
    Rng rng = new Rng(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + rng.nextInt(80);
      Arcs arcs = random(n, 1 + rng.nextInt(trial % 3 == 0 ? 30 * n : 4 * n), trial % 2 == 0, rng);
      Placement placement = Placement.of(arcs, Workers.single());
      Line.spaceEvenly(Orders.identity(n), placement.position());
      int[] position = placement.position();
      int v = rng.nextInt(n);
      int[] tried = position.clone();
      long least = Long.MAX_VALUE;
      for (int gap = 0; gap <= n; gap++) {
        tried[v] = gap == n ? position[n - 1] + 1 : position[gap] - 1;
        least = Math.min(least, Orders.cost(arcs, tried));
      }
      BestPosition mover = new BestPosition(placement, rng.nextBoolean(), rng);
      mover.prepare(v, n);
      mover.moveUnlessBeside(v, 0, 0);
      assertThat(Orders.cost(arcs, position)).isEqualTo(least);
    }
  }

  @Test
  void aDepthFirstOrderKeepsEveryForwardArcForward() {
    Rng rng = new Rng(2);
    for (int trial = 0; trial < 200; trial++) {
      int n = 2 + rng.nextInt(100);
      Arcs arcs = random(n, rng.nextInt(3 * n), false, rng);
      Placement placement = Placement.of(arcs, Workers.single());
      Line.spaceEvenly(Orders.identity(n), placement.position());
      int[] order =
          DepthFirstOrder.of(placement, rng.nextBoolean())
              .find(1 + trial % 4, trial, new Workers(2, () -> false));
      assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(Orders.identity(n));
      assertThat(Arrays.stream(Orders.cutOf(arcs, order)))
          .allMatch(arc -> arcs.from()[arc] > arcs.to()[arc]);
    }
  }

  @Test
  void descendingGivesOneOrderOnAnyNumberOfThreads() {
    Arcs arcs = random(30_000, 150_000, false, new Rng(3));
    int[] start = new QuickOrder(arcs, Workers.single()).byInShare();
    int[] alone = new QuickOrder(arcs, Workers.single()).descend(start, 0);
    assertThat(new QuickOrder(arcs, new Workers(4, () -> false)).descend(start, 0))
        .isEqualTo(alone);
    assertThat(Orders.costOf(arcs, alone)).isLessThan(Orders.costOf(arcs, start));
  }

  private static Arcs random(int n, int m, boolean weighted, Rng rng) {
    Arcs arcs = Arcs.blank(n, m, weighted ? Long.MAX_VALUE : 1);
    for (int arc = 0; arc < m; arc++) {
      int from = rng.nextInt(n);
      arcs.set(arc, from, (from + 1 + rng.nextInt(n - 1)) % n, weighted ? 1 + rng.nextInt(9) : 1);
    }
    return arcs;
  }
}
