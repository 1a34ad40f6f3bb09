package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Measures a fractional cut and, if asked, its 64 roundings. A vertex that the table lacks counts
 * half on each side.
 */
record ScorePass(Shares shares, Colouring colouring, boolean rounds)
    implements Pass<ScorePass.Score> {
  /** Roundings are tallied four at a time, by the pattern of those that cut the arc. */
  private static final int GROUP = 4;

  private static final int PATTERNS = 1 << GROUP;
  private static final int TALLIES = Long.SIZE / GROUP * PATTERNS;

  static final class Score implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] tallies;
    private long total;
    private long cut;
    private long oneColour;
    private long oneColourCut;
    private boolean metUnknown;

    private Score(boolean rounds) {
      tallies = new long[rounds ? TALLIES : 0];
    }

    double value() {
      return (double) cut / total;
    }

    /** The value with one-colour arcs scored zero. */
    double twoColourValue() {
      return (double) (cut - oneColourCut) / total;
    }

    double oneColourShare() {
      return (double) oneColour / total;
    }

    boolean metUnknownVertex() {
      return metUnknown;
    }

    double valueOf(int rounding) {
      long weight = 0;
      for (int pattern = 0; pattern < PATTERNS; pattern++) {
        weight +=
            tallies[rounding / GROUP * PATTERNS + pattern] * (pattern >> (rounding % GROUP) & 1);
      }
      return (double) weight / total;
    }

    int bestRounding() {
      int best = 0;
      for (int rounding = 1; rounding < Long.SIZE; rounding++) {
        best = valueOf(rounding) > valueOf(best) ? rounding : best;
      }
      return best;
    }
  }

  static long words(boolean rounds) {
    return 5L + (rounds ? TALLIES : 0);
  }

  @Override
  public Score init() {
    return new Score(rounds);
  }

  @Override
  public void accept(Score state, ArcBatch arcs) {
    int[] tails = shares.rows().findAll(arcs.from(), arcs.size());
    int[] heads = shares.rows().findAll(arcs.to(), arcs.size());
    for (int i = 0; i < tails.length; i++) {
      long weight = (long) (arcs.weights()[i] * shares.scale());
      long cut = (long) ((double) weight * shareOf(tails[i]) * (1 - shareOf(heads[i])));
      state.total += weight;
      state.cut += cut;
      if (colouring.of(arcs.from()[i]) == colouring.of(arcs.to()[i])) {
        state.oneColour += weight;
        state.oneColourCut += cut;
      }
      if (tails[i] < 0 || heads[i] < 0) {
        state.metUnknown = true;
      } else if (rounds) {
        long cutting = shares.sides(tails[i]) & ~shares.sides(heads[i]);
        for (int group = 0; cutting != 0; group++, cutting >>>= GROUP) {
          state.tallies[group * PATTERNS + (int) (cutting & (PATTERNS - 1))] += weight;
        }
      }
    }
  }

  private double shareOf(int row) {
    return row < 0 ? 0.5 : shares.of(row);
  }

  @Override
  public Score merge(Score one, Score other) {
    Arrays.setAll(one.tallies, i -> one.tallies[i] + other.tallies[i]);
    one.total += other.total;
    one.cut += other.cut;
    one.oneColour += other.oneColour;
    one.oneColourCut += other.oneColourCut;
    one.metUnknown |= other.metUnknown;
    return one;
  }
}
