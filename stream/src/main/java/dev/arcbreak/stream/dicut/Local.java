package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    int colours =
        choices.goal.isSet()
            ? choices.coloursFor(choices.goal.colours())
            : choices.coloursWithin(run, USUAL_COLOURS, AMPLE_COLOURS);
    Colouring colouring = Colouring.of(run, colours);
    VertexTable table = new VertexTable(run, count(run, colouring, choices), 1, choices.cut);
    return table.isEmpty()
        ? Results.empty(run, choices.cut)
        : new Local(table, colouring).solve(null);
  }

  /**
   * The best of this rule, oblivious rounding and the bias, in this rule's passes. Unless {@code
   * required}, it gives up after one pass if the vertices do not fit.
   */
  static Optional<Dicut> besideTheOthers(Run run, Choices choices, boolean required) {
    int colours = choices.coloursWithin(run, USUAL_COLOURS, AMPLE_COLOURS);
    if (!choices.goal.isMetBy(Oblivious.RATIO)) {
      colours = Math.max(colours, choices.coloursFor(choices.goal.colours()));
    }
    Colouring colouring = new Colouring(run.salt("colour"), colours);
    Census census = count(run, colouring, choices);
    long words =
        census.wordsWith(
            n -> VertexTable.wordsBeyondCensus(n, 1, choices.cut) + Rival.words(n, choices.cut));
    if (!required && !(census.isComplete() && run.fits(words))) {
      run.hold(census.isComplete() ? census.words() : run.wordLimit());
      return Optional.empty();
    }
    run.note("colours", colours);
    run.hold(words);
    VertexTable table = new VertexTable(run, census, 1, choices.cut);
    return Optional.of(
        table.isEmpty()
            ? Results.empty(run, choices.cut)
            : new Local(table, colouring).solve(new Rival(table)));
  }

  private static Census count(Run run, Colouring colouring, Choices choices) {
    run.plan(
        colouring.count() + 1,
        choices.goal.isSet() ? "raise --epsilon" : "use --algorithm bias, which takes one");
    return run.pass(new DegreePass(colouring, choices.cut, run.wordLimit()));
  }

  private Dicut solve(@Nullable Rival rival) {
    long gains = 0;
    for (int colour = 0; colour < colouring.count(); colour++) {
      gains += place(colour);
    }
    double twoColourValue = (double) gains / (table.census.total().value() * table.shares.scale());
    ScorePass scoring = table.scoring(table.shares, colouring);
    ScorePass.Score score = rival == null ? run.pass(scoring) : rival.scoreBeside(scoring, HIGHER);
    double value = twoColourValue + score.value();
    run.note("fractionalValue", value);
    run.note("twoColourValue", twoColourValue);
    run.note("oneColourShare", score.oneColourShare());
    double meanRatio = (1 - 1.0 / colouring.count()) / 2;
    String onAverage = Results.ratio(meanRatio, 1) + " on average over seeds";
    String promise =
        Run.format("at least (optimum - %.4f) / 2, ", Results.up(score.oneColourShare()))
            + "and "
            + onAverage;
    if (rival != null) {
      promise = Oblivious.PROMISE + (meanRatio > Oblivious.RATIO ? ", and " + onAverage : "");
    }
    if (!table.wantsCut) {
      return table.result(rival == null ? value : Math.max(value, rival.bestValue()), promise);
    }
    VertexTable.Cut cut = sweptIfWorthIt(table.bestCut(score), twoColourValue);
    return rival == null
        ? table.result(cut, twoColourValue, promise)
        : table.result(rival.bestCut().orBetter(cut), rival.value(), promise);
  }

  private VertexTable.Cut sweptIfWorthIt(VertexTable.Cut cut, double twoColourValue) {
    int withSweep = run.passes() + colouring.count() + 1;
    boolean worthIt = run.options().passes().isPresent() || cut.value() < twoColourValue;
    if (!worthIt || !run.allowsPasses(withSweep)) {
      return cut;
    }
    run.plan(withSweep, "");
    VertexTable.Cut swept = sweep();
    run.note("sweptValue", swept.value());
    return cut.orBetter(swept);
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
