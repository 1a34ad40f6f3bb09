package dev.arcbreak.stream.dicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.RandomDigraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The guarantees, against brute force. */
class SmallGraphTest {
  private static final double SLACK = 1e-9;

  private static Dicut run(DicutEstimator estimator, List<Arc> arcs, StreamOptions options) {
    return estimator.estimate(Arc.sourceOf(arcs), options);
  }

  private static double detail(Dicut dicut, String name) {
    return dicut.report().details().get(name).doubleValue();
  }

  @Test
  void localIsTheDoubleGreedyAndReachesHalfOfTheTwoColourOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      int size = 2 + seed % 7;
      int colours = 2 + seed % 5;
      List<Arc> arcs = Arc.random(new Random(seed), size, 1 + seed % 17, 1 + seed % 3);
      Colouring colouring = Truth.colouring(seed, colours);
      List<Arc> kept = Truth.twoColourArcs(arcs, colouring);
      double keptShare = Truth.total(kept) / Truth.total(arcs);
      double[] shares = Truth.doubleGreedy(arcs, size, colouring);
      StreamOptions options = StreamOptions.defaults().seed(seed);
      DicutEstimator local = DicutEstimator.of(Method.LOCAL).colours(colours);
      Dicut dicut = run(local, arcs, options);
      double twoColour = detail(dicut, "twoColourValue");
      assertThat(twoColour)
          .isCloseTo(keptShare * Truth.value(kept, v -> shares[(int) v]), within(SLACK));
      assertThat(twoColour).isGreaterThan(keptShare * Truth.optimum(kept, size) / 2 - SLACK);
      assertThat(dicut.value()).isBetween(twoColour - SLACK, Truth.optimum(arcs, size) + SLACK);
      Dicut swept = run(local.withCut(), arcs, options.passes(2 * colours + 2));
      assertThat(detail(swept, "sweptValue")).isGreaterThan(twoColour - SLACK);
      assertThat(swept.value()).isEqualTo(Truth.valueOf(arcs, swept));
    }
  }

  @Test
  void countersLieBetweenTheirRatiosAndTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      int size = 2 + seed % 9;
      List<Arc> arcs = Arc.random(new Random(seed), size, 1 + seed % 29, 1 + seed % 4);
      double best = Truth.optimum(arcs, size);
      Dicut bias = run(DicutEstimator.of(Method.BIAS), arcs, StreamOptions.defaults());
      assertThat(bias.value()).isBetween(4 * best / 9 - SLACK, best + SLACK);
      assertThat(detail(bias, "twoFifthsValue")).isBetween(0.4 * best - SLACK, best + SLACK);
      assertThat(bias.upperBound().orElseThrow()).isGreaterThanOrEqualTo(best);
      assertThat(run(DicutEstimator.of(Method.OBLIVIOUS), arcs, StreamOptions.defaults()).value())
          .isBetween(0.484 * best, best + SLACK);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "LOCAL", "OBLIVIOUS", "BIAS", "SAMPLE"})
  void aCutIsWorthItsValue(Method method) {
    for (int seed = 0; seed < 60; seed++) {
      List<Arc> arcs =
          Arc.random(new Random(seed), 2 + seed, 1 + 3 * seed, method == Method.SAMPLE ? 1 : 9);
      DicutEstimator estimator = DicutEstimator.of(method).withCut();
      Dicut cut =
          run(
              method == Method.SAMPLE ? estimator.samples(seed % 6 == 5 ? 15 : 8) : estimator,
              arcs,
              StreamOptions.defaults().seed(seed));
      assertThat(cut.value())
          .isEqualTo(Truth.valueOf(arcs, cut))
          .isLessThanOrEqualTo(cut.upperBound().orElseThrow());
    }
  }

  @Test
  void autoIsTheBestOfTheRulesThatItsPassesAllow() {
    for (int seed = 0; seed < 100; seed++) {
      List<Arc> arcs = Arc.random(new Random(seed), 2 + seed % 9, 1 + seed % 29, 1 + seed % 4);
      StreamOptions options = StreamOptions.defaults().seed(seed);
      double best = 0;
      List<Method> byPasses = List.of(Method.BIAS, Method.OBLIVIOUS, Method.LOCAL);
      for (int passes = 1; passes <= 3; passes++) {
        DicutEstimator rule = DicutEstimator.of(byPasses.get(passes - 1));
        best = Math.max(best, run(rule, arcs, options.passes(passes)).value());
        Dicut auto = run(DicutEstimator.of(Method.AUTO), arcs, options.passes(passes));
        assertThat(auto.value()).isCloseTo(best, within(SLACK));
        assertThat(auto.report().guarantee()).contains(passes == 1 ? "4/9" : "0.484");
      }
      double cut = run(DicutEstimator.of(Method.AUTO).withCut(), arcs, options).value();
      for (Method rule : List.of(Method.LOCAL, Method.OBLIVIOUS)) {
        assertThat(cut)
            .isGreaterThanOrEqualTo(run(DicutEstimator.of(rule).withCut(), arcs, options).value());
      }
    }
  }

  @Test
  void samplersThatSeeEverythingAgreeWithTheirExactForms() {
    int agreeing = 0;
    for (int seed = 0; seed < 100; seed++) {
      List<Arc> arcs = Arc.random(new Random(seed), 10, 5 + seed % 30, 1);
      StreamOptions options = StreamOptions.defaults().seed(seed);
      Dicut local = run(DicutEstimator.of(Method.LOCAL).colours(4), arcs, options);
      Dicut onePass =
          run(DicutEstimator.of(Method.ONE_PASS).colours(4).maxDegree(40), arcs, options);
      for (String figure : List.of("twoColourValue", "bias")) {
        assertThat(detail(onePass, figure)).isCloseTo(detail(local, figure), within(1e-6));
      }
      Dicut auto = run(DicutEstimator.of(Method.AUTO).colours(4), arcs, options);
      assertThat(detail(onePass, "obliviousValue"))
          .isCloseTo(detail(auto, "obliviousValue"), within(1e-6));
      assertThat(onePass.value())
          .isBetween(detail(auto, "obliviousValue") - 1e-6, Truth.optimum(arcs, 10) + 1e-6);
      agreeing += Math.abs(onePass.value() - auto.value()) < 1e-6 ? 1 : 0;
      Dicut shuffled =
          run(DicutEstimator.of(Method.RANDOM_ORDER).maxDegree(40), arcs.subList(0, 5), options);
      Dicut itsAuto =
          run(
              DicutEstimator.of(Method.AUTO),
              arcs.subList(0, (int) shuffled.report().arcs()),
              options);
      for (String figure : List.of("obliviousValue", "bias")) {
        assertThat(detail(shuffled, figure)).isCloseTo(detail(itsAuto, figure), within(SLACK));
      }
      assertThat(run(DicutEstimator.of(Method.SAMPLE), arcs, options).value())
          .isEqualTo(Truth.optimum(arcs, 10));
      DicutEstimator oblivious = DicutEstimator.of(Method.OBLIVIOUS);
      double dense = run(oblivious, arcs, options).value();
      assertThat(run(oblivious.samples(50), arcs, options).value()).isCloseTo(dense, within(SLACK));
      assertThat(run(oblivious, arcs, options.passes(1)).value()).isCloseTo(dense, within(SLACK));
      assertThat(
              run(DicutEstimator.of(Method.LOCAL_SAMPLED).colours(2).fanOut(9), arcs, options)
                  .value())
          .isCloseTo(
              run(DicutEstimator.of(Method.LOCAL).colours(2), arcs, options).value(), within(0.05));
    }
    // Rounding may settle a vertex's tie either way, which shows only in its one-colour arcs.
    assertThat(agreeing).isGreaterThan(90);
  }

  @Test
  void randomOrderIsExactlyUnbiasedOverAllOrders() {
    for (int seed = 0; seed < 12; seed++) {
      List<Arc> arcs = Arc.random(new Random(seed), 4 + seed % 3, 5, 1);
      StreamOptions options = StreamOptions.defaults().seed(seed);
      Colouring colouring = Truth.colouring(seed, 4);
      double sum = 0;
      for (int code = 0; code < 120; code++) {
        List<Arc> left = new ArrayList<>(arcs);
        List<Arc> order = new ArrayList<>();
        for (int rest = code; !left.isEmpty(); rest /= left.size() + 1) {
          order.add(left.remove(rest % left.size()));
        }
        Neighbourhoods seen =
            PassRunner.over(Arc.sourceOf(order), options)
                .run(new RandomOrder(colouring, 5, 1 + seed % 3, 8));
        seen.replayRoots();
        sum += new RootScorer(seen, 8).score(seen.roots() - 1);
      }
      double exact = run(DicutEstimator.of(Method.LOCAL).colours(4), arcs, options).value();
      assertThat(sum / 120).isCloseTo(exact, within(SLACK));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyStreamHasValueZero(Method method) {
    assertThat(
            DicutEstimator.of(method)
                .estimate((part, sink) -> sink.add(1, 1), StreamOptions.defaults())
                .value())
        .isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"LOCAL_SAMPLED", "ONE_PASS", "RANDOM_ORDER", "SAMPLE"})
  void samplersRefuseWeights(Method method) {
    assertThatThrownBy(
            () ->
                DicutEstimator.of(method)
                    .estimate((part, sink) -> sink.add(1, 2, 3), StreamOptions.defaults()))
        .hasMessageContainingAll("weights", "local");
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_PASS", "RANDOM_ORDER"})
  void aHubIsNamedEvenIfNoSampleHoldsIt(Method method) {
    ArcSource source =
        (part, sink) -> {
          RandomDigraph.boundedDegree(20_000, 3, 1).read(0, sink);
          IntStream.range(0, 6).forEach(leaf -> sink.add("the hub", "leaf " + leaf));
        };
    assertThatThrownBy(
            () ->
                DicutEstimator.of(method).estimate(source, StreamOptions.defaults().memory(20_000)))
        .hasMessageContainingAll("'the hub'", "local-sampled");
  }
}
