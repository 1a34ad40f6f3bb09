package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.Run;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A census of every vertex, whose columns alternate out and in, turned into a fractional cut. */
final class VertexTable {
  /** What a weight may lose when it is kept in billionths. */
  private static final double ROUNDING = 1e-9;

  final Run run;
  final Census census;
  final Shares shares;
  final boolean wantsCut;

  /** Half the sum of each vertex's difference between out and in, over the total weight. */
  final double bias;

  /** A cut's arcs outweigh those that run back by at most the bias. */
  final double upperBound;

  /** A measured cut. */
  record Cut(double value, long[] sources) {
    static Cut bestOf(Shares shares, ScorePass.Score score) {
      int best = score.bestRounding();
      return new Cut(score.valueOf(best), shares.sources(best));
    }

    Cut orBetter(Cut other) {
      return other.value > value ? other : this;
    }
  }

  /** Refuses unless the census is whole, with room for {@code wordsEach} more a vertex. */
  VertexTable(Run run, Census census, int wordsEach, boolean wantsCut) {
    LongUnaryOperator more = count -> wordsBeyondCensus(count, wordsEach, wantsCut);
    census.require(run, more);
    run.hold(census.wordsWith(more));
    this.run = run;
    this.census = census;
    this.wantsCut = wantsCut;
    double total = census.total().value();
    this.shares = new Shares(census.vertices(), 0, Shares.scaleFor(Math.max(total, ROUNDING)));
    long imbalance = 0;
    for (int row = 0; row < census.size(); row++) {
      double net = 0;
      for (int column = 0; column < census.vertices().columns(); column += 2) {
        net += census.degree(row, column + Census.OUT) - census.degree(row, column + Census.IN);
      }
      imbalance += (long) (Math.abs(net) * shares.scale());
    }
    double scaled = Math.max(1, total * shares.scale());
    double slack = census.total().hasFractions() ? ROUNDING * (1 + run.arcs() / total) : 0;
    this.bias = Math.min(1, (double) imbalance / (2 * scaled));
    this.upperBound = Math.min(1, (2 * scaled + (double) imbalance) / (4 * scaled) + slack);
    run.note("bias", bias);
  }

  static long wordsBeyondCensus(long vertices, int wordsEach, boolean wantsCut) {
    return vertices * (wordsEach + (wantsCut ? 2 : 0)) + ScorePass.words(wantsCut);
  }

  boolean isEmpty() {
    return census.total().value() == 0;
  }

  /** A vertex's whole weight in one direction, until shares take the counts' place. */
  double degree(int row, int direction) {
    double sum = 0;
    for (int column = direction; column < census.vertices().columns(); column += 2) {
      sum += census.degree(row, column);
    }
    return sum;
  }

  /** Gives each vertex a share that depends on its weights out and in. */
  void placeByDegrees(DoubleBinaryOperator rule) {
    for (int row = 0; row < census.size(); row++) {
      shares.set(row, rule.applyAsDouble(degree(row, Census.OUT), degree(row, Census.IN)));
    }
  }

  /** Measures the shares in a pass. */
  ScorePass.Score score(Colouring colouring) {
    return run.pass(scoring(shares, colouring));
  }

  ScorePass scoring(Shares scored, Colouring colouring) {
    if (wantsCut) {
      scored.round(run.salt("rounding"));
    }
    return new ScorePass(scored, colouring, wantsCut);
  }

  Cut bestCut(ScorePass.Score score) {
    return Cut.bestOf(shares, score);
  }

  /** The result for a value that some cut reaches, and of which {@code promise} is proved. */
  Dicut result(double value, String promise) {
    double reached = Math.min(value, upperBound);
    String guarantee = promise + "; by the upper bound, " + Results.ratio(reached, upperBound);
    return new Dicut(reached, Double.NaN, upperBound, null, run.report(guarantee));
  }

  /** The result for a cut, which inherits the promise if it is worth at least {@code promised}. */
  Dicut result(Cut cut, double promised, String promise) {
    Dicut plain = result(cut.value, cut.value >= promised - ROUNDING ? promise : "a measured cut");
    List<String> names = census.names().of(cut.sources);
    return new Dicut(plain.value(), Double.NaN, upperBound, names, plain.report());
  }

  /** Scores the shares; the result is their value or, if a cut is wanted, their best rounding. */
  Dicut scoredResult(String promise) {
    ScorePass.Score score = score(Colouring.SINGLE);
    run.note("fractionalValue", score.value());
    return wantsCut
        ? result(bestCut(score), score.value(), promise)
        : result(score.value(), promise);
  }
}
