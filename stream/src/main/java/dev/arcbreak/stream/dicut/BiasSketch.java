package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.frame.WeightTotal;
import dev.arcbreak.stream.util.Cauchy;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;

/** The total bias is an l1 norm, so a Cauchy sketch estimates it with no table of vertices. */
record BiasSketch(int rows, long salt) implements Pass<BiasSketch.Sums> {
  static final int LEAST_ROWS = 33;

  /** Time grows with the rows, and more of them hardly raise the ratio. */
  static final int AMPLE_ROWS = 401;

  private static final double DEVIATIONS = 3;

  /** Rounding hides the order in which the rows were summed. */
  private static final double PRECISION = 1e6;

  record Sums(double[] rows, WeightTotal total) implements Serializable {}

  static Dicut estimate(Run run, Choices choices) {
    int rows = choices.or("rows", run.largestFitting(LEAST_ROWS, AMPLE_ROWS, BiasSketch::words));
    run.plan(run.passes() + 1, "");
    run.hold(words(rows));
    BiasSketch sketch = new BiasSketch(rows, run.salt("bias"));
    return sketch.result(run, run.pass(sketch));
  }

  Dicut result(Run run, Sums sums) {
    run.note("rows", rows);
    sums.total.requirePrecision(run.arcs());
    if (sums.total.value() == 0) {
      return Results.empty(run, false);
    }
    double norm = Cauchy.norm(sums.rows, new double[rows]);
    double bias = Math.rint(PRECISION * norm / (2 * sums.total.value())) / PRECISION;
    double margin = Cauchy.margin(rows, DEVIATIONS);
    double low = Math.min(1, bias / margin);
    double upperBound = (1 + Math.min(1, bias * margin)) / 2;
    run.note("bias", Math.min(1, bias));
    double value = Bias.noteEstimates(run, low);
    double step = Cauchy.margin(rows, 1);
    double error = (Bias.fourNinths(Math.min(1, low * step)) - Bias.fourNinths(low / step)) / 2;
    String guarantee =
        "with probability 0.99, " + Results.betweenThisAndTheBound(value, upperBound);
    return new Dicut(value, error, upperBound, null, run.report(guarantee));
  }

  static long words(int rows) {
    return 2L * rows + 4;
  }

  @Override
  public Sums init() {
    return new Sums(new double[rows], new WeightTotal());
  }

  @Override
  public void accept(Sums state, ArcBatch arcs) {
    state.total.add(arcs);
    addEnds(state.rows, arcs, arcs.from(), 1);
    addEnds(state.rows, arcs, arcs.to(), -1);
  }

  /** Files often list a vertex's arcs together, and such a run costs one update. */
  private void addEnds(double[] sketch, ArcBatch arcs, long[] keys, int sign) {
    double weight = 0;
    for (int i = 0; i < arcs.size(); i++) {
      weight += arcs.weights()[i];
      if (i + 1 == arcs.size() || keys[i + 1] != keys[i]) {
        Cauchy.add(sketch, Hashes.of(salt, keys[i]), sign * weight);
        weight = 0;
      }
    }
  }

  @Override
  public Sums merge(Sums one, Sums other) {
    one.total.addAll(other.total);
    return new Sums(Cauchy.sum(one.rows, other.rows), one.total);
  }
}
