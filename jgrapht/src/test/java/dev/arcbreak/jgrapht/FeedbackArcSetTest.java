package dev.arcbreak.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.KeptCycleException;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.generate.GnmRandomGraphGenerator;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class FeedbackArcSetTest {
  /** Two light edges one way and a heavy one back, a loop, and a vertex without edges. */
  private static Graph<String, String> graph() {
    Graph<String, String> graph = new DirectedWeightedPseudograph<>(String.class);
    List.of("a", "b", "alone").forEach(graph::addVertex);
    add(graph, "light", "a", "b", 0.1);
    add(graph, "light too", "a", "b", 0.2);
    add(graph, "heavy", "b", "a", 5);
    add(graph, "loop", "b", "b", 1);
    return graph;
  }

  private static void add(
      Graph<String, String> graph, String edge, String from, String to, double weight) {
    graph.addEdge(from, to, edge);
    graph.setEdgeWeight(edge, weight);
  }

  @Test
  void answersInTheGraphsOwnObjects() {
    Graph<String, String> graph = graph();
    FeedbackArcSet<String, String> answer = FeedbackArcSet.of(graph);
    graph.removeAllEdges(answer.cut());
    assertThat(answer.cut()).containsExactly("light", "light too", "loop");
    assertThat(answer.weight()).isEqualByComparingTo("1.3").isEqualTo(answer.lowerBound());
    assertThat(answer.isOptimal()).isTrue();
    assertThat(answer.order()).hasSize(3).contains("alone").containsSubsequence("b", "a");
    assertThat(answer.cycleClosedBy("light")).containsExactly("light", "heavy");
    assertThatIllegalArgumentException().isThrownBy(() -> answer.cycleClosedBy("heavy"));
  }

  @Test
  void anUnweightedViewCountsEdges() {
    assertThat(FeedbackArcSet.of(new AsUnweightedGraph<>(graph())).cut())
        .containsExactly("heavy", "loop");
  }

  @Test
  void keptEdgesStay() {
    assertThat(FeedbackArcSet.of(graph(), Arcbreak.solver(), "light"::equals).cut())
        .containsExactly("heavy", "loop");
    assertThatExceptionOfType(KeptCycleException.class)
        .isThrownBy(() -> FeedbackArcSet.of(graph(), Arcbreak.solver(), "loop"::equals))
        .satisfies(thrown -> assertThat(thrown.cycle()).containsExactly(3));
  }

  @Test
  void refusesUndirectedGraphsAndNegativeWeights() {
    Graph<String, String> graph = graph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FeedbackArcSet.of(new AsUndirectedGraph<>(graph)))
        .withMessageContaining("directed");
    graph.setEdgeWeight("heavy", -1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FeedbackArcSet.of(graph))
        .withMessageContaining("not negative");
  }

  @Test
  void jgraphtFindsNoCycleAfterTheCut() {
    for (int seed = 0; seed < 20; seed++) {
      Graph<Integer, DefaultEdge> graph =
          new DirectedPseudograph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
      new GnmRandomGraphGenerator<Integer, DefaultEdge>(30, 120, seed, true, true)
          .generateGraph(graph);
      assertThat(new CycleDetector<>(graph).detectCycles()).isTrue();
      graph.removeAllEdges(FeedbackArcSet.of(graph, Arcbreak.solver().effort(0)).cut());
      assertThat(new CycleDetector<>(graph).detectCycles()).isFalse();
    }
  }
}
