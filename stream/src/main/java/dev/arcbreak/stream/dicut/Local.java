package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import java.util.Optional;

/** The local rule with a row for every vertex: one pass for each colour, and one to score. */
record Local(Run run, VertexTable table, Colouring colouring) {
  private static final int USUAL_COLOURS = 8;

  /** Here the rule's ratio passes that of oblivious rounding; more colours add little. */
  private static final int AMPLE_COLOURS = 32;

  /** The first two columns count the other arcs, and then make way for the shares. */
  private static final int HIGHER = 2;

  static Dicut estimate(Run run, Choices choices) {
    int colours =
        choices.goal.isSet()
            ? choices.coloursFor(choices.goal.colours())
            : choices.coloursWithin(run, USUAL_COLOURS, AMPLE_COLOURS);
    Colouring colouring = Colouring.of(run, colours);
    VertexTable table = new VertexTable(run, count(run, colouring, choices), 1, choices.cut);
    return table.isEmpty()
        ? Results.empty(run, choices.cut)
        : new Local(run, table, colouring).solve();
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
            n ->
                VertexTable.wordsBeyondCensus(n, 1, choices.cut)
                    + n / Long.BYTES
                    + 1
                    + ScorePass.words(choices.cut));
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
            : new Local(run, table, colouring).solveBesideOblivious());
  }

  private static Census count(Run run, Colouring colouring, Choices choices) {
    run.plan(
        colouring.count() + 1,
        choices.goal.isSet() ? "raise --epsilon" : "use --algorithm bias, which takes one");
    // The arcs to and from higher colours count apart from the others.
    CensusPass.Chooser chooser =
        (arcs, tailColumns, headColumns) -> {
          for (int i = 0; i < arcs.size(); i++) {
            int rise = colouring.of(arcs.to()[i]) - colouring.of(arcs.from()[i]);
            tailColumns[i] = (byte) (Census.OUT + (HIGHER & (-rise >> 31)));
            headColumns[i] = (byte) (Census.IN + (HIGHER & (rise >> 31)));
          }
        };
    return run.pass(new CensusPass(HIGHER + 2, chooser, choices.cut, run.wordLimit()));
  }

  private Dicut solve() {
    double twoColourValue = placeAll();
    ScorePass.Score score = table.score(colouring);
    double value = noteValue(twoColourValue, score);
    String promise =
        Run.format("at least (optimum - %.4f) / 2, and ", Results.up(score.oneColourShare()))
            + Results.onAverage(colouring);
    return table.wantsCut
        ? table.result(
            sweptIfWorthIt(table.bestCut(score), twoColourValue), twoColourValue, promise)
        : table.result(value, promise);
  }

  /** Oblivious rounding is scored in the same last pass, in two columns that are free by then. */
  private Dicut solveBesideOblivious() {
    // Noted first, because the local rule overwrites the degrees.
    byte[] steps = new byte[table.census.size()];
    for (int row = 0; row < steps.length; row++) {
      steps[row] = Oblivious.step(table.degree(row, Census.OUT), table.degree(row, Census.IN));
    }
    double twoColourValue = placeAll();
    Shares rival = new Shares(table.shares.rows(), HIGHER, table.shares.scale());
    for (int row = 0; row < steps.length; row++) {
      rival.set(row, Oblivious.shareAt(steps[row]));
    }
    var scores =
        run.pass(
            new Both<>(
                table.scoring(table.shares, colouring), table.scoring(rival, Colouring.SINGLE)));
    double oblivious = scores.second().value();
    run.note("obliviousValue", oblivious);
    double value = Math.max(oblivious, noteValue(twoColourValue, scores.first()));
    String promise =
        Oblivious.PROMISE
            + (colouring.meanRatio() > Oblivious.RATIO
                ? ", and " + Results.onAverage(colouring)
                : "");
    if (!table.wantsCut) {
      return table.result(Math.max(value, Bias.noteEstimates(run, table.bias)), promise);
    }
    VertexTable.Cut cut = sweptIfWorthIt(table.bestCut(scores.first()), twoColourValue);
    return table.result(
        VertexTable.Cut.bestOf(rival, scores.second()).orBetter(cut), oblivious, promise);
  }

  /** Returns the share of the weight that is cut between two colours. */
  private double placeAll() {
    long gains = 0;
    for (int colour = 0; colour < colouring.count(); colour++) {
      gains += place(colour);
    }
    return (double) gains / (table.census.total().value() * table.shares.scale());
  }

  private double noteValue(double twoColourValue, ScorePass.Score score) {
    run.note("fractionalValue", twoColourValue + score.value());
    run.note("twoColourValue", twoColourValue);
    run.note("oneColourShare", score.oneColourShare());
    return twoColourValue + score.value();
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
}
