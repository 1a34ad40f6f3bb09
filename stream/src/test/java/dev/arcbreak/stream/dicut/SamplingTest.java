package dev.arcbreak.stream.dicut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.source.RandomDigraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The estimators over many fixed seeds: their bias, and whether they know their own error. */
class SamplingTest {
  private static final int SEEDS = 40;
  private static final List<Arc> CUBIC = Arc.listOf(RandomDigraph.boundedDegree(10_000, 3, 1));
  private static final List<Arc> PLANTED =
      Arc.listOf(RandomDigraph.plantedCut(1000, 10_000, 0.4, 1));

  private static Dicut run(DicutEstimator estimator, List<Arc> arcs, long seed) {
    return estimator.estimate(Arc.sourceOf(arcs), StreamOptions.defaults().seed(seed));
  }

  private static double twoColourValue(int colours, long seed) {
    return run(DicutEstimator.of(Method.LOCAL).colours(colours), CUBIC, seed)
        .report()
        .details()
        .get("twoColourValue")
        .doubleValue();
  }

  private static void assertCalibrated(
      LongFunction<Dicut> estimate, LongToDoubleFunction truth, double mostError) {
    assertCalibrated(estimate, truth, mostError, 0.7);
  }

  /** An error of zero would expose a stored graph. */
  private static void assertCalibrated(
      LongFunction<Dicut> estimate,
      LongToDoubleFunction truth,
      double mostError,
      double leastOfClaimed) {
    Mean error = new Mean();
    Mean squared = new Mean();
    Mean claimed = new Mean();
    for (long seed = 0; seed < SEEDS; seed++) {
      Dicut dicut = estimate.apply(seed);
      double off = dicut.value() - truth.applyAsDouble(seed);
      error.add(off);
      squared.add(off * off);
      claimed.add(dicut.standardError().orElseThrow());
    }
    assertThat(Math.abs(error.value())).isLessThan(3 * error.standardError());
    assertThat(Math.sqrt(squared.value()))
        .isBetween(0.003, mostError)
        .isBetween(leastOfClaimed * claimed.value(), 1.4 * claimed.value());
  }

  /** The paper's own figure, which the details keep. */
  private static Dicut twoColourPart(Dicut dicut) {
    Map<String, Number> details = dicut.report().details();
    return new Dicut(
        details.get("twoColourValue").doubleValue(),
        details.get("twoColourError").doubleValue(),
        Double.NaN,
        null,
        dicut.report());
  }

  /** Its error is an upper bound, which may be twice the truth at four vertices a closure. */
  @Test
  void onePass() {
    assertCalibrated(
        seed -> twoColourPart(run(DicutEstimator.of(Method.ONE_PASS).rate(0.3), CUBIC, seed)),
        seed -> twoColourValue(2, seed),
        0.03,
        0.4);
  }

  @Test
  void randomOrder() {
    DicutEstimator estimator = DicutEstimator.of(Method.RANDOM_ORDER).samples(1000);
    assertCalibrated(
        seed -> twoColourPart(run(estimator, shuffled(CUBIC, seed), seed)),
        seed -> twoColourValue(3, seed),
        0.03);
  }

  @Test
  void localSampledWithAFanOutThatLeavesNoOneOut() {
    assertCalibrated(
        seed -> run(DicutEstimator.of(Method.LOCAL_SAMPLED).fanOut(3).samples(1000), CUBIC, seed),
        seed -> run(DicutEstimator.of(Method.LOCAL).colours(4), CUBIC, seed).value(),
        0.02);
  }

  @Test
  void localSampledStaysNearAFullCutWhenItTruncates() {
    DicutEstimator estimator = DicutEstimator.of(Method.LOCAL_SAMPLED).fanOut(2);
    assertCalibrated(
        seed -> run(estimator.samples(1000), PLANTED, seed),
        seed -> run(estimator.samples(10_000), PLANTED, seed).value(),
        0.02);
  }

  @Test
  void obliviousInBothSampledForms() {
    DicutEstimator estimator = DicutEstimator.of(Method.OBLIVIOUS);
    double dense = run(estimator, PLANTED, 0).value();
    assertCalibrated(seed -> run(estimator.samples(1000), PLANTED, seed), seed -> dense, 0.02);
    assertCalibrated(
        seed ->
            estimator
                .samples(1000)
                .estimate(
                    Arc.sourceOf(shuffled(PLANTED, seed)), StreamOptions.defaults().passes(1)),
        seed -> dense,
        0.02);
  }

  @Test
  void theSketchCentresOnTheBiasAndStaysUnderTheTruth() {
    List<Arc> arcs = PLANTED.subList(0, 1000);
    Dicut exact = run(DicutEstimator.of(Method.BIAS), arcs, 0);
    Mean bias = new Mean();
    for (long seed = 0; seed < SEEDS; seed++) {
      Dicut sketched = run(DicutEstimator.of(Method.SKETCH), arcs, seed);
      bias.add(sketched.report().details().get("bias").doubleValue());
      assertThat(sketched.value()).isBetween(0.55 * exact.value(), exact.value());
      assertThat(sketched.upperBound().orElseThrow())
          .isGreaterThan(exact.upperBound().orElseThrow());
    }
    assertThat(bias.value())
        .isCloseTo(
            exact.report().details().get("bias").doubleValue(), within(3 * bias.standardError()));
  }

  @Test
  void aSolvedSampleKeepsItsBound() {
    List<Arc> arcs = Arc.listOf(RandomDigraph.plantedCut(8, 10_000, 0.05, 1));
    double best = Truth.optimum(arcs, 8);
    double epsilon = Math.sqrt((8 * Math.log(2) + Math.log(200)) / (2 * 2000));
    for (long seed = 0; seed < SEEDS; seed++) {
      Dicut dicut = run(DicutEstimator.of(Method.SAMPLE).samples(2000), arcs, seed);
      assertThat(dicut.value()).isBetween(best - 2 * epsilon, best);
      assertThat(dicut.report().guarantee())
          .contains(Run.format("optimum - %.4f", Results.up(2 * epsilon)));
    }
  }

  @Test
  void onlyUnshuffledArcsDrawAWarning() {
    DicutEstimator estimator = DicutEstimator.of(Method.RANDOM_ORDER).samples(1000);
    assertThat(run(estimator, CUBIC, 0).report().warnings()).isEmpty();
    for (Comparator<Arc> order :
        List.of(
            Comparator.comparing(Arc::to),
            Comparator.<Arc, Long>comparing(arc -> Rng.mix(arc.from())))) {
      RunReport report = run(estimator, CUBIC.stream().sorted(order).toList(), 0).report();
      assertThat(report.warnings()).anyMatch(warning -> warning.contains("not in random order"));
      assertThat(report.guarantee()).startsWith("none");
    }
  }

  private static List<Arc> shuffled(List<Arc> arcs, long seed) {
    List<Arc> copy = new ArrayList<>(arcs);
    Collections.shuffle(copy, new Random(seed));
    return copy;
  }
}
