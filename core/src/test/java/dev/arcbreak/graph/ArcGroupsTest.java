package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcGroupsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 16_383, 16_384, 65_535, 1 << 30})
  void endsAndWeightsStayWithTheirArcs(int heaviest) {
    Rng rng = new Rng(heaviest);
    int n = 100_000;
    Arcs arcs = Arcs.blank(n, 500, heaviest);
    int[] groupOf = new int[500];
    int[] farEnd = new int[500];
    for (int arc = 0; arc < 500; arc++) {
      arcs.set(arc, 0, 0, heaviest - rng.nextInt(heaviest) / 2);
      groupOf[arc] = rng.nextInt(21) - 1;
      farEnd[arc] = rng.nextInt(2 * n) - n;
    }
    int[] ascending = Arrays.stream(groupOf).map(Math::abs).sorted().toArray();
    for (int[] key : new int[][] {groupOf, ascending}) {
      ArcGroups sorted = ArcGroups.of(arcs, 22, key, farEnd, Workers.single());
      Groups plain = Groups.of(22, key);
      assertThat(sorted.start()).isEqualTo(plain.start());
      for (int slot = 0; slot < plain.item().length; slot++) {
        assertThat(sorted.farEnd()[slot]).isEqualTo(farEnd[plain.item()[slot]]);
        assertThat(sorted.weight(slot)).isEqualTo(arcs.weight(plain.item()[slot]));
      }
    }
  }
}
