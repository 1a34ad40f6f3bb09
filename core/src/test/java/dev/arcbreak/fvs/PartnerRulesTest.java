package dev.arcbreak.fvs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.fvs.EditableGraph.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule alone against brute force, with counts that show that it fired in each setting. */
class PartnerRulesTest {
  private static final int GRAPHS = 2000;

  private final Map<String, Integer> firings = new TreeMap<>();

  private void countIf(boolean holds, String setting) {
    firings.merge(setting, holds ? 1 : 0, Integer::sum);
  }

  private void count(SmallGraph small) {
    countIf(small.isWeighted(), "weights");
    countIf(!small.isWeighted(), "no weights");
    countIf(small.kept() != 0, "kept vertices");
  }

  private void assertFiredInEachSetting() {
    assertThat(firings).isNotEmpty().allSatisfy((setting, n) -> assertThat(n).isGreaterThan(25));
  }

  @Test
  void someOptimumRemovesAnUnconfinedVertex() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      SmallGraph small = SmallGraph.random(seed);
      EditableGraph graph = small.editable();
      Confinement confinement = new Confinement(graph, small, small.size());
      int[] answers = small.answers();
      for (int vertex = 0; vertex < small.size(); vertex++) {
        if (confinement.isUnconfined(vertex)) {
          int bit = 1 << vertex;
          long least = small.least(Arrays.stream(answers).filter(set -> (set & bit) != 0));
          assertThat(least).as("seed %d", seed).isEqualTo(small.least(Arrays.stream(answers)));
          count(small);
          countIf(!graph.isPlain(vertex), "one-way arcs");
          countIf(!dominatesAPartner(graph, vertex), "a set of several");
        }
      }
    }
    assertFiredInEachSetting();
  }

  private static boolean dominatesAPartner(EditableGraph graph, int vertex) {
    return Arrays.stream(graph.out.neighbours(vertex))
        .filter(partner -> graph.arePartners(vertex, partner))
        .boxed()
        .flatMap(partner -> Stream.of(graph.out.neighbours(partner), graph.in.neighbours(partner)))
        .anyMatch(
            side -> Arrays.stream(side).allMatch(v -> v == vertex || graph.arePartners(vertex, v)));
  }

  @Test
  void aFoldKeepsTheOptimumAndEveryAnswerLifts() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      SmallGraph small = SmallGraph.random(seed);
      for (int vertex = 0; vertex < small.size(); vertex++) {
        EditableGraph graph = small.editable();
        Funnels funnels = new Funnels(graph, small);
        int spout = funnels.spoutOf(vertex);
        if (spout == EditableGraph.NONE) {
          continue;
        }
        int[] around = graph.out.neighbours(vertex);
        count(small);
        countIf(around.length > 2, "a rim of several");
        countIf(!graph.isPlain(spout), "one-way arcs at the spout");
        countIf(Arrays.stream(around).anyMatch(v -> v != spout && !graph.isPlain(v)), "at the rim");
        funnels.fold(vertex, spout);
        int pair = 1 << vertex | 1 << spout;
        SmallGraph folded =
            small.withArcs((u, v) -> graph.has(u, v) && ((1 << u | 1 << v) & pair) == 0);
        assertThat(folded.optimum() + small.weights()[spout])
            .as("seed %d", seed)
            .isEqualTo(small.optimum());
        int[] answers = small.answers();
        for (int answer : folded.answers()) {
          BitSet removed = BitSet.valueOf(new long[] {(answer & ~pair) | 1 << spout});
          funnels.unfold(removed);
          assertThat(Arrays.binarySearch(answers, (int) removed.toLongArray()[0])).isNotNegative();
        }
      }
    }
    assertFiredInEachSetting();
  }

  @Test
  void aNeedlessArcChangesNoAnswer() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      SmallGraph small = SmallGraph.random(seed);
      EditableGraph graph = small.editable();
      Chords chords = new Chords(graph);
      for (int arc = 0; arc < graph.idLimit(); arc++) {
        int tail = graph.tail(arc);
        int head = graph.head(arc);
        if (!graph.isOpposed(arc) && chords.isNeedless(tail, head)) {
          boolean near =
              isSkipped(graph, tail, head, graph.out) || isSkipped(graph, head, tail, graph.in);
          countIf(near, "one step ahead");
          countIf(!near, "further ahead");
          graph.delete(arc);
        }
      }
      assertThat(small.withArcs(graph::has).answers())
          .as("seed %d", seed)
          .isEqualTo(small.answers());
    }
    assertFiredInEachSetting();
  }

  private static boolean isSkipped(EditableGraph graph, int first, int second, Side side) {
    return Arrays.stream(side.neighbours(second))
        .allMatch(next -> graph.arePartners(second, next) || side.leads(first, next));
  }
}
