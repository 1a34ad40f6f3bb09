package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 65_535, 65_536, 1L << 60})
  void aWeightSurvivesEveryFormAndCopy(long weight) {
    Arcs arcs = Arcs.blank(2, 2, 1 | weight);
    arcs.set(0, 0, 1, 1);
    arcs.set(1, 1, 0, weight);
    assertThat(arcs.isWeighted()).isEqualTo(weight != 1);
    assertThat(arcs.isLight()).isEqualTo(weight <= 65_535);
    assertThat(arcs.weight(0)).isEqualTo(1);
    assertThat(arcs.renumbered(3, Orders.identity(3)).weight(1)).isEqualTo(weight);
    assertThat(arcs.select(new int[] {1}).weight(0)).isEqualTo(weight);
    assertThat(arcs.slice(1, 2).weight(0)).isEqualTo(weight);
  }
}
