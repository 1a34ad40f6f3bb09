package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private static final int VERTICES = 1000;
  private static final int ARCS = 400_000;

  private final Random random = new Random(1);
  private final int[] from = random.ints(ARCS, 0, VERTICES).toArray();
  private final int[] to = random.ints(ARCS, 0, VERTICES).toArray();
  private final Arcs arcs = new Arcs(VERTICES, from, to, random.longs(ARCS, 1, 9).toArray());
  private final int[] rank = Orders.identity(VERTICES);
  private final Workers workers = new Workers(3, () -> false);

  @Test
  void threadsListTheSameArcsAsAPlainScan() {
    assertThat(Orders.cutOf(arcs, rank, workers)).isEqualTo(spanning(-VERTICES, 0));
    assertThat(Orders.arcsSpanning(arcs, rank, -7, 30, workers)).isEqualTo(spanning(-7, 30));
  }

  @Test
  void aCostIsExactUpToTheLimitAndOtherwiseAboveIt() {
    long cost = IntStream.of(spanning(-VERTICES, 0)).mapToLong(arcs::weight).sum();
    assertThat(Orders.cost(arcs, rank, cost, workers)).isEqualTo(cost);
    assertThat(Orders.cost(arcs, rank, cost / 9, workers)).isGreaterThan(cost / 9);
  }

  private int[] spanning(int least, int most) {
    return IntList.where(ARCS, arc -> to[arc] - from[arc] >= least && to[arc] - from[arc] <= most);
  }
}
