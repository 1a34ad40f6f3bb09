package dev.arcbreak.stream.dicut;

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
import java.util.stream.Stream;

/**
 * Estimates the maximum directed cut of a stream: the greatest share of the weight that runs from
 * one side of a split of the vertices to the other.
 *
 * <pre>{@code
 * Dicut cut = DicutEstimator.of(Method.AUTO).withCut().estimate(source, StreamOptions.defaults());
 * }</pre>
 *
 * <p>An estimator is immutable: each setting returns a new one, and throws {@link StreamException}
 * if the method has no use for it. "The paper" is Saxena, Singer, Sudan and Velusamy, <i>Streaming
 * Algorithms via Local Algorithms for Maximum Directed Cut</i>.
 */
public final class DicutEstimator {
  /** The algorithms. A pass takes constant time an arc, unless said otherwise. */
  public enum Method {
    /**
     * The paper's local rule on k random colours, for any weighted graph, in k + 1 passes and O(n)
     * words. At least half of what the optimum exceeds the share of one-colour arcs by, which is (1
     * - 1/k) / 2 of the optimum on average over seeds.
     */
    LOCAL,
    /**
     * Theorem 1.3: the rule on sampled neighbourhoods, for unit arcs and any degree, in k + 1
     * passes and memory independent of the graph. Estimates the value of a real cut.
     */
    LOCAL_SAMPLED,
    /**
     * Theorem 1.1: the rule on a sample of the vertices, for unit arcs in any order and bounded
     * degree, in one pass and sublinear memory. The same sample scores {@link #OBLIVIOUS}, so the
     * value is 0.484 of the optimum less the error of sampling.
     */
    ONE_PASS,
    /**
     * Theorem 1.2: the rule around the first arcs of a shuffled stream, for unit arcs and bounded
     * degree, in one pass and memory independent of the graph. The ratio is that of {@link
     * #ONE_PASS}. Cannot be split among threads.
     */
    RANDOM_ORDER,
    /**
     * Places each vertex by its own bias; 0.484 of the optimum. Takes two passes, or one over
     * shuffled arcs. Samples unit arcs where a table of the vertices does not fit.
     */
    OBLIVIOUS,
    /**
     * The 4/9 and 2/5 estimators of Table 1, for any weighted graph, in one pass and O(n) words.
     */
    BIAS,
    /**
     * The same estimators from a sketch of d rows, in one pass, O(d) words and O(d) time an arc.
     */
    SKETCH,
    /**
     * Solves a sample of unit arcs: exactly up to 24 vertices, and above that by flips with no
     * ratio. A second pass, if allowed, scores the answer on all arcs.
     */
    SAMPLE,

    /**
     * The best of {@link #LOCAL}, {@link #OBLIVIOUS} and {@link #BIAS} that fit the limits, scored
     * in the same passes: 0.484 of the optimum in two passes or more, and 4/9 in one. Where the
     * vertices outgrow the memory it samples, or else takes {@link #SKETCH}.
     */
    AUTO;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final double LEAST_EPSILON = 0.5 / Colouring.MOST;
  private static final int MOST_DEGREE = 100;
  private static final int MOST_ROWS = 1 << 20;
  private static final List<Method> CUTTERS =
      List.of(Method.AUTO, Method.LOCAL, Method.OBLIVIOUS, Method.BIAS, Method.SAMPLE);

  private static final List<Method> COLOURING =
      List.of(
          Method.AUTO, Method.LOCAL, Method.LOCAL_SAMPLED, Method.ONE_PASS, Method.RANDOM_ORDER);

  private final Settings<Method> set;

  private DicutEstimator(Settings<Method> set) {
    this.set = set;
  }

  /** Returns an estimator whose sizes follow from the limits on passes and memory. */
  public static DicutEstimator of(Method method) {
    return new DicutEstimator(new Settings<>(Objects.requireNonNull(method), Map.of()));
  }

  /** Sets the number of colours. One seed gives every method the same colouring. */
  public DicutEstimator colours(int count) {
    return new DicutEstimator(set.with("colours", count, 2, Colouring.MOST, COLOURING));
  }

