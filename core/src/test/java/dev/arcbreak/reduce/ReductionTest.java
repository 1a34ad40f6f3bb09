package dev.arcbreak.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReductionTest {
  @Test
  void mergingKeepsTheOptimum() {
    assertKeepsOptimum(arcs -> Merge.apply(() -> arcs, Workers.single()), true);
  }

  @Test
  void mergingLeavesTheNetWeightOfEachPair() {
    Rng rng = new Rng(3);
    int[] from = new int[200_000];
    int[] to = new int[from.length];
    Arrays.setAll(from, arc -> rng.nextInt(20_000) >> rng.nextInt(12));
    Arrays.setAll(to, arc -> rng.nextInt(20_000) >> rng.nextInt(12));
    Arcs arcs = new Arcs(20_000, from, to, null);
    Arcs merged = Merge.apply(() -> arcs, new Workers(3, () -> false)).smaller();
    Map<Integer, Long> net = netWeights(arcs);
    assertThat(netWeights(merged).equals(net)).isTrue();
    assertThat(merged.count()).isEqualTo(net.size());
  }

  private static Map<Integer, Long> netWeights(Arcs arcs) {
    Map<Integer, Long> net = new HashMap<>();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.from()[arc];
      int to = arcs.to()[arc];
      int pair = Math.min(from, to) * arcs.vertexCount() + Math.max(from, to);
      net.merge(pair, Integer.signum(to - from) * arcs.weight(arc), Long::sum);
    }
    net.values().removeIf(weight -> weight == 0);
    return net;
  }

  @Test
  void splittingKeepsTheOptimum() {
    assertKeepsOptimum(arcs -> Split.apply(arcs, Workers.single()), false);
  }

  @Test
  void contractingKeepsTheOptimum() {
    assertKeepsOptimum(arcs -> Contract.apply(arcs, -1, Workers.single()), false);
  }

  @Test
  void projectingAndLiftingNeverCostMore() {
    Rng rng = new Rng(2);
    for (int trial = 0; trial < 500; trial++) {
      Arcs arcs = random(rng, 40, true);
      int[] order = Orders.identity(arcs.vertexCount());
      rng.shuffle(order);
      Kernel kernel = Kernel.of(arcs, false, Workers.single());
      List<int[]> parts = kernel.project(order);
      long cost = kernel.forcedWeight();
      for (int i = 0; i < parts.size(); i++) {
        cost += cost(kernel.components().get(i), parts.get(i));
      }
      assertThat(cost(arcs, kernel.lift(parts)))
          .isEqualTo(cost)
          .isLessThanOrEqualTo(cost(arcs, order));
    }
  }

  private static void assertKeepsOptimum(Function<Arcs, Step.Outcome> reduction, boolean raw) {
    Rng rng = new Rng(1);
    int shrunk = 0;
    for (int trial = 0; trial < 600; trial++) {
      Arcs drawn = random(rng, 6, raw);
      Arcs arcs = raw ? drawn : Merge.apply(() -> drawn, Workers.single()).smaller();
      Step.Outcome outcome = reduction.apply(arcs);
      int[] best = best(outcome.smaller(), Orders.identity(outcome.smaller().vertexCount()), 0);
      long optimum = cost(arcs, best(arcs, Orders.identity(arcs.vertexCount()), 0));
      assertThat(cost(outcome.smaller(), best) + outcome.forcedWeight()).isEqualTo(optimum);
      assertThat(cost(arcs, outcome.step().lift(best))).isEqualTo(optimum);
      shrunk += outcome.smaller().count() < arcs.count() ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(100);
  }

  private static Arcs random(Rng rng, int maxVertices, boolean withZeros) {
    int n = 1 + rng.nextInt(maxVertices);
    int m = rng.nextInt(3 * n);
    Arcs arcs = new Arcs(n, new int[m], new int[m], new long[m]);
    for (int arc = 0; arc < m; arc++) {
      arcs.from()[arc] = rng.nextInt(n);
      arcs.to()[arc] = rng.nextInt(n);
      arcs.weights().set(arc, rng.nextInt(4) + (withZeros ? 0 : 1));
    }
    return arcs;
  }

  /** Tries every order that shares the first vertices. */
  private static int[] best(Arcs arcs, int[] order, int fixed) {
    int[] best = order;
    for (int next = fixed; next < order.length; next++) {
      int[] swapped = order.clone();
      swapped[fixed] = order[next];
      swapped[next] = order[fixed];
      int[] candidate = best(arcs, swapped, fixed + 1);
      best = cost(arcs, candidate) < cost(arcs, best) ? candidate : best;
    }
    return best;
  }

  private static long cost(Arcs arcs, int[] order) {
    return Orders.costOf(arcs, order);
  }
}
