package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Collects ballots, whose best ranking is Kemeny's order. Each ballot adds its count to every pair
 * that it ranks strictly. Not safe to share between threads.
 */
public final class BallotBox {
  /** The most ordered pairs of candidates that all ballots together may rank. */
  static final int MOST_PAIRS = 25_000_000;

  static final long MOST_VOTERS = 1_000_000_000_000_000L;

  /**
   * Candidates best first.
   *
   * @param tierEnd for each of them, where those that it beats begin
   */
  private record Ballot(long count, int[] candidates, int[] tierEnd) {}

  private final NameTable names = new NameTable();
  private final List<Ballot> ballots = new ArrayList<>();
  private long voters;
  private boolean unrankedLast;

  BallotBox() {}

  /** Adds a candidate, whether or not any ballot ranks it. */
  public BallotBox candidate(String name) {
    names.intern(name);
    return this;
  }

  /** Says whether each ballot ranks the candidates that it leaves out last; at first, no. */
  public BallotBox unrankedLast(boolean last) {
    unrankedLast = last;
    return this;
  }

  /**
   * Adds equal ballots.
   *
   * @param tiers groups of candidates, best first; those in one group are tied
   * @throws IllegalArgumentException if the count is negative or a candidate stands there twice
   */
  public BallotBox add(long count, List<? extends Collection<String>> tiers) {
    if (count < 0 || count > MOST_VOTERS - voters) {
      throw new IllegalArgumentException("counts must be 0 or more, and add up to at most 10^15");
    }
    int length = 0;
    for (Collection<String> tier : tiers) {
      length += tier.size();
    }
    int[] candidates = new int[length];
    int[] tierEnd = new int[length];
    int filled = 0;
    long pairs = 0;
    for (Collection<String> tier : tiers) {
      Arrays.fill(tierEnd, filled, filled + tier.size(), filled + tier.size());
      pairs += (long) filled * tier.size();
      for (String name : tier) {
        candidates[filled++] = names.intern(name);
      }
    }
    checkPairs(pairs);
    int[] sorted = candidates.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new IllegalArgumentException(
            InputException.quote(names.get(sorted[i])) + " stands twice on this ballot");
      }
    }
    if (count > 0) {
      ballots.add(new Ballot(count, candidates, tierEnd));
      voters += count;
    }
    return this;
  }

  /**
   * Adds the ballots up. The arcs are the non-zero entries of the matrix, row by row.
   *
   * @throws IllegalArgumentException if they rank more than 25 million ordered pairs
   */
  public Results build() {
    return build("ballots", List.of());
  }

  Results build(String format, List<String> notes) {
    Results.Counts counts = new Results.Counts(new int[0], 0, 0, voters);
    return new Results(
        Results.Kind.BALLOTS, tally(), List.copyOf(names), format, notes, counts, null);
  }

  boolean hasCandidate(String name) {
    return names.contains(name);
  }

  long voters() {
    return voters;
  }

  /** One row at a time, so that many candidates on short ballots need no square matrix. */
  private Digraph tally() {
    int size = names.size();
    long[][] mentions = mentions();
    Digraph.Builder graph = Digraph.builder().ensureVertices(size);
    long[] row = new long[size];
    int[] touched = new int[size];
    for (int winner = 0; winner < size; winner++) {
      int touchedCount = 0;
      long overAll = 0;
      for (long mention : mentions[winner]) {
        Ballot ballot = ballots.get((int) (mention >> Integer.SIZE));
        int beaten = ballot.tierEnd()[(int) mention];
        // With the unranked last it beats everyone, less those that stand above or beside it.
        overAll += unrankedLast ? ballot.count() : 0;
        long change = unrankedLast ? -ballot.count() : ballot.count();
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
      for (int i = 0; i < (overAll > 0 ? size : touchedCount); i++) {
        int loser = overAll > 0 ? i : touched[i];
        if (overAll + row[loser] > 0) {
          graph.addArc(winner, loser, overAll + row[loser]);
        }
        row[loser] = 0;
      }
      checkPairs(graph.arcCount());
    }
    return graph.build();
  }

  /** For each candidate, the number of each ballot that ranks it and its index there. */
  private long[][] mentions() {
    int[] count = new int[names.size()];
    for (Ballot ballot : ballots) {
      for (int candidate : ballot.candidates()) {
        count[candidate]++;
      }
    }
    long[][] mentions = new long[count.length][];
    Arrays.setAll(mentions, candidate -> new long[count[candidate]]);
    for (int number = 0; number < ballots.size(); number++) {
      int[] candidates = ballots.get(number).candidates();
      for (int i = 0; i < candidates.length; i++) {
        mentions[candidates[i]][--count[candidates[i]]] = (long) number << Integer.SIZE | i;
      }
    }
    return mentions;
  }

  private static void checkPairs(long pairs) {
    if (pairs > MOST_PAIRS) {
      throw new IllegalArgumentException(
          "the ballots rank more than 25 million pairs of candidates; keep to fewer candidates");
    }
  }
}
