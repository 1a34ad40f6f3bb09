package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Run;
import java.util.function.IntToLongFunction;

/**
 * Theorem 1.2: grows neighbourhoods around the first arcs, and corrects for what slipped by. The
 * degrees of their ends also score oblivious rounding and the bias, which give the ratio that a few
 * colours cannot.
 */
record RandomOrder(Colouring colouring, int maxDegree, int roots, int cap)
    implements SequencePass<Neighbourhoods> {
  private static final int USUAL_COLOURS = 3;
  private static final int USUAL_DEGREE = 4;
  private static final int AMPLE_ROOTS = 20_000;
  private static final int LEAST_ROOTS = 16;
  private static final int LEAST_CAP = 8;
  private static final double MANY_TRUNCATED = 0.01;

  static Dicut estimate(Run run, Choices choices) {
    Goal goal = choices.goal;
    if (!goal.isMetBy(Oblivious.RATIO)) {
      throw goal.beyondOblivious(
          "whose neighbourhoods exceed the " + Neighbourhoods.MOST_ARCS + " arcs of a sample");
    }
    double needed = goal.isSet() ? goal.bracketSamples() : 0;
    int wanted = goal.settle("samples", choices.samples, needed, ArcSample.MOST);
    Colouring colouring = Colouring.of(run, choices.or("colours", USUAL_COLOURS));
    int degree = choices.or("max-degree", USUAL_DEGREE);
    // Scoring takes memory exponential in the cap; it gets a quarter at most.
    long fixed = Neighbourhoods.words(wanted);
    int cap =
        run.largestFitting(
            LEAST_CAP, Neighbourhoods.MOST_ARCS, c -> fixed + 4 * RootScorer.words(c));
    IntToLongFunction words = roots -> Neighbourhoods.words(roots) + RootScorer.words(cap);
    int roots =
        choices.samples > 0
            ? wanted
            : Math.max(wanted, run.largestFitting(LEAST_ROOTS, AMPLE_ROOTS, words));
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.plan(1, "");
    run.hold(words.applyAsLong(roots));
    run.note("maxDegree", degree);
    Neighbourhoods seen = run.pass(new RandomOrder(colouring, degree, roots, cap));
    if (seen.roots() == 0) {
      return Results.empty(run, false);
    }
    if (degree > USUAL_DEGREE || colouring.count() > USUAL_COLOURS) {
      run.warn("above degree 4 or 3 colours, the local rule's scores vary widely");
    }
    return score(run, seen, cap);
  }

  private static Dicut score(Run run, Neighbourhoods seen, int cap) {
    seen.replayRoots();
    run.note("samples", seen.roots());
    Bracket bracket = bracketByDegrees(run, seen);
    Estimate local = scoreLocalRule(run, seen, cap);
    double truncated = (double) seen.truncatedRoots() / seen.roots();
    run.note("truncatedShare", truncated);
    if (truncated > MANY_TRUNCATED) {
      run.warn(
          Run.format(
              "%.0f%% of the samples met more than %d arcs, so the local rule's score is not used",
              100 * truncated, cap));
    } else if (seen.order.seemsShuffled()) {
      bracket.raise(local.low() - truncated, local.error());
    }
    String guarantee = seen.order.guarantee(run, bracket.promise());
    if (seen.order.seemsShuffled()) {
      return bracket.result(guarantee);
    }
    // The degrees of all arcs' ends do not depend on their order.
    return seen.roots() == run.arcs()
        ? bracket.result(bracket.promise())
        : bracket.doubtedResult(guarantee);
  }

  private static Bracket bracketByDegrees(Run run, Neighbourhoods seen) {
    Mean bias = new Mean();
    Mean oblivious = new Mean();
    for (int root = 0; root < seen.roots(); root++) {
      bias.add((biasAt(seen, root, 0) + biasAt(seen, root, 1)) / 2);
      oblivious.add(shareAt(seen, root, 0) * (1 - shareAt(seen, root, 1)));
    }
    return new Bracket(run, bias.estimateAmong(run.arcs()), oblivious.estimateAmong(run.arcs()));
  }

  private static double biasAt(Neighbourhoods seen, int root, int seat) {
    double out = seen.outDegree(root, seat);
    double in = seen.inDegree(root, seat);
    return Math.abs(out - in) / (out + in);
  }

  private static double shareAt(Neighbourhoods seen, int root, int seat) {
    return Oblivious.share(seen.outDegree(root, seat), seen.inDegree(root, seat));
  }

  private static Estimate scoreLocalRule(Run run, Neighbourhoods seen, int cap) {
    RootScorer scorer = new RootScorer(seen, cap);
    Mean all = new Mean();
    Mean twoColours = new Mean();
    for (int root = 0; root < seen.roots(); root++) {
      Run.stopIfInterrupted();
      double score = scorer.score(root);
      all.add(score);
      twoColours.add(seen.joinsTwoColours(root) ? score : 0);
    }
    run.note("twoColourValue", twoColours.value());
    run.note("twoColourError", twoColours.estimate().error());
    run.note("fractionalValue", all.value());
    return all.estimate();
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
