package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestCyclesTest {
  @Test
  void parallelArcsAddNoWorkToASearch() {
    assertThat(workOnRing(1000)).isPositive().isEqualTo(1000 * workOnRing(1));
  }

  /** Every cycle leads from one hub over a leaf to another hub, and back over another leaf. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hubsAreNotSearchedAgainForEachArc(boolean turned) {
    int leaves = 5000;
    int hub = leaves + 1;
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (int leaf = 1; leaf <= leaves; leaf++) {
      Stream.of(0, leaf, hub, hub + leaf).forEach(tails::add);
      Stream.of(leaf, hub, hub + leaf, 0).forEach(heads::add);
    }
    int n = hub + leaves + 1;
    int[] rank = Orders.identity(n);
    Arrays.setAll(rank, v -> turned ? n - 1 - v : v);
    Arcs arcs =
        new Arcs(n, (turned ? heads : tails).toArray(), (turned ? tails : heads).toArray(), null);
    ShortestCycles cycles = new ShortestCycles(arcs, rank);
    for (int arc = 3; arc < arcs.count(); arc += 4) {
      int[] cycle = cycles.through(arc);
      assertThat(cycle).hasSize(4).startsWith(arc);
      for (int i = 0; i < 4; i++) {
        assertThat(arcs.to()[cycle[i]]).isEqualTo(arcs.from()[cycle[(i + 1) % 4]]);
      }
    }
    assertThat(cycles.work()).isLessThan(2_000_000);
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
