package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import org.junit.jupiter.api.Test;

/** Graphs whose answer is known, some of which would break recursive or quadratic code. */
class ShapesTest {
  private static final int LONG = 250_000;

  @Test
  void aLongRingLosesItsLastArc() {
    Digraph.Builder ring = Digraph.builder();
    for (int v = 0; v < LONG; v++) {
      ring.addArc(v, (v + 1) % LONG);
    }
    Digraph graph = ring.build();
    Solution solution = Arcbreak.solver().certificate(true).solve(graph);
    assertThat(solution.cut()).containsExactly(LONG - 1);
    assertThat(solution.isMinimal()).isTrue();
    assertThat(TestGraphs.certified(graph, solution)).isEqualByComparingTo("1");
  }

  @Test
  void aTwoWayChainLosesOneArcOfEachPair() {
    Digraph.Builder chain = Digraph.builder();
    for (int v = 0; v < LONG; v++) {
      chain.addArc(v, v + 1).addArc(v + 1, v);
    }
    assertProved(chain.build(), LONG);
  }

  @Test
  void aHubLosesOneArcOfEachTriangle() {
    Digraph.Builder hub = Digraph.builder();
    for (int v = 1; v < 100_000; v += 2) {
      hub.addArc(0, v).addArc(v, v + 1).addArc(v + 1, 0);
    }
    assertProved(hub.build(), 50_000);
  }

  @Test
  void aFewHubsWithManyLeavesHaveABoundNearTheirCut() {
    Rng random = new Rng(1);
    int[] hubs = Orders.identity(8);
    Digraph.Builder builder = Digraph.builder();
    for (int leaf = hubs.length; leaf < 20_000; leaf++) {
      random.shuffle(hubs);
      builder
          .addArc(hubs[0], leaf)
          .addArc(hubs[1], leaf)
          .addArc(leaf, hubs[2])
          .addArc(leaf, hubs[3]);
    }
    Digraph graph = builder.build();
    Solution solution = Arcbreak.solver().effort(0).certificate(true).solve(graph);
    assertThat(TestGraphs.certified(graph, solution).doubleValue())
        .isGreaterThan(0.7 * solution.cut().length);
  }

  @Test
  void aCompleteGraphLosesHalfOfItsArcs() {
    Digraph.Builder complete = Digraph.builder();
    for (int pair = 0; pair < 400; pair++) {
      if (pair / 20 != pair % 20) {
        complete.addArc(pair / 20, pair % 20);
      }
    }
    assertProved(complete.build(), 190);
  }

  @Test
  void theCertificateOfManyCyclesThroughOneChainStaysNearTheInputsSize() {
    int chain = 20_000;
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < chain; v++) {
      builder.addArc(v, v + 1, 1_000_000L);
    }
    for (int detour = chain + 1; detour <= chain + 2000; detour++) {
      builder.addArc(chain, detour, 1L).addArc(detour, 0, 1L);
    }
    Solution solution = Arcbreak.solver().certificate(true).solve(builder.build());
    Certificate certificate = solution.certificate().orElseThrow();
    long size = 0;
    for (int cycle = 0; cycle < certificate.cycleCount(); cycle++) {
      size += certificate.cycle(cycle).length;
    }
    assertThat(solution.lowerBound()).isEqualByComparingTo("2000");
    assertThat(size).isBetween((long) chain, 3_000_000L);
  }

  @Test
  void anAcyclicGraphStaysInItsOrder() {
    Solution solution = Arcbreak.solver().solve(TestGraphs.of(0, 3, 1, 2, 1, 4, 2, 5, 3, 4));
    assertThat(solution.order()).isEqualTo(Orders.identity(6));
    assertThat(solution.cut()).isEmpty();
  }

  @Test
  void anEmptyGraphIsSolved() {
    assertProved(Digraph.builder().build(), 0);
  }

  private static void assertProved(Digraph graph, int cutSize) {
    Solution solution = Arcbreak.solver().solve(graph);
    assertThat(solution.cut().length).isEqualTo(cutSize);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.isMinimal()).isTrue();
  }
}
