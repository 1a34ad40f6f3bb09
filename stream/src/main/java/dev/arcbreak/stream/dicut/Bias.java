package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;

/** The estimators of the paper's Table 1 that need only the graph's total bias, by counters. */
final class Bias {
  static final double RATIO = 4.0 / 9;

  private static final String PROMISE = "at least 4/9 of the optimum";

  private Bias() {}

  static Dicut estimate(Run run, Choices choices) {
    run.plan(choices.cut ? 2 : 1, "leave out --cut");
    return of(run, run.pass(new CensusPass(choices.cut, run.wordLimit())), choices);
  }

  static Dicut of(Run run, Census census, Choices choices) {
    VertexTable table = new VertexTable(run, census, 0, choices.cut);
    if (table.isEmpty()) {
      return Results.empty(run, choices.cut);
    }
    double value = noteEstimates(run, table.bias);
    if (!choices.cut) {
      return table.result(value, PROMISE);
    }
    double lean = table.bias <= 1.0 / 3 ? table.bias / (2 * (1 - 2 * table.bias)) : 0.5;
    table.placeByDegrees((out, in) -> out >= in ? 0.5 + lean : 0.5 - lean);
    return table.result(table.bestCut(table.score(Colouring.SINGLE)), value, PROMISE);
  }

  /** Records both estimators, and returns the better. */
  static double noteEstimates(Run run, double bias) {
    run.note("twoFifthsValue", Math.max(0.25, bias));
    run.note("fourNinthsValue", fourNinths(bias));
    return fourNinths(bias);
  }

  /** What is cut on average, at least, if each vertex leans by the best amount to its own side. */
  static double fourNinths(double bias) {
    return bias <= 1.0 / 3 ? (1 - bias) * (1 - bias) / (4 * (1 - 2 * bias)) : bias;
  }
}
