package dev.arcbreak.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class FeedbackVertexSetTest {
  @Test
  void removesTheLightestVerticesThatMayGo() {
    var graph = new DirectedPseudograph<Character, DefaultEdge>(DefaultEdge.class);
    for (String edge : "ab ba bc cb dd".split(" ")) {
      Graphs.addEdgeWithVertices(graph, edge.charAt(0), edge.charAt(1));
    }
    graph.addVertex('z');
    var kept = FeedbackVertexSet.of(graph, Arcbreak.solver(), v -> 0.5, v -> v == 'b');
    assertThat(kept.removed()).containsExactly('a', 'c', 'd');
    assertThat(kept.weight()).isEqualTo("1.5");

    var fewest = FeedbackVertexSet.of(graph);
    assertThat(fewest.removed()).containsExactly('b', 'd');
    assertThat(fewest.order()).containsExactly('a', 'c', 'z');
    assertThat(fewest.cycleClosedBy('d')).containsExactly(graph.getEdge('d', 'd'));
    graph.removeAllVertices(fewest.removed());
    assertThat(new CycleDetector<>(graph).detectCycles()).isFalse();
  }
}
