package dev.arcbreak.rank;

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
  static final long MOST_VOTERS = 1_000_000_000_000_000L;

  private final NameTable names = new NameTable();
  private final List<Ballots.Ballot> ballots = new ArrayList<>();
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
    Ballots.checkPairs(pairs);
    int[] sorted = candidates.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new IllegalArgumentException(
            InputException.quote(names.get(sorted[i])) + " stands twice on this ballot");
      }
    }
    if (count > 0) {
      ballots.add(new Ballots.Ballot(count, candidates, tierEnd));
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
    return build(ResultFiles.BALLOTS);
  }

  Results build(String format) {
    Ballots all = new Ballots(names.size(), ballots, unrankedLast);
    return new Results(all.graph(), List.copyOf(names), all, format);
  }

  boolean hasCandidate(String name) {
    return names.contains(name);
  }

  long voters() {
    return voters;
  }
}
