package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Run;
import java.util.function.IntToLongFunction;

/** Theorem 1.2: grows neighbourhoods around the first arcs, and corrects for what slipped by. */
record RandomOrder(Colouring colouring, int maxDegree, int roots, int cap)
    implements SequencePass<Neighbourhoods> {
  private static final int USUAL_COLOURS = 3;
  private static final int USUAL_DEGREE = 4;
  private static final int AMPLE_ROOTS = 20_000;
  private static final int LEAST_ROOTS = 16;
  private static final int LEAST_CAP = 8;
  private static final double MANY_TRUNCATED = 0.01;

  static Dicut estimate(Run run, Choices choices) {
    Colouring colouring = Colouring.of(run, choices.coloursOr(USUAL_COLOURS));
    int degree = choices.maxDegreeOr(USUAL_DEGREE);
    // Scoring takes memory exponential in the cap; it gets a quarter at most.
    long fixed = Neighbourhoods.words(choices.samples);
    int cap =
        run.largestFitting(
            LEAST_CAP, Neighbourhoods.MOST_ARCS, c -> fixed + 4 * RootScorer.words(c));
    IntToLongFunction words = roots -> Neighbourhoods.words(roots) + RootScorer.words(cap);
    int roots =
        choices.samples > 0 ? choices.samples : run.largestFitting(LEAST_ROOTS, AMPLE_ROOTS, words);
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.plan(1, "");
    run.hold(words.applyAsLong(roots));
    run.note("maxDegree", degree);
    Neighbourhoods seen = run.pass(new RandomOrder(colouring, degree, roots, cap));
    if (seen.roots() == 0) {
      return Results.empty(run, false);
    }
    if (degree > USUAL_DEGREE || colouring.count() > USUAL_COLOURS) {
      run.warn(
          "above degree 4 or 3 colours, scores vary widely and the standard error is unreliable");
    }
    return score(run, seen, cap);
  }

  private static Dicut score(Run run, Neighbourhoods seen, int cap) {
    seen.replayRoots();
    RootScorer scorer = new RootScorer(seen, cap);
    Mean mean = new Mean();
    for (int root = 0; root < seen.roots(); root++) {
      Run.stopIfInterrupted();
      mean.add(scorer.score(root));
    }
    double truncated = (double) seen.truncatedRoots() / seen.roots();
    run.note("samples", seen.roots());
    run.note("truncatedShare", truncated);
    if (truncated > MANY_TRUNCATED) {
      run.warn(
          Run.format(
              "%.0f%% of the samples met more than %d arcs, which biases the estimate",
              100 * truncated, cap));
    }
    String promise =
        (truncated == 0 ? "an unbiased estimate" : "an estimate, biased by truncation,")
            + " of a value that is at least (optimum - the share of one-colour arcs) / 2";
    return Results.sampled(
        run, mean.value(), mean.standardError(), seen.order.guarantee(run, promise));
  }

  @Override
  public Neighbourhoods init() {
    return new Neighbourhoods(colouring, maxDegree, roots, cap);
  }

  @Override
  public void accept(Neighbourhoods state, ArcBatch arcs) {
    state.add(arcs);
  }

  @Override
  public boolean needsNames() {
    return true;
  }
}
