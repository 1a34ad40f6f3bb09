package dev.arcbreak.classic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Solution;
import dev.arcbreak.classic.SmartAe.Ordering;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of Pustoslemšek, Črne and Rihter, traced and spelled out. */
class SmartAePaperTest {
  @Test
  void theRulesUnwindACycleAndATwoCycleWithASoleArc() {
    IntList cut = new IntList();
    assertThat(Reductions.apply(Plain.arcs(0, 1, 1, 2, 2, 0), cut).arcs().count()).isZero();
    assertThat(cut.size()).isOne();
    // 0 has two arcs in and one out, then one in and two out; either way the sole arc goes.
    for (Arcs arcs : List.of(Plain.arcs(0, 1, 1, 0, 1, 0), Plain.arcs(1, 0, 0, 1, 0, 1))) {
      cut.clear();
      assertThat(Reductions.apply(arcs, cut).arcs().count()).isZero();
      assertThat(cut.toArray()).containsExactly(0);
    }
  }

  @Test
  void rulesAndPartsKeepTheOptimum() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Arcs arcs = Plain.random(random, 9);
      IntList cut = new IntList();
      for (Subgraph part : CyclicParts.of(Reductions.apply(arcs, cut), true)) {
        IntStream.of(optimalCut(part.arcs())).forEach(arc -> cut.add(part.inputArc()[arc]));
      }
      List<Integer> left = Plain.ids(arcs);
      left.removeAll(Plain.list(cut.toArray()));
      assertThat(Plain.onCycles(arcs, left)).isEmpty();
      assertThat(cut.size()).isEqualTo(optimalCut(arcs).length);
    }
  }

  private static int[] optimalCut(Arcs arcs) {
    Solution solution = Arcbreak.solver().solve(Plain.digraph(arcs));
    assertThat(solution.isOptimal()).isTrue();
    return solution.cut();
  }

  @Test
  void cyclesThatShareOnlyAVertexAreSeparateParts() {
    Arcs bowTie = Plain.arcs(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 2, 4, 5);
    Subgraph whole = new Subgraph(bowTie, Orders.identity(bowTie.count()));
    assertThat(CyclicParts.of(whole, false)).map(part -> part.arcs().count()).containsExactly(6);
    assertThat(CyclicParts.of(whole, true))
        .map(part -> Plain.list(part.inputArc()))
        .containsExactlyInAnyOrder(List.of(0, 1, 2), List.of(3, 4, 5));
  }

  /** The in- and out-degrees are 1 and 3, 7 and 4, 2 and 3. */
  @ParameterizedTest
  @CsvSource({
    "IN_ASC, 021", "IN_DESC, 120", "OUT_ASC, 021", "OUT_DESC, 102",
    "DIFF_ASC, 201", "DIFF_DESC, 102", "RATIO_ASC, 210", "RATIO_DESC, 012"
  })
  void ordersByDegree(Ordering ordering, String expected) {
    int[] from = {0, 0, 0, 1, 1, 1, 1, 2, 2, 2};
    int[] to = {1, 1, 1, 0, 2, 2, 1, 1, 1, 1};
    assertThat(VertexOrderings.of(new Arcs(3, from, to, null), ordering, new Rng(0)))
        .isEqualTo(expected.chars().map(digit -> digit - '0').toArray());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void removalStopsAtTheFirstAcyclicGraph(boolean skipCrossing) {
    Random random = new Random(2);
    for (int seed = 0; seed < 300; seed++) {
      Arcs arcs = Plain.random(random, 12);
      int[] order = Orders.identity(arcs.vertexCount());
      new Rng(seed).shuffle(order);
      int[] rank = Orders.ranksOf(order);
      List<Integer> left = Plain.ids(arcs);
      List<Integer> removed = new ArrayList<>();
      for (int turn = 0; !Plain.onCycles(arcs, left).isEmpty(); turn++) {
        for (int arc : skipCrossing ? Plain.onCycles(arcs, left) : left) {
          if (arcs.from()[arc] == order[turn] && rank[arcs.to()[arc]] > turn) {
            removed.add(arc);
          }
        }
        left.removeAll(removed);
      }
      assertThat(Plain.list(ForwardRemoval.cut(arcs, order, skipCrossing, Plain.RUN)))
          .isEqualTo(removed);
    }
  }

  @Test
  void restoringSkipsAnArcAfterEachSuccess() {
    // 0->1 returns, so 1->2 is passed over for 2->0, and then finds its place taken.
    Arcs triangle = Plain.arcs(0, 1, 1, 2, 2, 0);
    assertThat(SmartAeRun.restore(triangle, new int[] {0, 1, 2}, Plain.RUN)).containsExactly(1);
  }

  @Test
  void restoringFollowsAlgorithm1() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      Arcs arcs = Plain.random(random, 14);
      int[] removed =
          ForwardRemoval.cut(arcs, Orders.identity(arcs.vertexCount()), false, Plain.RUN);
      List<Integer> waiting = Plain.list(removed);
      List<Integer> present = Plain.ids(arcs);
      present.removeAll(waiting);
      List<Integer> cut = new ArrayList<>();
      while (!waiting.isEmpty()) {
        List<Integer> tried = new ArrayList<>();
        for (int i = 0, successes = 0; i + successes < waiting.size(); i++) {
          int arc = waiting.get(i + successes);
          tried.add(arc);
          if (Plain.reaches(arcs, present, arcs.to()[arc], arcs.from()[arc])) {
            cut.add(arc);
          } else {
            present.add(arc);
            successes++;
          }
        }
        waiting.removeAll(tried);
      }
      assertThat(Plain.list(SmartAeRun.restore(arcs, removed, Plain.RUN))).isEqualTo(cut);
    }
  }
}
