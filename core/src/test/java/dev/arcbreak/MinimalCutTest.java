package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimalCutTest {
  private static final Workers WORKERS = new Workers(2, () -> false);

  @Test
  void anyOrderBecomesMinimalByRestoringAlone() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int n = 2 + random.nextInt(trial % 200 == 0 ? 5000 : 80);
      Digraph graph = TestGraphs.uniform(n, n + random.nextInt(2 * n), trial);
      int[] order = Orders.identity(n);
      new Rng(trial).shuffle(order);
      Polish polish = new Polish(graph.arcs(), order);
      assertThat(polish.makeMinimal(WORKERS)).isTrue();
      BitSet added = cutOf(graph, polish.order());
      for (int arc : added.stream().toArray()) {
        assertThat(TestGraphs.reaches(graph, added, graph.to(arc), graph.from(arc))).isTrue();
      }
      added.andNot(cutOf(graph, order));
      assertThat(added.isEmpty()).isTrue();
    }
  }

  @Test
  void arcsThatSqueezeIntoOneGapAreAllRestored() {
    // Each new vertex must go between the last one and the sink, which halves the room there.
    int n = 300;
    Digraph.Builder builder = Digraph.builder();
    for (int v = 1; v < n; v++) {
      builder.addArc(v, 0).addArc(v, n + v).addArc(n + v, 0);
      builder.addArc(n + v - 1, v);
    }
    Digraph graph = builder.build();
    int[] order = new int[2 * n];
    Arrays.setAll(order, place -> (place + 1) % (2 * n));
    Polish polish = new Polish(graph.arcs(), order);
    assertThat(polish.makeMinimal(WORKERS)).isTrue();
    assertThat(cutOf(graph, polish.order()).cardinality()).isZero();
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    Digraph graph = TestGraphs.uniform(10_000, 70_000, 1);
    Polish alone = new Polish(graph.arcs(), Orders.identity(10_000));
    Polish shared = new Polish(graph.arcs(), Orders.identity(10_000));
    alone.makeMinimal(Workers.single());
    shared.makeMinimal(new Workers(3, () -> false));
    assertThat(shared.order()).isEqualTo(alone.order());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void longPathsUnderManyLongArcsAreShownToBeMinimal(int paths) {
    int n = 200_000;
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v + paths < n; v++) {
      builder.addArc(v, v + paths, 1_000_000L);
    }
    for (int v = 0; v < n / 2; v++) {
      builder.addArc(n / 2 + v, v, 1L);
    }
    Digraph graph = builder.addArc(n, 0, 1L).build();
    Polish polish = new Polish(graph.arcs(), Orders.identity(n + 1));
    assertThat(polish.makeMinimal(WORKERS)).isTrue();
    assertThat(cutOf(graph, polish.order()).cardinality()).isEqualTo(n / 2);
  }

  private static BitSet cutOf(Digraph graph, int[] order) {
    BitSet cut = new BitSet();
    Arrays.stream(Orders.cutOf(graph.arcs(), order)).forEach(cut::set);
    return cut;
  }
}
