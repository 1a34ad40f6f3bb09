package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.frame.Run;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Paths and strong components of a tournament that is read as a stream, after Section 3 of Baweja,
 * Jia and Woodruff, <i>An Efficient Semi-Streaming PTAS for Tournament Feedback Arc Set with Few
 * Passes</i> (2022). The answers are exact, and each pass takes constant time an arc.
 *
 * <p>Every method throws {@link dev.arcbreak.stream.StreamException} unless the input has one arc
 * of weight 1 for each pair, and the limits suffice.
 */
public final class Tournaments {
  private static final String EXACT = "exact";

  private Tournaments() {}

  /**
   * Returns an order in which each vertex beats the next (Lemma 29). It takes p passes, 3 unless
   * limited, and about n<sup>1 + 1/p</sup> words, whatever the vertices are called and whether or
   * not their number is stated.
   */
  public static Ranking path(ArcSource source, StreamOptions options) {
    return pathOn(PassRunner.over(source, options), options);
  }

  /** The same as {@link #path}, with the passes run by the caller's runner. */
  public static Ranking pathOn(PassRunner runner, StreamOptions options) {
    Run run = new Run("path", runner, options);
    HamiltonianPath path = HamiltonianPath.find(run, 0, "give --passes 1, which stores every arc");
    return path.field.ranking(path.order, null, "exact: each vertex beats the next");
  }

  /** Returns the strong components from the win counts (Landau), in one pass and O(n) words. */
  public static Components components(ArcSource source, StreamOptions options) {
    return componentsOn(PassRunner.over(source, options), options);
  }

  /** The same as {@link #components}, with the pass run by the caller's runner. */
  public static Components componentsOn(PassRunner runner, StreamOptions options) {
    Run run = new Run("scc", runner, options);
    run.plan(1, "");
    Field field = Field.ofTournament(run, size -> 0);
    return new Components(field.namesOf(field.byWins()), field.componentEnds, run.report(EXACT));
  }

  /** Returns the strong components from a {@link #path} and one more pass (Theorem 30). */
  public static Components componentsByPath(ArcSource source, StreamOptions options) {
    return componentsByPathOn(PassRunner.over(source, options), options);
  }

  /** The same as {@link #componentsByPath}, with the passes run by the caller's runner. */
  public static Components componentsByPathOn(PassRunner runner, StreamOptions options) {
    Run run = new Run("scc", runner, options);
    HamiltonianPath path = HamiltonianPath.find(run, 1, "use --algorithm wins, which takes one");
    int[] order = path.order;
    path.field.hold(order.length);
    long[] reach = run.pass(new BackArcPass(path.field.placesIn(order)));
    BitSet ends = new BitSet();
    long earliest = order.length;
    int end = order.length;
    for (int position = order.length - 1; position >= 0; position--) {
      earliest = Math.min(earliest, position - reach[position]);
      if (earliest == position) {
        Arrays.sort(order, position, end);
        ends.set(end);
        end = position;
      }
    }
    return new Components(path.field.namesOf(order), ends, run.report(EXACT));
  }

  /** Records how far back each position's arcs reach. */
  private static final class BackArcPass extends OrderPass {
    private static final long serialVersionUID = 1;

    BackArcPass(Places places) {
      super(places, places.size());
    }

    @Override
    void add(long[] cells, int[] tails, int[] heads, long[] weights) {
      for (int i = 0; i < tails.length; i++) {
        cells[tails[i]] = Math.max(cells[tails[i]], (long) tails[i] - heads[i]);
      }
    }

    @Override
    long combine(long one, long other) {
      return Math.max(one, other);
    }
  }
}
