package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;

/** The local rule with a row for every vertex: one pass for each colour, and one to score. */
final class Local {
  private static final int USUAL_COLOURS = 8;

  /** Here the rule's ratio passes that of oblivious rounding; more colours add little. */
  private static final int AMPLE_COLOURS = 32;

  /** The first two columns count the other arcs, and then make way for the shares. */
  private static final int HIGHER = 2;

  private final VertexTable table;
  private final Run run;
  private final Colouring colouring;

  private Local(VertexTable table, Colouring colouring) {
    this.table = table;
    this.run = table.run;
    this.colouring = colouring;
  }

  static Dicut estimate(Run run, Choices choices) {
    Colouring colouring =
        Colouring.of(run, choices.coloursWithin(run, USUAL_COLOURS, AMPLE_COLOURS));
    run.plan(colouring.count() + 1, "use --algorithm bias, which takes one");
    Census census = run.pass(new DegreePass(colouring, choices.cut, run.wordLimit()));
    VertexTable table = new VertexTable(run, census, 1, choices.cut);
    return table.isEmpty() ? Results.empty(run, choices.cut) : new Local(table, colouring).solve();
  }

  private Dicut solve() {
    long gains = 0;
    for (int colour = 0; colour < colouring.count(); colour++) {
      gains += place(colour);
    }
    double twoColourValue = (double) gains / (table.census.total().value() * table.shares.scale());
    ScorePass.Score score = table.score(colouring);
    run.note("fractionalValue", twoColourValue + score.value());
    run.note("twoColourValue", twoColourValue);
    run.note("oneColourShare", score.oneColourShare());
    String promise =
        Run.format("at least (optimum - %.4f) / 2", Results.up(score.oneColourShare()));
    if (!table.wantsCut) {
      return table.result(twoColourValue + score.value(), promise);
    }
    VertexTable.Cut cut = table.bestCut(score);
    int withSweep = run.passes() + colouring.count() + 1;
    boolean worthIt = run.options().passes().isPresent() || cut.value() < twoColourValue;
    if (worthIt && run.allowsPasses(withSweep)) {
      run.plan(withSweep, "");
      VertexTable.Cut swept = sweep();
      run.note("sweptValue", swept.value());
      cut = swept.value() > cut.value() ? swept : cut;
    }
    return table.result(cut, twoColourValue, promise);
  }

  /** Returns what this colour adds, as sources, to the scaled weight of the two-colour arcs cut. */
  private long place(int colour) {
    long gains = 0;
    long[] pulls =
        colour == 0 ? new long[0] : run.pass(new PullPass(table.shares, colouring, colour, true));
    for (int row = 0; row < table.census.size(); row++) {
      if (colourOf(row) == colour) {
        double out = table.census.degree(row, HIGHER + Census.OUT);
        double in = table.census.degree(row, HIGHER + Census.IN);
        double pull = colour == 0 ? 0 : (double) pulls[row] / table.shares.scale();
        double share = LocalRule.share(out, in, pull);
        table.shares.set(row, share);
        gains += (long) (share * (out + pull) * table.shares.scale());
      }
    }
    return gains;
  }

  /** Sends each colour in turn to its better side, which never lowers the two-colour value. */
  private VertexTable.Cut sweep() {
    for (int colour = 0; colour < colouring.count(); colour++) {
      long[] pulls = run.pass(new PullPass(table.shares, colouring, colour, false));
      for (int row = 0; row < pulls.length; row++) {
        if (colourOf(row) == colour) {
          table.shares.set(row, pulls[row] >= 0 ? 1 : 0);
        }
      }
    }
    return table.bestCut(table.score(colouring));
  }

  private int colourOf(int row) {
    return colouring.of(table.shares.rows().key(row));
  }

  /** Counts the arcs to and from higher colours apart from the others. */
  private static final class DegreePass extends CensusPass {
    private static final long serialVersionUID = 1;

    private final Colouring colouring;

    DegreePass(Colouring colouring, boolean keepsNames, long wordLimit) {
      super(HIGHER + 2, keepsNames, wordLimit);
      this.colouring = colouring;
    }

    @Override
    protected void chooseColumns(ArcBatch arcs, byte[] tailColumns, byte[] headColumns) {
      for (int i = 0; i < arcs.size(); i++) {
        int rise = colouring.of(arcs.to()[i]) - colouring.of(arcs.from()[i]);
        tailColumns[i] = (byte) (Census.OUT + (HIGHER & (-rise >> 31)));
        headColumns[i] = (byte) (Census.IN + (HIGHER & (rise >> 31)));
      }
    }
  }
}
