package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.frame.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Ranks comparisons that are too many to hold. An arc from u to v says that u belongs earlier.
 *
 * <pre>{@code
 * Ranking ranking = Ranker.of(Method.REFINE).rank(EdgeFiles.of(path), StreamOptions.defaults());
 * }</pre>
 *
 * <p>A ranker is immutable: each setting returns a new one, and throws {@link StreamException} if
 * the method has no use for it. "The paper" is Baweja, Jia and Woodruff, <i>An Efficient
 * Semi-Streaming PTAS for Tournament Feedback Arc Set with Few Passes</i> (2022).
 */
public final class Ranker {
  /** The algorithms. Those that need a tournament refuse any other input. */
  public enum Method {
    /**
     * Sorts by wins, makes rounds of long moves, and reorders windows. Takes any comparisons, in 2
     * or more passes of constant time an arc. Never worse than {@link #WINS}; not from a paper.
     */
    REFINE,
    /**
     * Sorts by share of wins (Coppersmith, Fleischer and Rudra), in one pass and O(n log n) time
     * more. Takes any comparisons; within 5 times the optimum if all pairs weigh the same.
     */
    WINS,
    /**
     * The paper's p-pass KwikSort from Table 1, for tournaments, in constant time an arc. Within 3
     * times the optimum in expectation.
     */
    KWIKSORT,
    /**
     * The paper's Algorithms 1 to 4 on a budget of s samples a vertex, for tournaments, in 3 or
     * more passes and O(n s log n log s) time more. Never worse than {@link #WINS}, but without the
     * paper's ratio.
     */
    PTAS,
    /**
     * The paper's one-pass sketch (Fact 27, Theorem 28), for tournaments. With d rows and blocks of
     * b vertices it takes O(d) time an arc and O(d b!) a block. No ratio is claimed.
     */
    SKETCH;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int MOST_COUNTERS = 1 << 14;
  private static final int MOST_SAMPLES = 1 << 20;

  private static final List<Method> COUNTING = List.of(Method.REFINE, Method.PTAS);
  private static final List<Method> SAMPLING = List.of(Method.PTAS, Method.SKETCH);
  private static final List<Method> SKETCHING = List.of(Method.SKETCH);

  private final Settings<Method> set;

  private Ranker(Settings<Method> set) {
    this.set = set;
  }

  /** Returns a ranker whose sizes follow from the memory limit. */
  public static Ranker of(Method method) {
    return new Ranker(new Settings<>(Objects.requireNonNull(method), Map.of()));
  }

  /** Sets the counters for each vertex, an even number; 32 without a memory limit. */
  public Ranker counters(int count) {
    Settings.require(count % 2 == 0, "counters must be even, not " + count);
    return new Ranker(set.with("counters", count, Refine.LEAST_COUNTERS, MOST_COUNTERS, COUNTING));
  }

  /** Sets how many partners each vertex samples in a pass. */
  public Ranker samples(int count) {
    return new Ranker(set.with("samples", count, Samples.SETS, MOST_SAMPLES, SAMPLING));
  }

  /** Sets the rows of the sketch; 801 if memory allows. */
  public Ranker rows(int count) {
    return new Ranker(set.with("rows", count, 1, MOST_SAMPLES, SKETCHING));
  }

  /** Sets the most vertices that are searched together: Theorem 28's trade of time for memory. */
  public Ranker block(int size) {
    return new Ranker(set.with("block", size, 2, SketchRank.LARGEST_BLOCK, SKETCHING));
  }

  /** Sets the paper's ε, which decides what counts as a long move and a dense node; 0.5. */
  public Ranker epsilon(double value) {
    Settings.require(
        value > 0 && value <= 1, "epsilon must be above 0 and at most 1, not " + value);
    return new Ranker(set.with("epsilon", value, SAMPLING));
  }

  /**
   * Ranks the source on this machine. Interrupting {@code REFINE} or {@code PTAS} after the first
   * pass gives the best order so far.
   *
   * @throws StreamException if the input is bad or changes, or the limits do not suffice
   * @throws java.util.concurrent.CancellationException if interrupted before there is an order
   */
  public Ranking rank(ArcSource source, StreamOptions options) {
    return rankOn(PassRunner.over(source, options), options);
  }

  /** The same as {@link #rank}, with the passes run by the caller's runner. */
  public Ranking rankOn(PassRunner runner, StreamOptions options) {
    Run run = new Run(set.method().toString(), runner, options);
    int samples = set.count("samples");
    double epsilon = set.decimal("epsilon", 0.5);
    return switch (set.method()) {
      case REFINE -> Refine.rank(run, set.count("counters"));
      case WINS -> byWins(run);
      case KWIKSORT -> KwikSort.rank(run);
      case PTAS -> Ptas.rank(run, set.count("counters"), samples, epsilon);
      case SKETCH ->
          new SketchRank(run, set.count("rows"), samples, set.count("block"), epsilon).rank();
    };
  }

  private static Ranking byWins(Run run) {
    run.plan(1, "");
    Field field = Field.ofComparisons(run, size -> 0);
    return field.rankingMeasuredIfAllowed(field.byWins(), field.guaranteeOfWins());
  }
}
