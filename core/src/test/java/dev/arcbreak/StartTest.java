package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StartTest {
  private static final Solver SOLVER = Arcbreak.solver().effort(0.05);

  @Test
  void anArcThatClosesNoCycleChangesNothing() {
    int backward = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Digraph graph = TestGraphs.uniform(60, 130, seed);
      Solution earlier = SOLVER.solve(graph);
      int from = random.nextInt(61);
      int to = random.nextInt(60);
      if (earlier.isOptimal()
          && (from == 60 || TestGraphs.uncutDistance(graph, earlier, to, from) < 0)) {
        backward += from == 60 || isBackward(earlier.order(), from, to) ? 1 : 0;
        Solution later = SOLVER.seed(1).solve(with(graph, from, to), earlier.order());
        assertThat(later.cut()).isEqualTo(earlier.cut());
      }
    }
    assertThat(backward).isGreaterThan(3);
  }

  @Test
  void afterAnEditNoEqualCutSharesMoreWithTheEarlierOne() {
    int rearranged = 0;
    for (int seed = 0; seed < 150; seed++) {
      Digraph graph = TestGraphs.uniform(7, 16, seed);
      Solution earlier = SOLVER.solve(graph);
      Digraph edited = with(graph, earlier.order()[6], earlier.order()[seed % 3]);
      Solution later = SOLVER.solve(edited, earlier.order());
      int[] usual = IntStream.concat(Arrays.stream(earlier.cut()), IntStream.of(16)).toArray();
      // Arcs outside the earlier cut are a little dearer, so the optimum has the fewest of them.
      Digraph.Builder ties = Digraph.builder();
      for (int arc = 0; arc < edited.arcCount(); arc++) {
        ties.addArc(
            edited.from(arc), edited.to(arc), Arrays.binarySearch(usual, arc) < 0 ? 101 : 100);
      }
      long fresh =
          Arrays.stream(later.cut()).filter(a -> Arrays.binarySearch(usual, a) < 0).count();
      assertThat(100L * later.cut().length + fresh)
          .isEqualTo(TestGraphs.optimum(ties.build()).longValueExact());
      rearranged += fresh > 0 ? 1 : 0;
    }
    assertThat(rearranged).isGreaterThan(10);
  }

  @Test
  void theCallersOwnObjectsKeepTheirCutToo() {
    List<String> arcs = new ArrayList<>(List.of("ab", "ba", "cd", "dc"));
    List<Character> earlier = List.of('b', 'a', 'd', 'c');
    arcs.add("cb");
    var graph = ObjectGraph.<Character, String>builder(arcs, a -> a.charAt(0), a -> a.charAt(1));
    assertThat(SOLVER.solve(graph.build(), earlier).cut()).containsExactly("ab", "cd");
  }

  @Test
  void theMembersOfATangleStandTogether() {
    for (int seed = 0; seed < 50; seed++) {
      Digraph graph = TestGraphs.uniform(20, 32, seed);
      int[] order = SOLVER.solve(graph).order();
      var none = new BitSet();
      for (int late = 0; late < order.length; late++) {
        for (int early = 0; early < late; early++) {
          if (TestGraphs.reaches(graph, none, order[late], order[early])) {
            assertThat(TestGraphs.reaches(graph, none, order[late], order[early + 1])).isTrue();
          }
        }
      }
    }
    assertThat(SOLVER.solve(TestGraphs.of(0, 1, 0, 2, 2, 0)).order()).containsExactly(0, 2, 1);
  }

  private static boolean isBackward(int[] order, int from, int to) {
    return Arrays.stream(order).filter(v -> v == from || v == to).findFirst().orElseThrow() == to;
  }

  private static Digraph with(Digraph graph, int from, int to) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(graph.vertexCount());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      builder.addArc(graph.from(arc), graph.to(arc));
    }
    return builder.addArc(from, to).build();
  }
}
