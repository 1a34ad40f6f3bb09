package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.stream.frame.Run;
import java.util.Map;
import java.util.TreeMap;

/**
 * Theorem 1.1: scores the arcs whose closures a vertex sample holds, each weighted by the inverse
 * of that chance, and normalises the weights as the paper's Algorithm 1 does.
 */
final class OnePass {
  private static final int USUAL_COLOURS = 2;
  private static final int USUAL_DEGREE = 3;
  private static final int SOUND_COLOURS = 3;
  private static final long LEAST_WORDS = 512;
  private static final int FEW_ARCS = 100;

  /** With no limit set, the words up to which a graph is stored whole. */
  private static final double WHOLE_WORDS = 6000;

  private final SampledGraph graph;
  private final double rate;
  private final IntList closure = new IntList();

  /** The estimates of the two-colour arcs' number and value. */
  private double arcs;

  private double value;
  private long scored;

  private OnePass(SampledGraph graph, double rate) {
    this.graph = graph;
    this.rate = rate;
  }

  static Dicut estimate(Run run, Choices choices) {
    Colouring colouring = Colouring.of(run, choices.coloursOr(USUAL_COLOURS));
    int degree = choices.maxDegreeOr(USUAL_DEGREE);
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.plan(1, "");
    run.require(LEAST_WORDS);
    // As in the paper, the default rate keeps the number of the largest closures seen constant.
    boolean sized = run.hasMemoryLimit() || choices.rate > 0;
    VertexSamplePass pass =
        new VertexSamplePass(
            colouring,
            run.salt("vertex sample"),
            degree,
            choices.rate > 0 ? choices.rate : 1,
            sized ? Double.POSITIVE_INFINITY : WHOLE_WORDS,
            sized ? 0 : largestClosure(degree, colouring.count()) - 1,
            run.wordLimit());
    VertexSamplePass.Sample sample = run.pass(pass);
    run.hold(pass.peakWords(sample));
    run.note("maxDegree", degree);
    run.note("rate", sample.rate);
    if (run.arcs() == 0) {
      return Results.empty(run, false);
    }
    if (sample.rate < 1 && (degree > USUAL_DEGREE || colouring.count() > SOUND_COLOURS)) {
      run.warn(
          "above degree 3 or 3 colours, large closures are rarely sampled and the estimate drifts");
    }
    return new OnePass(new SampledGraph(sample, colouring), sample.rate)
        .result(run, sample.twoColourArcs);
  }

  private static double largestClosure(int degree, int colours) {
    double size = 1;
    for (int depth = 0; depth < colours - 1; depth++) {
      size += degree * StrictMath.pow(degree - 1.0, depth);
    }
    return Math.min(size, Integer.MAX_VALUE);
  }

  private Dicut result(Run run, long twoColourArcs) {
    sumByClosureSize();
    double share = (double) twoColourArcs / run.arcs();
    run.note("oneColourShare", 1 - share);
    run.note("scoredArcs", scored);
    run.note("unbiasedValue", value / run.arcs());
    String promise = Run.format("at least (optimum - %.4f) / 2", Results.up(1 - share));
    if (rate == 1 || twoColourArcs == 0) {
      return Results.sampled(run, value / run.arcs(), 0, promise);
    }
    String guarantee = "no ratio; it estimates a value that is " + promise;
    if (scored < FEW_ARCS) {
      run.warn("only " + scored + " arcs could be scored, too few to trust; allow more memory");
      return Results.sampled(run, share * (scored == 0 ? 0.5 : value / arcs), share / 2, guarantee);
    }
    return Results.sampled(run, share * value / arcs, share * deviation() / arcs, guarantee);
  }

  /** An arc's closure is that of its higher end. Whole numbers add up alike in any order. */
  private void sumByClosureSize() {
    Map<Integer, long[]> sums = new TreeMap<>();
    for (int row = 0; row < graph.size(); row++) {
      if (graph.isComplete(row) && graph.lowerArcs(row) > 0) {
        Run.stopIfInterrupted();
        if (rate < 1) {
          graph.closure(row, closure);
        }
        long[] sum = sums.computeIfAbsent(closure.size(), size -> new long[2]);
        sum[0] += graph.lowerArcs(row);
        sum[1] += graph.lowerValue(row);
      }
    }
    sums.forEach(
        (size, sum) -> {
          scored += sum[0];
          arcs += (double) sum[0] / StrictMath.pow(rate, size);
          value += (double) sum[1] / SampledGraph.ONE / StrictMath.pow(rate, size);
        });
  }

  /**
   * Horvitz and Thompson's variance; two closures are correlated through the vertices they share.
   */
  private double deviation() {
    IntList others = new IntList();
    IntList otherClosure = new IntList();
    double variance = 0;
    for (int row = 0; row < graph.size(); row++) {
      if (graph.isComplete(row) && graph.lowerArcs(row) > 0) {
        Run.stopIfInterrupted();
        double own = residual(row, closure);
        graph.overlapping(closure, others);
        for (int i = 0; i < others.size(); i++) {
          double other = residual(others.get(i), otherClosure);
          variance += own * other * (1 - StrictMath.pow(rate, graph.common(closure, otherClosure)));
        }
      }
    }
    return Math.sqrt(Math.max(0, variance));
  }

  private double residual(int row, IntList itsClosure) {
    graph.closure(row, itsClosure);
    double worth = (double) graph.lowerValue(row) / SampledGraph.ONE;
    return (worth - graph.lowerArcs(row) * value / arcs) / StrictMath.pow(rate, itsClosure.size());
  }
}
