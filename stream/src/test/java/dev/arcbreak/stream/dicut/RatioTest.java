package dev.arcbreak.stream.dicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.RandomDigraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The samplers' ratios, on many copies of a piece whose optimum is found by brute force. */
class RatioTest {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();
  private static final int PIECE = 8;
  private static final Family PAIRS = Family.of(10_000, 0, 1, 1, 0);
  private static final Family MATCHING = Family.of(20_000, 0, 1);
  private static final Family CYCLES = Family.of(6000, 0, 1, 1, 2, 2, 3, 3, 0);

  private record Family(List<Arc> arcs, double optimum) {
    static Family of(int copies, int... ends) {
      List<Arc> arcs = new ArrayList<>();
      for (long base = 0; base < (long) copies * PIECE; base += PIECE) {
        for (int i = 0; i < ends.length; i += 2) {
          arcs.add(new Arc(base + ends[i], base + ends[i + 1], 1, arcs.size()));
        }
      }
      double optimum = Truth.optimum(arcs.subList(0, ends.length / 2), PIECE);
      Collections.shuffle(arcs, new Random(1));
      return new Family(arcs, optimum);
    }

    ArcSource source() {
      return Arc.sourceOf(arcs);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_PASS", "RANDOM_ORDER"})
  void theOptimumLiesBetweenTheValueAndTheBound(Method method) {
    List<Family> families =
        List.of(
            PAIRS,
            MATCHING,
            CYCLES,
            Family.of(7000, 0, 1, 1, 2, 2, 0),
            // Oblivious rounding is all but optimal here, so only the margin keeps the value under.
            Family.of(5000, 0, 1, 0, 1, 0, 1, 1, 0, 2, 3),
            Family.of(3000, 0, 1, 1, 2, 2, 0, 0, 3, 4, 1, 2, 5, 3, 4));
    for (int seed = 0; seed < 2 * families.size(); seed++) {
      Family family = families.get(seed / 2);
      StreamOptions options = OPTIONS.seed(seed).memory(seed % 2 == 0 ? 1 << 19 : 1 << 14);
      Dicut dicut = DicutEstimator.of(method).maxDegree(4).estimate(family.source(), options);
      assertThat(dicut.value()).isBetween(0.25, family.optimum);
      assertThat(dicut.upperBound().orElseThrow()).isGreaterThanOrEqualTo(family.optimum);
      if (seed % 2 == 0) {
        Dicut sketched = DicutEstimator.of(Method.SKETCH).estimate(family.source(), options);
        assertThat(dicut.value())
            .isGreaterThanOrEqualTo(sketched.value())
            .isGreaterThan(0.484 * family.optimum);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_PASS", "RANDOM_ORDER"})
  void theDefaultsGiveAQuarterOnPairsAndAllOnAMatchingAndUseTheLocalRuleOnCycles(Method method) {
    DicutEstimator estimator = DicutEstimator.of(method);
    assertThat(estimator.estimate(PAIRS.source(), OPTIONS).value()).isEqualTo(0.25);
    assertThat(estimator.estimate(MATCHING.source(), OPTIONS).value()).isGreaterThan(0.99);
    assertThat(estimator.estimate(CYCLES.source(), OPTIONS).value()).isGreaterThan(0.26);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "LOCAL", "LOCAL_SAMPLED", "ONE_PASS", "RANDOM_ORDER", "OBLIVIOUS"})
  void epsilonIsReached(Method method) {
    for (Family family : List.of(PAIRS, MATCHING, CYCLES)) {
      Dicut dicut = DicutEstimator.of(method).epsilon(0.1).estimate(family.source(), OPTIONS);
      assertThat(dicut.value()).isBetween(0.4 * family.optimum, family.optimum + 1e-9);
    }
  }

  @Test
  void aSmallEpsilonTakesColoursOrIsRefusedWithTheirNumber() {
    ArcSource graph = RandomDigraph.boundedDegree(100, 3, 1);
    for (DicutEstimator estimator :
        List.of(
            DicutEstimator.of(Method.AUTO),
            DicutEstimator.of(Method.LOCAL),
            DicutEstimator.of(Method.ONE_PASS).rate(1))) {
      assertThat(estimator.epsilon(0.01).estimate(graph, OPTIONS).report().guarantee())
          .contains("0.490 of the optimum on average over seeds");
      assertThatThrownBy(() -> estimator.epsilon(0.01).colours(9).estimate(graph, OPTIONS))
          .hasMessageContaining("--colours 50");
    }
    for (Method method : List.of(Method.ONE_PASS, Method.RANDOM_ORDER, Method.OBLIVIOUS)) {
      assertThatThrownBy(() -> DicutEstimator.of(method).epsilon(0.01).estimate(graph, OPTIONS))
          .hasMessageContainingAll("50 colours", "51 passes");
    }
    DicutEstimator auto = DicutEstimator.of(Method.AUTO);
    assertThatThrownBy(() -> auto.epsilon(0.01).estimate(graph, OPTIONS.passes(9)))
        .hasMessageContaining("--passes 51");
    assertThatThrownBy(() -> auto.epsilon(0.05).estimate(graph, OPTIONS.passes(1)))
        .hasMessageContainingAll("--passes 2", "0.056");
    assertThat(auto.epsilon(0.056).estimate(graph, OPTIONS.passes(1)).report().passes()).isOne();
  }

  @Test
  void localSampledRefusesARatioThatItsFanOutForfeits() {
    ArcSource dense = RandomDigraph.plantedCut(50, 2000, 0.3, 1);
    DicutEstimator estimator = DicutEstimator.of(Method.LOCAL_SAMPLED).epsilon(0.2);
    assertThatThrownBy(() -> estimator.estimate(dense, OPTIONS)).hasMessageContaining("--fan-out");
    assertThat(estimator.fanOut(50).estimate(dense, OPTIONS).report().guarantee())
        .contains("on average over seeds");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "ONE_PASS", "RANDOM_ORDER", "OBLIVIOUS"})
  void theMemoryThatARefusedEpsilonNamesWillDo(Method method) {
    // The bias alone shows only 4/9 here.
    Family paths = Family.of(4000, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5);
    DicutEstimator estimator = DicutEstimator.of(method).epsilon(0.03);
    Throwable refusal =
        catchThrowable(() -> estimator.estimate(paths.source(), OPTIONS.memory(1 << 13)));
    Matcher advice =
        Pattern.compile("--memory (\\d+)([km]) would do").matcher(refusal.getMessage());
    assertThat(advice.find()).as(refusal.getMessage()).isTrue();
    long bytes = Long.parseLong(advice.group(1)) << (advice.group(2).equals("k") ? 10 : 20);
    assertThat(estimator.estimate(paths.source(), OPTIONS.memory(bytes)).value())
        .isGreaterThan(0.47 * paths.optimum);
  }

  @Test
  void autoSamplesOrSketchesWhereTheVerticesDoNotFit() {
    ArcSource weighted =
        (part, sink) -> MATCHING.arcs.subList(0, 3000).forEach(a -> sink.add(a.from(), a.to(), 2));
    for (int passes = 1; passes <= 4; passes++) {
      for (ArcSource source : List.of(MATCHING.source(), weighted)) {
        Dicut dicut =
            DicutEstimator.of(Method.AUTO).estimate(source, OPTIONS.memory(1 << 15).passes(passes));
        assertThat(dicut.report().details())
            .containsKey(passes == 1 || source == weighted ? "rows" : "samples");
        assertThat(dicut.report().peakWords()).isLessThanOrEqualTo(1 << 12);
        assertThat(dicut.value()).isGreaterThan(0.5);
      }
    }
  }
}
