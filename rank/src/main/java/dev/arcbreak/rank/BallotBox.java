package dev.arcbreak.rank;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.Names;
import dev.arcbreak.text.Checks;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects ballots, whose best ranking is Kemeny's order. Each ballot adds its count to every pair
 * that it ranks strictly. Not safe to share between threads.
 */
public final class BallotBox {
  static final long MOST_VOTERS = 1_000_000_000_000_000L;

  final Names names;
  private final LongList counts = new LongList();
  private final IntList starts = new IntList();
  private final IntList named = new IntList();
  private final IntList ballots = new IntList();
  private final IntList beaten = new IntList();
  private long voters;
  private boolean unrankedLast;

  BallotBox(Reading reading) {
    names = new Names(reading.is("fold"));
    unrankedLast = reading.is("unrankedLast");
    starts.add(0);
  }

  /** Adds a candidate, whether or not any ballot ranks it. */
  public BallotBox candidate(String name) {
    names.id(name);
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
    boolean fits = count >= 0 && count <= MOST_VOTERS - voters;
    Checks.require(fits, "counts must be 0 or more, and add up to at most 10^15");
    Set<Integer> seen = new HashSet<>();
    long pairs = 0;
    for (Collection<String> tier : tiers) {
      pairs += (long) seen.size() * tier.size();
      for (String name : tier) {
        if (!seen.add(names.id(name))) {
          throw Words.fault(name, "stands twice on this ballot");
        }
      }
    }
    Ballots.checkPairs(pairs);
    for (Collection<String> tier : tiers) {
      int end = named.size() + tier.size();
      for (String name : tier) {
        named.add(names.id(name));
        ballots.add(counts.size());
        beaten.add(end);
      }
    }
    starts.add(named.size());
    counts.add(count);
    voters += count;
    return this;
  }

  /**
   * Adds the ballots up. The arcs are the non-zero entries of the matrix, row by row.
   *
   * @throws IllegalArgumentException if they rank more than 25 million ordered pairs
   */
  public Results build() {
    return build(ResultFiles.BALLOTS);
  }

  Results build(String format) {
    Ballots.Papers papers =
        new Ballots.Papers(
            counts.toArray(), starts.toArray(), ballots.toArray(), beaten.toArray(), unrankedLast);
    Ballots all = new Ballots(papers, named.toArray(), names.list().size());
    return new Results(all.graph(), List.copyOf(names.list()), all, format);
  }
}
