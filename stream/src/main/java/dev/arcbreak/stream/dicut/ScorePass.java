package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Measures a fractional cut on the arcs whose ends share a colour, which under a single colour are
 * all arcs; and, if asked, its 64 roundings on all arcs. A vertex that the table lacks counts half
 * on each side.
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

    boolean metUnknown;

    private Score(boolean rounds) {
      tallies = new long[rounds ? TALLIES : 0];
    }

    double value() {
      return (double) cut / total;
    }

    double oneColourShare() {
      return (double) oneColour / total;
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
    return 4L + (rounds ? TALLIES : 0);
  }

  @Override
  public Score init() {
    return new Score(rounds);
  }

  @Override
  public void accept(Score state, ArcBatch arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      state.total += (long) (arcs.weights()[i] * shares.scale());
    }
    int all = rounds ? 1 : 0;
    PickedArcs picked =
        PickedArcs.of(
            arcs, shares.rows(), colouring, (tail, head) -> all | PickedArcs.same(tail, head));
    int[] tails = picked.tails();
    int[] heads = picked.heads();
    for (int i = 0; i < tails.length; i++) {
      int place = picked.places()[i];
      long weight = (long) (arcs.weights()[place] * shares.scale());
      if (colouring.of(arcs.from()[place]) == colouring.of(arcs.to()[place])) {
        state.oneColour += weight;
        state.cut += (long) ((double) weight * shareOf(tails[i]) * (1 - shareOf(heads[i])));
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

    one.metUnknown |= other.metUnknown;
    return one;
  }
}
