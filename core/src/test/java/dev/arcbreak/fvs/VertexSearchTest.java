package dev.arcbreak.fvs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VertexSearchTest {
  /** Vertex v becomes arc v, and the other arcs are kept. */
  private static VertexGraph viewOf(SmallGraph small) {
    EditableGraph graph = small.editable();
    int size = small.size();
    Arcs split = Arcs.blank(2 * size, size + graph.arcCount(), Long.MAX_VALUE);
    for (int v = 0; v < size; v++) {
      split.set(v, 2 * v, 2 * v + 1, small.weights()[v]);
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      split.set(size + arc, 2 * graph.tail(arc) + 1, 2 * graph.head(arc), 100);
    }
    return Objects.requireNonNull(VertexGraph.of(split, arc -> arc >= size));
  }

  private static List<SmallGraph> graphs() {
    return IntStream.range(0, 400)
        .mapToObj(SmallGraph::random)
        .filter(small -> small.kept() == 0 && small.editable().arcCount() >= small.size())
        .toList();
  }

  @Test
  void everySweepLeavesAnAnswerOfTheCostThatItClaimsAndSomeAreOptimal() {
    for (SmallGraph small : graphs()) {
      int[] answers = small.answers();
      BitSet all = new BitSet();
      all.set(0, small.size());
      VertexAnnealer annealer = new VertexAnnealer(viewOf(small), all, 1);
      long least = Long.MAX_VALUE;
      for (int sweep = 0; sweep < 300; sweep++) {
        annealer.sweep(1);
        int removed = annealer.removed().stream().map(v -> 1 << v).sum();
        assertThat(Arrays.binarySearch(answers, removed)).isNotNegative();
        assertThat(annealer.cost()).isEqualTo(small.least(IntStream.of(removed)));
        least = Math.min(least, annealer.cost());
      }
      assertThat(least).isEqualTo(small.optimum());
    }
  }

  @Test
  void cliquesProveNoMoreThanTheOptimumAndCoverAllPartners() {
    int tight = 0;
    for (SmallGraph small : graphs()) {
      Cliques cliques = new Cliques(viewOf(small));
      IntStream.range(0, 10).forEach(round -> cliques.regroup());
      assertThat(cliques.bound()).isLessThanOrEqualTo(small.optimum());
      tight += cliques.bound() == small.optimum() ? 1 : 0;
      EditableGraph graph = small.editable();
      List<int[]> cover = cliques.cover(Workers.single());
      int[] sets =
          cover.stream().mapToInt(clique -> Arrays.stream(clique).map(v -> 1 << v).sum()).toArray();
      for (int u = 0; u < small.size(); u++) {
        for (int v = 0; v < u; v++) {
          int pair = 1 << u | 1 << v;
          assertThat(Arrays.stream(sets).anyMatch(set -> (set & pair) == pair))
              .isEqualTo(graph.arePartners(u, v));
        }
      }
    }
    assertThat(tight).isGreaterThan(50);
  }

  private static VertexProblem uniform(int vertices, int arcs) {
    Random random = new Random(1);
    Digraph.Builder builder = Digraph.builder();
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices));
    }
    return VertexProblem.of(builder.build());
  }

  @Test
  void aLargeGraphGetsAUsefulAnswerInNoTime() {
    VertexSolution found =
        Arcbreak.solver().timeLimit(Duration.ZERO).solveVertices(uniform(70_000, 700_000));
    assertThat(found.removed().length).isLessThan(45_000);
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    VertexProblem problem = uniform(2000, 10_000).weighted(v -> 1 + v % 7).keeping(3, 4, 5);
    Solver solver = Arcbreak.solver().effort(0.1);
    assertThat(solver.threads(4).solveVertices(problem).removed())
        .isEqualTo(solver.threads(1).solveVertices(problem).removed());
  }
}
