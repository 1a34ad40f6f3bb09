package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Redraw;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ballots, and their sum: an arc for each non-zero entry of the matrix, row by row. */
final class Ballots implements Evidence {
  /** The most ordered pairs of candidates that all ballots together may rank. */
  private static final int MOST_PAIRS = 25_000_000;

  private static final int WORK_PER_MENTION = 25;
  private static final int WORK_PER_ARC = 60;

  /**
   * Equal ballots, with their candidates best first.
   *
   * @param tierEnd for each of them, where those that it beats begin
   */
  record Ballot(long count, int[] candidates, int[] tierEnd) {
    Ballot among(int[] newNumber) {
      int[] keptBefore = new int[candidates.length + 1];
      for (int i = 0; i < candidates.length; i++) {
        keptBefore[i + 1] = keptBefore[i] + (newNumber[candidates[i]] < 0 ? 0 : 1);
      }
      int[] kept =
          IntStream.range(0, candidates.length)
              .filter(i -> newNumber[candidates[i]] >= 0)
              .toArray();
      return new Ballot(
          count,
          Arrays.stream(kept).map(i -> newNumber[candidates[i]]).toArray(),
          Arrays.stream(kept).map(i -> keptBefore[tierEnd[i]]).toArray());
    }
  }

  private final int candidates;
  private final List<Ballot> ballots;
  private final boolean unrankedLast;
  private final long[] counts;

  /** For each candidate, the number of each ballot that ranks it and its index there. */
  private final long[][] mentions;

  private final Digraph graph;

  Ballots(int candidates, List<Ballot> ballots, boolean unrankedLast) {
    this.candidates = candidates;
    this.ballots = List.copyOf(ballots);
    this.unrankedLast = unrankedLast;
    counts = ballots.stream().mapToLong(Ballot::count).toArray();
    mentions = mentions(candidates, ballots);
    graph = tally(counts);
  }

  private static long[][] mentions(int candidates, List<Ballot> ballots) {
    int[] count = new int[candidates];
    for (Ballot ballot : ballots) {
      for (int candidate : ballot.candidates()) {
        count[candidate]++;
      }
    }
    long[][] mentions = new long[count.length][];
    Arrays.setAll(mentions, candidate -> new long[count[candidate]]);
    for (int number = 0; number < ballots.size(); number++) {
      int[] ranked = ballots.get(number).candidates();
      for (int i = 0; i < ranked.length; i++) {
        mentions[ranked[i]][--count[ranked[i]]] = (long) number << Integer.SIZE | i;
      }
    }
    return mentions;
  }

  /** One row at a time, so that many candidates on short ballots need no square matrix. */
  private Digraph tally(long[] times) {
    Digraph.Builder sum = Digraph.builder().ensureVertices(candidates);
    long[] row = new long[candidates];
    int[] touched = new int[candidates];
    for (int winner = 0; winner < candidates; winner++) {
      int touchedCount = 0;
      long overAll = 0;
      for (long mention : mentions[winner]) {
        int number = (int) (mention >> Integer.SIZE);
        if (times[number] == 0) {
          continue;
        }
        Ballot ballot = ballots.get(number);
        int beaten = ballot.tierEnd()[(int) mention];
        // With the unranked last it beats everyone, less those that stand above or beside it.
        overAll += unrankedLast ? times[number] : 0;
        long change = unrankedLast ? -times[number] : times[number];
        int end = unrankedLast ? beaten : ballot.candidates().length;
        for (int i = unrankedLast ? 0 : beaten; i < end; i++) {
          int other = ballot.candidates()[i];
          if (row[other] == 0) {
            touched[touchedCount++] = other;
          }
          row[other] += change;
        }
      }
      Arrays.sort(touched, 0, touchedCount);
      for (int i = 0; i < (overAll > 0 ? candidates : touchedCount); i++) {
        int loser = overAll > 0 ? i : touched[i];
        if (overAll + row[loser] > 0) {
          sum.addArc(winner, loser, overAll + row[loser]);
        }
        row[loser] = 0;
      }
      checkPairs(sum.arcCount());
    }
    return sum.build();
  }

  static void checkPairs(long pairs) {
    if (pairs > MOST_PAIRS) {
      throw new IllegalArgumentException(
          "the ballots rank more than 25 million pairs of candidates; keep to fewer candidates");
    }
  }

  @Override
  public Digraph graph() {
    return graph;
  }

  @Override
  public long size() {
    return Arrays.stream(counts).sum();
  }

  @Override
  public long[] appearances() {
    return Arrays.stream(mentions)
        .mapToLong(own -> Arrays.stream(own).map(m -> counts[(int) (m >> Integer.SIZE)]).sum())
        .toArray();
  }

  @Override
  public Function<Rng, HeadToHead> resampler() {
    Redraw redraw = new Redraw(counts);
    return random -> {
      Digraph drawn = tally(redraw.counts(random));
      return HeadToHead.of(drawn, drawn::scaledWeight);
    };
  }

  @Override
  public long resamplingWork() {
    long work = (long) WORK_PER_ARC * graph.arcCount();
    for (Ballot ballot : ballots) {
      long length = ballot.candidates().length;
      work += length * (WORK_PER_MENTION + length / 2);
    }
    return work;
  }

  @Override
  public Ballots among(int[] newNumber, int items) {
    return new Ballots(items, ballots.stream().map(b -> b.among(newNumber)).toList(), unrankedLast);
  }
}
