package dev.arcbreak;

import static dev.arcbreak.TestGraphs.assertValid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SolverApiTest {
  @Test
  void aGraphGivesItsNeighboursAndTanglesWithoutItsPrecedences() {
    Digraph graph =
        Digraph.builder()
            .addArc(0, 1)
            .addArc(1, 0)
            .addArc(2, 3)
            .addArc(3, 4)
            .addArc(4, 2)
            .addArc(0, 1)
            .addArc(5, 5)
            .build()
            .withPrecedences(new int[] {0, 2}, new int[] {5, 0});
    assertThat(graph.arcsOutOf(0)).containsExactly(0, 5);
    assertThat(graph.successors(0)).containsExactly(1, 1);
    assertThat(graph.predecessors(0)).containsExactly(1);
    Tangles tangles = Tangles.of(graph);
    assertThat(tangles.count()).isEqualTo(2);
    assertThat(tangles.size(0)).isEqualTo(3);
    assertThat(tangles.containing(1)).hasValue(1);
    assertThat(tangles.containing(5)).isEmpty();
  }

  @Test
  void aBuilderTakesOverArcsWithTheirWeights() {
    Digraph given = Digraph.builder().addArc(0, 1, 2.5).addArc(1, 0).ensureVertices(4).build();
    Digraph both =
        Digraph.builder().addArcs(given, arc -> arc == 0, v -> v + 1).addAll(given).build();
    assertThat(both.vertexCount()).isEqualTo(4);
    assertThat(both.successors(1)).containsExactly(2, 0);
    assertThat(both.totalWeight()).isEqualByComparingTo("6");
  }

  private static final Digraph HARD = TestGraphs.uniform(2000, 9000, 1);

  private record Import(String from, String to, double count) {}

  private static final List<Import> IMPORTS =
      List.of(
          new Import("ui", "core", 7),
          new Import("core", "db", 4),
          new Import("db", "ui", 0.1),
          new Import("db", "core", 0.2));

  @Test
  void returnsTheCallersOwnObjectsAndAnExactSum() {
    var result = Arcbreak.solver().solve(IMPORTS, Import::from, Import::to, Import::count);
    assertThat(result.order()).containsExactly("ui", "core", "db");
    assertThat(result.cut()).isEqualTo(IMPORTS.subList(2, 4));
    assertThat(result.weight()).isEqualByComparingTo("0.3");
    assertThat(result.isOptimal()).isTrue();
  }

  @Test
  void cutsAroundKeptArcs() {
    var result =
        Arcbreak.solver()
            .solve(
                ObjectGraph.builder(IMPORTS, Import::from, Import::to)
                    .weights(Import::count)
                    .keep(i -> i.from().equals("db"))
                    .build());
    assertThat(result.cut()).containsExactly(IMPORTS.get(1));
  }

  @Test
  void aResultGivesItsLayersAndItsCertificate() {
    var arcs = List.of("ab", "ab", "ba", "ac", "bd", "cd");
    var result =
        Arcbreak.solver().certificate(true).solve(arcs, s -> s.charAt(0), s -> s.charAt(1));
    assertThat(result.layers())
        .map(Set::copyOf)
        .containsExactly(Set.of('a'), Set.of('b', 'c'), Set.of('d'));
    assertThat(result.certificate().orElseThrow().cycle(0)).contains(arcs.indexOf("ba"));
  }

  @Test
  void aCycleOfKeptArcsIsNamed() {
    Digraph graph = TestGraphs.of(3, 0, 0, 1, 1, 2, 2, 0).keeping(0, 1, 2, 3);
    KeptCycleException refusal =
        catchThrowableOfType(KeptCycleException.class, () -> Arcbreak.solver().solve(graph));
    assertThat(refusal.cycle()).containsExactlyInAnyOrder(1, 2, 3);
    TestGraphs.assertClosedWalk(graph, refusal.cycle());
  }

  @Test
  void refusesWeightsThatAreNegativeOrNoNumber() {
    for (double weight : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Digraph.builder().addArc(0, 1, weight));
    }
  }

  @Test
  void progressOnlyImprovesAndEndsAtTheAnswer() {
    List<Progress> seen = new ArrayList<>();
    Solution solution = Arcbreak.solver().effort(0.1).onProgress(seen::add).solve(HARD);
    assertThat(seen)
        .hasSizeGreaterThan(1)
        .isSortedAccordingTo(Comparator.comparing(Progress::weight).reversed())
        .isSortedAccordingTo(Comparator.comparing(Progress::lowerBound))
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::fraction));
    assertThat(seen.get(seen.size() - 1).weight()).isEqualTo(solution.weight());
  }

  @Test
  void anInterruptEndsAnEndlessSolveWithAValidAnswerAndNoThreadLeft() {
    Thread caller = Thread.currentThread();
    Solution solution =
        Arcbreak.solver()
            .effort(1e9)
            .threads(3)
            .onProgress(
                progress -> {
                  if (progress.fraction() > 0) {
                    caller.interrupt();
                  }
                })
            .solve(HARD);
    assertThat(Thread.interrupted()).isTrue();
    assertValid(HARD, solution);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("arcbreak"));
  }

  @Test
  void noTimeAtAllStillGivesAValidAnswer() {
    assertValid(HARD, Arcbreak.solver().timeLimit(Duration.ofNanos(1)).solve(HARD));
  }

  @Test
  void aWarmStartIsNeverMadeWorseAndMayLackVertices() {
    Solution good = Arcbreak.solver().effort(0.1).solve(HARD);
    Solver hurried = Arcbreak.solver().effort(0);
    BigDecimal cold = hurried.solve(HARD).weight();
    assertThat(hurried.solve(HARD, good.order()).weight()).isLessThanOrEqualTo(good.weight());
    int[] partial = Arrays.stream(good.order()).filter(v -> v >= 5).toArray();
    assertThat(hurried.solve(HARD, partial).weight()).isLessThan(cold);
  }
}
