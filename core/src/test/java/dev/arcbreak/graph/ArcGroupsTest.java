package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcGroupsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 255, 256, 65_535, 65_536, 1 << 30})
  void endsAndWeightsStayWithTheirArcs(int heaviest) {
    Rng rng = new Rng(heaviest);
    int n = 3000;
    Arcs arcs = Arcs.blank(n, 10_000, 1);
    for (int arc = 0; arc < arcs.count(); arc++) {
      arcs.set(arc, rng.nextInt(n), rng.nextInt(n), 1 + (long) arc * heaviest / arcs.count());
    }
    Arcs byTail = ArcGroups.outOf(arcs, Workers.single()).asOutArcs();
    ArcGroups.Key byHeadUnlessThird =
        (first, tails, heads) -> {
          for (int i = 0; i < tails.length; i++) {
            int tail = tails[i];
            tails[i] = (first + i) % 3 == 0 ? -1 : heads[i];
            heads[i] = ~tail;
          }
        };
    for (Arcs given : new Arcs[] {arcs, byTail}) {
      int[] ids = byHeadUnlessThird.ids(given, n);
      assertThat(ids).hasSize(6666);
      for (boolean large : new boolean[] {false, true}) {
        ArcGroups sorted =
            new ArcSort(given, n, byHeadUnlessThird, large).run(new Workers(2, () -> false));
        Arcs turned = sorted.asOutArcs();
        Arcs expected = given.select(ids);
        assertThat(turned.from()).isEqualTo(expected.to());
        for (int slot = 0; slot < ids.length; slot++) {
          assertThat(new long[] {turned.tail(slot), ~turned.to()[slot], turned.weight(slot)})
              .isEqualTo(
                  new long[] {expected.to()[slot], given.tail(ids[slot]), given.weight(ids[slot])});
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 255, 256, 65_535, 65_536, -1, Long.MAX_VALUE})
  void weightsSurviveWidening(long last) {
    long[] weights = {1, 0, 200, 1, 40_000, last};
    for (int first = 0; first < weights.length; first++) {
      WeightArray array = new WeightArray(weights.length, 1);
      for (int i = first; i < weights.length; i++) {
        array.set(i, weights[i]);
      }
      for (int i = 0; i < weights.length; i++) {
        assertThat(array.get(i)).isEqualTo(i < first ? 1 : weights[i]);
      }
    }
  }
}
