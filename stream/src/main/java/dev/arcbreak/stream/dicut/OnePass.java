package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;

/**
 * Theorem 1.1: samples vertices, and scores the local rule on the arcs whose closures the sample
 * holds. The same sample scores oblivious rounding and the bias, which give the ratio that a few
 * colours cannot.
 */
record OnePass(Run run, Colouring colouring, VertexSamplePass.Sample sample, KeyTable vertices) {
  private static final int USUAL_COLOURS = 2;
  private static final int USUAL_DEGREE = 3;
  private static final int SOUND_COLOURS = 3;
  private static final long LEAST_WORDS = 512;

  /** With no limit set, the words up to which a graph is stored whole. */
  private static final double WHOLE_WORDS = 6000;

  /** What a sample takes at most for each end of an arc, and for each arc with both ends in it. */
  private static final double END_WORDS = 5;

  private static final double ARC_WORDS = 3.25;

  static Dicut estimate(Run run, Choices choices) {
    Goal goal = choices.goal;
    boolean needsColours = !goal.isMetBy(Oblivious.RATIO);
    if (needsColours && (choices.rate < 1 || run.hasMemoryLimit())) {
      throw goal.beyondOblivious(
          "for which the sample must be the whole graph (--rate 1, and no --memory)");
    }
    Colouring colouring =
        Colouring.of(
            run,
            needsColours
                ? choices.coloursFor(goal.colours())
                : choices.or("colours", USUAL_COLOURS));
    int degree = choices.or("max-degree", USUAL_DEGREE);
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.plan(1, "");
    run.require(LEAST_WORDS);
    // Each arc shares an end with fewer than twice the degree of others.
    double wantedArcs = 2 * degree * goal.bracketSamples();
    VertexSamplePass pass = plan(run, choices, colouring, wantedArcs);
    VertexSamplePass.Sample sample = run.pass(pass);
    run.hold(pass.peakWords(sample));
    run.note("maxDegree", degree);
    run.note("rate", sample.rate);
    if (run.arcs() == 0) {
      return Results.empty(run, false);
    }
    if (sample.rate < 1 && (degree > USUAL_DEGREE || colouring.count() > SOUND_COLOURS)) {
      run.warn("above degree 3 or 3 colours, the sample says little about the local rule");
    }
    Bracket bracket = new OnePass(run, colouring, sample, sample.vertices).bracket();
    if (needsColours) {
      return bracket.result(Results.onAverage(colouring) + "; " + bracket.promise());
    } else if (!goal.isMetBy(bracket.ratio())) {
      throw goal.refusal(largerSample(run, choices, wantedArcs));
    }
    return bracket.result(bracket.promise());
  }

  /**
   * As in the paper, the default rate keeps the number of the largest closures seen constant. For a
   * goal, it keeps the number of arcs seen constant instead.
   */
  private static VertexSamplePass plan(
      Run run, Choices choices, Colouring colouring, double wantedArcs) {
    int degree = choices.or("max-degree", USUAL_DEGREE);
    double firstLimit = WHOLE_WORDS;
    double growth = largestClosure(degree, colouring.count()) - 1;
    if (run.hasMemoryLimit() || choices.rate > 0) {
      firstLimit = Double.POSITIVE_INFINITY;
      growth = 0;
    } else if (choices.goal.isSet()) {
      firstLimit = wordsAt(1, wantedArcs / VertexSamplePass.STEP / VertexSamplePass.STEP);
      growth = 1;
    }
    return new VertexSamplePass(
        colouring,
        run.salt("vertex sample"),
        degree,
        choices.rate > 0 ? choices.rate : 1,
        firstLimit,
        growth,
        run.wordLimit());
  }

  private static double wordsAt(double rate, double arcs) {
    return LEAST_WORDS + rate * arcs * (2 * END_WORDS + rate * ARC_WORDS);
  }

  private static String largerSample(Run run, Choices choices, double wantedArcs) {
    double rate = Math.min(1, Math.sqrt(wantedArcs / run.arcs()) / VertexSamplePass.STEP);
    String memory = "--memory " + Run.sizeOf((long) wordsAt(rate, (double) run.arcs()));
    return "a larger sample; "
        + (choices.rate > 0 ? Run.format("--rate %.4f with ", Results.up(rate)) : "")
        + memory
        + " would do";
  }

  private static double largestClosure(int degree, int colours) {
    double size = 1;
    for (int depth = 0; depth < colours - 1; depth++) {
      size += degree * StrictMath.pow(degree - 1.0, depth);
    }
    return Math.min(size, Integer.MAX_VALUE);
  }

  private Bracket bracket() {
    WeightedMean oblivious =
        new WeightedMean(
            sample, (tail, head) -> obliviousShare(tail) * (1 - obliviousShare(head)), ends -> {});
    Bracket bracket = new Bracket(run, bias(), oblivious.estimate());
    SampledGraph graph = new SampledGraph(sample, colouring);

    double twoColourShare = (double) sample.twoColourArcs / run.arcs();
    WeightedMean twoColours = localRule(graph, false);
    double twoColourValue = twoColourShare * twoColours.value();
    run.note("oneColourShare", 1 - twoColourShare);

    run.note("twoColourValue", twoColourValue);
    run.note("twoColourError", Estimate.rounded(twoColourShare * twoColours.estimate().error()));
    run.note("unbiasedValue", twoColours.total() / run.arcs());

    WeightedMean all = localRule(graph, true);
    Estimate local = all.estimate();
    run.note("fractionalValue", local.value());
    // Normalising credits the large closures that the sample missed with the mean of the others.
    bracket.raise(
        Math.min(local.value(), all.total() / run.arcs()) - local.margin(), local.error());
    return bracket;
  }

  private int count(int row, int kind) {
    return VertexSamplePass.count(vertices.get(row, 0), kind);
  }

  private double obliviousShare(int row) {
    int out = count(row, VertexSamplePass.OUT);
    return Oblivious.share(out, count(row, VertexSamplePass.DEGREE) - out);
  }

  /** The sampled vertices' differences between out and in, over their degrees. */
  private Estimate bias() {
    long differences = 0;
    long degrees = 0;
    for (int row = 0; row < vertices.size(); row++) {
      differences += differenceAt(row);
      degrees += count(row, VertexSamplePass.DEGREE);
    }
    if (degrees == 0) {
      return Estimate.UNKNOWN;
    }
    double bias = (double) differences / degrees;
    double residuals = 0;
    double squares = 0;
    for (int row = 0; row < vertices.size(); row++) {
      double degree = count(row, VertexSamplePass.DEGREE);
      double residual = differenceAt(row) - bias * degree;
      residuals += residual * residual;
      squares += degree * degree;
    }
    double scale = (1 - sample.rate) / degrees / degrees;
    return new Estimate(bias, Math.sqrt(scale * residuals), scale * squares);
  }

  private int differenceAt(int row) {
    return Math.abs(2 * count(row, VertexSamplePass.OUT) - count(row, VertexSamplePass.DEGREE));
  }

  /** The paper leaves out the arcs within one colour, though the shares cut some of them too. */
  private WeightedMean localRule(SampledGraph graph, boolean scoresOneColour) {
    WeightedMean.Rule rule =
        (tail, head) -> {
          boolean counts =
              scoresOneColour
                  || colouring.of(vertices.key(tail)) != colouring.of(vertices.key(head));
          return counts && graph.isComplete(tail) && graph.isComplete(head)
              ? graph.shareOf(tail) * (1 - graph.shareOf(head))
              : Double.NaN;
        };
    return new WeightedMean(sample, rule, graph::close);
  }
}