  /**
   * Asks for at least 1/2 - ε of the optimum. The run picks the colours and samples that give it,
   * or throws {@link StreamException} with what it would take. Where the ratio rests on the
   * colours, it holds on average over seeds; the {@linkplain Dicut#report report} says so.
   */
  public DicutEstimator epsilon(double value) {
    Settings.require(
        value >= LEAST_EPSILON && value < 0.5,
        "epsilon must be at least 0.0005, which takes the most colours, and below 0.5, not "
            + value);
    List<Method> users = Stream.concat(COLOURING.stream(), Stream.of(Method.OBLIVIOUS)).toList();
    return new DicutEstimator(set.with("epsilon", value, users));
  }

  /** Sets the most arcs, in and out together, that a vertex may have. */
  public DicutEstimator maxDegree(int degree) {
    List<Method> users = List.of(Method.ONE_PASS, Method.RANDOM_ORDER);
    return new DicutEstimator(set.with("max-degree", degree, 1, MOST_DEGREE, users));
  }

  /** Sets how many arcs are sampled; this makes {@link Method#OBLIVIOUS} sample. */
  public DicutEstimator samples(int arcs) {
    List<Method> users =
        List.of(Method.LOCAL_SAMPLED, Method.RANDOM_ORDER, Method.OBLIVIOUS, Method.SAMPLE);
    return new DicutEstimator(set.with("samples", arcs, 1, ArcSample.MOST, users));
  }

  /** Sets how many neighbours of lower colour a vertex follows in each direction. */
  public DicutEstimator fanOut(int neighbours) {
    List<Method> users = List.of(Method.LOCAL_SAMPLED);
    return new DicutEstimator(set.with("fan-out", neighbours, 1, MOST_DEGREE, users));
  }

  /** Sets the rows of the sketch. */
  public DicutEstimator rows(int count) {
    List<Method> users = List.of(Method.SKETCH);
    return new DicutEstimator(set.with("rows", count, BiasSketch.LEAST_ROWS, MOST_ROWS, users));
  }

  /** Sets the share of the vertices that is sampled; the memory limit may lower it. */
  public DicutEstimator rate(double share) {
    Settings.require(share > 0 && share <= 1, "rate must be above 0 and at most 1, not " + share);
    return new DicutEstimator(set.with("rate", share, List.of(Method.ONE_PASS)));
  }

  /** Asks for the cut itself, which takes a table of the vertices and a pass to measure it. */
  public DicutEstimator withCut() {
    Settings.require(
        CUTTERS.contains(set.method()),
        set.method() + " gives only a number; auto, local, oblivious, bias and sample give a cut");
    return new DicutEstimator(set.with("cut", 1, CUTTERS));
  }

  /**
   * Reads the source on this machine.
   *
   * @throws StreamException if the input is bad or changes, or the limits do not suffice
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Dicut estimate(ArcSource source, StreamOptions options) {
    return estimateOn(PassRunner.over(source, options), options);
  }

  /** The same as {@link #estimate}, with the passes run by the caller's runner. */
  public Dicut estimateOn(PassRunner runner, StreamOptions options) {
    Run run = new Run(set.method().toString(), runner, options);
    Choices choices = new Choices(set);
    if (choices.goal.isSet()) {
      run.note("epsilon", choices.goal.epsilon());
    }
    return switch (set.method()) {
      case AUTO -> Automatic.estimate(run, choices);
      case LOCAL -> Local.estimate(run, choices);
      case LOCAL_SAMPLED -> LocalSampled.estimate(run, choices);
      case ONE_PASS -> OnePass.estimate(run, choices);
      case RANDOM_ORDER -> RandomOrder.estimate(run, choices);
      case OBLIVIOUS -> Oblivious.estimate(run, choices);
      case BIAS -> Bias.estimate(run, choices);
      case SKETCH -> BiasSketch.estimate(run, choices);
      case SAMPLE -> SolvedSample.estimate(run, choices);
    };
  }
}
