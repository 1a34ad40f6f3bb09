package dev.arcbreak.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Algorithms 1 to 5 of Geladaris, Lionakis and Tollis, traced and spelled out. */
class PageRankPaperTest {
  @Test
  void greedyTakesSinksThenSourcesThenTheGreatestSurplus() {
    // 5 is a sink and 4 a source. Then 2 leads by 2 - 1, and 1, 0 and 3 become sinks in turn.
    Arcs arcs = Plain.arcs(4, 0, 0, 1, 1, 2, 2, 0, 2, 3, 3, 0, 1, 5);
    assertThat(Greedy.order(arcs)).containsExactly(4, 2, 3, 0, 1, 5);
  }

  @Test
  void ofEqualSurplusesGreedyTakesTheOneThatHasWaitedLongest() {
    // 0 and 1 lead by one. Taking 0 raises 3 to a lead of one too, but 1 was there before.
    Arcs arcs = Plain.arcs(0, 3, 0, 2, 2, 0, 3, 4, 3, 4, 4, 3, 4, 2, 1, 5, 1, 5, 5, 1);
    assertThat(Greedy.order(arcs)).startsWith(0).containsSubsequence(1, 3);
  }

  @Test
  void sortTakesTheLeftmostBestPlace() {
    // 1 must follow 0. For 2, the two ends each cost one arc. 3 has no choice but to follow 0.
    assertThat(InsertionSort.order(Plain.arcs(0, 1, 1, 2, 2, 0, 0, 3, 3, 1)))
        .containsExactly(2, 0, 3, 1);
  }

  @Test
  void sortFollowsAlgorithm2() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Arcs arcs = withoutParallels(Plain.random(random, 12));
      List<Integer> placed = new ArrayList<>();
      for (int v = 0; v < arcs.vertexCount(); v++) {
        int best = v;
        for (int place = v - 1, change = 0, least = 0; place >= 0; place--) {
          int w = placed.get(place);
          change += Plain.links(arcs, v, w) ? -1 : Plain.links(arcs, w, v) ? 1 : 0;
          if (change <= least) {
            least = change;
            best = place;
          }
        }
        placed.add(best, v);
      }
      assertThat(Plain.list(InsertionSort.order(arcs))).isEqualTo(placed);
    }
  }

  private static Arcs withoutParallels(Arcs arcs) {
    var seen = new HashSet<List<Integer>>();
    return arcs.select(
        Plain.ids(arcs).stream()
            .filter(arc -> seen.add(List.of(arcs.from()[arc], arcs.to()[arc])))
            .mapToInt(arc -> arc)
            .toArray());
  }

  @Test
  void pageRankCutsTheArcThatTwoCyclesShare() {
    Arcs arcs = Plain.arcs(1, 2, 2, 0, 1, 3, 3, 0, 0, 1);
    // One iteration gives 0->1 the scores of both arcs into 0.
    int[] order = Heuristics.pageRank(1).order(Plain.digraph(arcs), Plain.RUN);
    assertThat(Orders.cutOf(arcs, order)).containsExactly(4);
  }

  @Test
  void scoresEqualThoseOfAnExplicitLineDigraph() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      Arcs whole = Plain.random(random, 10);
      int iterations = 1 + random.nextInt(7);
      for (Subgraph part : CyclicParts.of(new Subgraph(whole, new int[whole.count()]), false)) {
        Arcs arcs = part.arcs();
        double[] expected = lineDigraphScores(arcs, Plain.ids(arcs), iterations);
        double[] byTail = new LineRank(new ShrinkingGraph(arcs)).scores(iterations, Plain.RUN);
        for (int arc = 0; arc < arcs.count(); arc++) {
          assertThat(byTail[arcs.from()[arc]]).isCloseTo(expected[arc], within(1e-9));
        }
      }
    }
  }

  @Test
  void pageRankCutsOnlyWhatAlgorithm5Removes() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Arcs arcs = Plain.random(random, 10);
      List<Integer> removed = new ArrayList<>();
      List<Integer> left = Plain.onCycles(arcs, Plain.ids(arcs));
      while (!left.isEmpty()) {
        // Components do not affect each other, so the best arc of all is the best of its own.
        double[] scores = lineDigraphScores(arcs, left, 5);
        double highest = Arrays.stream(scores).max().orElseThrow();
        removed.add(left.stream().filter(a -> scores[a] > highest - 1e-9).findFirst().get());
        left = Plain.onCycles(arcs, left.stream().filter(a -> !removed.contains(a)).toList());
      }
      int[] order = Heuristics.pageRank().order(Plain.digraph(arcs), Plain.RUN);
      assertThat(removed).containsAll(Plain.list(Orders.cutOf(arcs, order)));
    }
  }

  /** Algorithms 3 and 4, with every score scaled to begin at 1. */
  private static double[] lineDigraphScores(Arcs arcs, List<Integer> present, int iterations) {
    double[] scores = new double[arcs.count()];
    present.forEach(arc -> scores[arc] = 1);
    for (int done = 0; done < iterations; done++) {
      double[] old = scores.clone();
      Arrays.fill(scores, 0);
      for (int arc : present) {
        List<Integer> next =
            present.stream().filter(b -> arcs.from()[b] == arcs.to()[arc]).toList();
        next.forEach(successor -> scores[successor] += old[arc] / next.size());
      }
    }
    return scores;
  }
}
