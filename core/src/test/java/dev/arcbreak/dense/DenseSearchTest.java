package dev.arcbreak.dense;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DenseSearchTest {
  private static final Workers ONE_THREAD = new Workers(1, () -> false);

  @Test
  void findsTheOptimumOfSmallGraphs() {
    for (int seed = 0; seed < 30; seed++) {
      Arcs arcs = random(3 + seed % 12, 0.8, seed % 2 == 0 ? 1 : 1000, seed);
      assertThat(search(arcs, 4, 500_000, ONE_THREAD).cost()).isEqualTo(optimum(arcs));
    }
  }

  @Test
  void hugeWeightsNeitherOverflowNorHideTheLightOnes() {
    for (int seed = 0; seed < 10; seed++) {
      Arcs arcs = random(14, 1, 100, seed);
      arcs.weights().set(seed, 1L << 60);
      arcs.weights().set(40 + seed, (1L << 61) + 12_345);
      assertThat(search(arcs, 4, 500_000, ONE_THREAD).cost()).isEqualTo(optimum(arcs));
    }
  }

  @Test
  void everySliceLeavesAnExactCostThatNeverRises() {
    for (int size : new int[] {13, 90, 600}) {
      Arcs arcs = random(size, 0.6, 50, size);
      DenseSearch search = new DenseSearch(arcs, Orders.identity(size), 1);
      long start = search.cost();
      for (int slice = 0; slice < 100; slice++) {
        long before = search.cost();
        search.advance(1L << (slice % 21), slice / 100.0, ONE_THREAD);
        assertThat(Arrays.stream(search.order()).sorted().toArray())
            .isEqualTo(Orders.identity(size));
        assertThat(search.cost())
            .isEqualTo(Orders.costOf(arcs, search.order()))
            .isLessThanOrEqualTo(before);
      }
      assertThat(search.cost()).isLessThan(start);
    }
  }

  @Test
  void theThreadCountDoesNotChangeTheAnswer() {
    Arcs arcs = random(200, 1, 100, 5);
    assertThat(search(arcs, 6, 5_000_000, new Workers(3, () -> false)).order())
        .isEqualTo(search(arcs, 6, 5_000_000, ONE_THREAD).order());
  }

  @Test
  void aStopSignalEndsAnEndlessSlice() {
    Arcs arcs = random(100, 1, 100, 6);
    DenseSearch search = search(arcs, 1, Long.MAX_VALUE / 8, new Workers(2, () -> true));
    assertThat(search.cost()).isEqualTo(Orders.costOf(arcs, search.order()));
  }

  @Test
  void suitsTournamentsButNotSparseGraphs() {
    assertThat(DenseSearch.suits(random(200, 1, 1, 0))).isTrue();
    assertThat(DenseSearch.suits(random(100, 0.14, 1, 0))).isFalse();
    assertThat(DenseSearch.suits(random(1000, 0.005, 1, 0))).isFalse();
  }

  private static DenseSearch search(Arcs arcs, int slices, long work, Workers workers) {
    DenseSearch search = new DenseSearch(arcs, Orders.identity(arcs.vertexCount()), 0);
    for (int slice = 0; slice < slices; slice++) {
      search.advance(work, slice / (double) slices, workers);
    }
    return search;
  }

  private static Arcs random(int size, double density, int heaviest, long seed) {
    Rng rng = new Rng(seed);
    IntList from = new IntList();
    IntList to = new IntList();
    LongList weights = new LongList();
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        if (rng.nextDouble() < density) {
          boolean turned = rng.nextBoolean();
          from.add(turned ? v : u);
          to.add(turned ? u : v);
          weights.add(1 + rng.nextInt(heaviest));
        }
      }
    }
    return new Arcs(size, from.toArray(), to.toArray(), weights.toArray());
  }

  private static long optimum(Arcs arcs) {
    long[] least = new long[1 << arcs.vertexCount()];
    for (int set = 1; set < least.length; set++) {
      long[] backward = new long[arcs.vertexCount()];
      for (int arc = 0; arc < arcs.count(); arc++) {
        backward[arcs.from()[arc]] += (set >> arcs.to()[arc] & 1) * arcs.weight(arc);
      }
      least[set] = Long.MAX_VALUE;
      for (int last = 0; last < backward.length; last++) {
        if ((set >> last & 1) == 1) {
          least[set] = Math.min(least[set], least[set ^ 1 << last] + backward[last]);
        }
      }
    }
    return least[least.length - 1];
  }
}
