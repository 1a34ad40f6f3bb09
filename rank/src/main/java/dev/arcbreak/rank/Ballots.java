package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Redraw;
import dev.arcbreak.text.Checks;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Ballots, and their sum: an arc for each non-zero entry of the matrix, row by row. */
final class Ballots implements Evidence {
  /** The most ordered pairs of candidates that all ballots together may rank. */
  private static final int MOST_PAIRS = 25_000_000;

  private static final int WORK_PER_MENTION = 25;
  private static final int WORK_PER_ARC = 60;

  /**
   * All mentions of candidates, ballot by ballot and best first.
   *
   * @param count how often each ballot was cast
   * @param start where each ballot's mentions begin, and where the last one's end
   * @param ballot for each mention, the ballot that it is on
   * @param beaten for each mention, where those begin that it beats
   */
  record Papers(long[] count, int[] start, int[] ballot, int[] beaten, boolean unrankedLast) {}

  private final Papers papers;

  /** Whom each mention names; negative for one that is left out. */
  private final int[] named;

  private final Groups mentions;
  private final Digraph graph;

  Ballots(Papers papers, int[] named, int candidates) {
    this.papers = papers;
    this.named = named;
    mentions = Groups.of(candidates, named);
    graph = tally(papers.count);
  }

  /** One row at a time, so that many candidates on short ballots need no square matrix. */
  private Digraph tally(long[] times) {
    int candidates = mentions.count();
    Digraph.Builder sum = Digraph.builder().ensureVertices(candidates);
    long[] row = new long[candidates];
    IntList touched = new IntList();
    boolean last = papers.unrankedLast;
    for (int winner = 0; winner < candidates; winner++) {
      long overAll = 0;
      for (int mention : mentions.members(winner)) {
        int ballot = papers.ballot[mention];
        // With the unranked last it beats everyone, less those that stand above or beside it.
        overAll += last ? times[ballot] : 0;
        long change = last ? -times[ballot] : times[ballot];
        int end = last ? papers.beaten[mention] : papers.start[ballot + 1];
        int first = change == 0 ? end : last ? papers.start[ballot] : papers.beaten[mention];
        for (int i = first; i < end; i++) {
          if (named[i] >= 0 && (row[named[i]] += change) == change) {
            touched.add(named[i]);
          }
        }
      }
      touched.sort();
      for (int loser : overAll > 0 ? Orders.identity(candidates) : touched.toArray()) {
        if (overAll + row[loser] > 0) {
          sum.addArc(winner, loser, overAll + row[loser]);
        }
        row[loser] = 0;
      }
      touched.clear();
      checkPairs(sum.arcCount());
    }
    return sum.build();
  }

  static void checkPairs(long pairs) {
    Checks.require(
        pairs <= MOST_PAIRS, "the ballots rank over 25 million pairs; keep to fewer names");
  }

  @Override
  public Digraph graph() {
    return graph;
  }

  @Override
  public long size() {
    return Arrays.stream(papers.count).sum();
  }

  @Override
  public long[] appearances() {
    long[] sum = new long[mentions.count()];
    Arrays.stream(mentions.item()).forEach(at -> sum[named[at]] += papers.count[papers.ballot[at]]);
    return sum;
  }

  @Override
  public Function<Rng, HeadToHead> resampler() {
    Function<Rng, long[]> counts = new Redraw(papers.count)::counts;
    return counts.andThen(this::tally).andThen(drawn -> HeadToHead.of(drawn, drawn::scaledWeight));
  }

  @Override
  public long resamplingWork() {
    long work = (long) WORK_PER_ARC * graph.arcCount();
    for (int ballot = 0; ballot < papers.count.length; ballot++) {
      long length = (long) papers.start[ballot + 1] - papers.start[ballot];
      work += length * (WORK_PER_MENTION + length / 2);
    }
    return work;
  }

  @Override
  public Ballots among(IntUnaryOperator newNumber, int items) {
    return new Ballots(papers, Arrays.stream(named).map(newNumber).toArray(), items);
  }
}
