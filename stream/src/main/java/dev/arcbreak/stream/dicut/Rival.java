package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Oblivious rounding, scored in the last pass of the local rule and in the same table. */
final class Rival {
  private final VertexTable table;

  /** By row; noted first, because the local rule overwrites the degrees. */
  private final byte[] steps;

  private Shares shares;
  private ScorePass.@Nullable Score score;

  Rival(VertexTable table) {
    this.table = table;
    this.shares = table.shares;
    this.steps = new byte[table.census.size()];
    for (int row = 0; row < steps.length; row++) {
      steps[row] = Oblivious.step(table.degree(row, Census.OUT), table.degree(row, Census.IN));
    }
  }

  static long words(long vertices, boolean wantsCut) {
    return vertices / Long.BYTES + 1 + ScorePass.words(wantsCut);
  }

  /** Runs the other rule's scoring and its own, for which it takes two columns of the table. */
  ScorePass.Score scoreBeside(ScorePass other, int freeColumn) {
    shares = new Shares(shares.rows(), freeColumn, shares.scale());
    for (int row = 0; row < steps.length; row++) {
      shares.set(row, Oblivious.shareAt(steps[row]));
    }
    var scores = table.run.pass(new Both<>(other, table.scoring(shares, Colouring.SINGLE)));
    score = scores.second();
    table.run.note("obliviousValue", value());
    return scores.first();
  }

  double value() {
    return Objects.requireNonNull(score).value();
  }

  /** The better of its value and the one that the bias gives. */
  double bestValue() {
    return Math.max(value(), Bias.noteEstimates(table.run, table.bias));
  }

  VertexTable.Cut bestCut() {
    return VertexTable.Cut.bestOf(shares, Objects.requireNonNull(score));
  }
}
