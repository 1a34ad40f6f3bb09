package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;

/** The folklore algorithm: a sample of O(n) arcs keeps the value of every cut, so solve that. */
final class SolvedSample {
  private static final int USUAL_SAMPLES = 1_000_000;
  private static final int LEAST_SAMPLES = 16;

  private final Run run;
  private final ArcSample sample;
  private final KeyTable ends = new KeyTable(1);
  private final CutSearch search;

  private SolvedSample(Run run, ArcSample drawn, long otherWords) {
    this.run = run;
    this.sample = drawn.sorted();
    run.hold(otherWords + sample.words());
    sample.truncate(sample.size());
    int[] tails = new int[sample.size()];
    int[] heads = new int[sample.size()];
    for (int arc = 0; arc < sample.size(); arc++) {
      tails[arc] = ends.add(sample.from(arc));
      heads[arc] = ends.add(sample.to(arc));
    }
    run.hold(otherWords + words(sample.size(), ends.size()));
    search = new CutSearch(ends.size(), tails, heads);
    search.solve(run.salt("search"));
    run.note("samples", sample.size());
  }

  static Dicut estimate(Run run, Choices choices) {
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.plan(choices.cut ? 2 : 1, "leave out --cut");
    // A cut needs every vertex's name, so half of the memory is left to those.
    int factor = choices.cut ? 2 : 1;
    int most = run.hasMemoryLimit() ? ArcSample.MOST : USUAL_SAMPLES;
    int samples =
        choices.or(
            "samples", run.largestFitting(LEAST_SAMPLES, most, s -> factor * words(s, 2L * s)));
    long words = words(samples, 2L * samples);
    ArcSample.Draw draw = new ArcSample.Draw(run, samples);
    if (!choices.cut) {
      run.require(words);
      ArcSample drawn = run.pass(draw);
      return drawn.size() == 0
          ? Results.empty(run, false)
          : new SolvedSample(run, drawn, 0).number();
    }
    long room = run.wordLimit() - words;
    var state =
        run.pass(
            new Both<>(new CensusPass(true, room), room > 0 ? draw : new ArcSample.Draw(run, 1)));
    long held = state.first().wordsWith(count -> VertexTable.wordsBeyondCensus(count, 0, true));
    if (held > room) {
      throw run.tooLittleMemory(choices.samples > 0 ? held + words : 2 * Math.max(held, words));
    }
    VertexTable table = new VertexTable(run, state.first(), 0, true);
    return table.isEmpty()
        ? Results.empty(run, true)
        : new SolvedSample(run, state.second(), held).cut(table);
  }

  private static long words(long arcs, long vertices) {
    return ArcSample.words(arcs)
        + KeyTable.words(vertices, 1)
        + CutSearch.words(vertices, arcs)
        + ScorePass.words(false);
  }

  private double value() {
    return (double) search.cut() / sample.size();
  }

  private boolean isWhole() {
    return sample.size() == run.arcs();
  }

  private Dicut number() {
    if (isWhole()) {
      return new Dicut(value(), Double.NaN, Double.NaN, null, run.report(promise(true)));
    }
    if (!run.planAnother()) {
      run.warn("a cut fitted to a sample scores too high on it; a second pass would measure it");
      double error = Math.sqrt(value() * (1 - value()) / sample.size());
      String guarantee =
          search.isExact()
              ? Run.format(
                  "if there are at most %d vertices: with probability 0.99, within %.4f of the optimum",
                  CutSearch.MOST_EXACT, Results.up(deviation(CutSearch.MOST_EXACT)))
              : "none: the value is the sample's own, and may exceed the optimum";
      return Results.sampled(run, value(), error, guarantee);
    }
    Shares shares = new Shares(ends, 0, Shares.scaleFor((double) run.arcs()));
    for (int row = 0; row < ends.size(); row++) {
      shares.set(row, search.isSource(row) ? 1 : 0);
    }
    ScorePass.Score score = run.pass(new ScorePass(shares, Colouring.SINGLE, false));
    String promise = promise(!score.metUnknown);
    return new Dicut(score.value(), Double.NaN, Double.NaN, null, run.report(promise));
  }

  private Dicut cut(VertexTable table) {
    for (int row = 0; row < table.census.size(); row++) {
      int sampled = ends.find(table.shares.rows().key(row));
      double out = table.census.degree(row, Census.OUT);
      double in = table.census.degree(row, Census.IN);
      table.shares.set(
          row, sampled < 0 ? Oblivious.share(out, in) : search.isSource(sampled) ? 1 : 0);
    }
    return table.scoredResult(promise(isWhole() || ends.size() == table.census.size()));
  }

  /** What holds of the cut's value on all arcs. */
  private String promise(boolean hasEveryVertex) {
    if (!hasEveryVertex) {
      run.warn("the sample misses some vertices, so it is too small to stand for the graph");
    }
    if (!search.isExact() || !hasEveryVertex) {
      return "reached by a real cut, with no ratio proved in advance";
    }
    return isWhole()
        ? "exact: every cut was tried"
        : Run.format(
            "with probability 0.99, at least optimum - %.4f",
            Results.up(2 * deviation(ends.size())));
  }

  /** Hoeffding's bound, for all cuts of so many vertices at once. */
  private double deviation(int vertices) {
    return Math.sqrt((vertices * StrictMath.log(2) + Results.LOG_ODDS) / (2.0 * sample.size()));
  }
}
