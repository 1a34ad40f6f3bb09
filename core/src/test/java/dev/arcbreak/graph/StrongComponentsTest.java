package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
  @Test
  void verticesShareAComponentExactlyIfEachReachesTheOther() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 1 + random.nextInt(40);
      int m = random.nextInt(3 * n);
      Arcs arcs = new Arcs(n, random.ints(m, 0, n).toArray(), random.ints(m, 0, n).toArray(), null);
      assertMatchesClosure(arcs, StrongComponents.find(arcs));
    }
  }

  @Test
  void shrinkingTheCoreFirstGivesTheSameComponents() {
    Random random = new Random(2);
    Workers workers = new Workers(2, () -> false);
    int shrunk = 0;
    for (int trial = 0; trial < 300; trial++) {
      int n = 1 + random.nextInt(60);
      int m = 1 + random.nextInt(4 * n);
      Arcs arcs = new Arcs(n, random.ints(m, 0, n).toArray(), random.ints(m, 0, n).toArray(), null);
      Arcs sorted = ArcGroups.outOf(arcs, workers).asOutArcs();
      BitSet core = GiantCore.find(sorted, workers);
      assertMatchesClosure(arcs, StrongComponents.aroundCore(sorted, core));
      shrunk += core.cardinality() > n / 2 + 1 ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(100);
  }

  private static void assertMatchesClosure(Arcs arcs, StrongComponents components) {
    int[] of = components.of();
    BitSet[] reaches = closure(arcs);
    for (int v = 0; v < of.length; v++) {
      BitSet together = new BitSet();
      BitSet mutual = new BitSet();
      for (int u = 0; u < of.length; u++) {
        together.set(u, of[u] == of[v]);
        mutual.set(u, reaches[v].get(u) && reaches[u].get(v));
      }
      assertThat(together).isEqualTo(mutual);
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      assertThat(of[arcs.from()[arc]]).isLessThanOrEqualTo(of[arcs.to()[arc]]);
    }
    assertThat(Arrays.stream(of).distinct().sorted().toArray())
        .isEqualTo(Orders.identity(components.count()));
  }

  /** Warshall's method. */
  private static BitSet[] closure(Arcs arcs) {
    BitSet[] reaches = new BitSet[arcs.vertexCount()];
    for (int v = 0; v < reaches.length; v++) {
      reaches[v] = new BitSet();
      reaches[v].set(v);
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      reaches[arcs.from()[arc]].set(arcs.to()[arc]);
    }
    for (int via = 0; via < reaches.length; via++) {
      for (BitSet reached : reaches) {
        if (reached.get(via)) {
          reached.or(reaches[via]);
        }
      }
    }
    return reaches;
  }
}
