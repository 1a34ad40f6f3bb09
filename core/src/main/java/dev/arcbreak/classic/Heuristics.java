package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.text.Checks;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The heuristics of three papers, each immutable and safe to share between threads.
 *
 * <ul>
 *   <li>Geladaris, Lionakis and Tollis, <i>Computing a Feedback Arc Set Using PageRank</i>.
 *   <li>Saab, <i>A Fast and Effective Algorithm for the Feedback Arc Set Problem</i>.
 *   <li>Pustoslemšek, Črne and Rihter, <i>Improvement and Evaluation of a Heuristic Method for the
 *       Minimal Feedback Arc Set Problem</i>.
 * </ul>
 *
 * <p>All accept parallel arcs and self-loops; the loops are cut and play no other part. All refuse
 * kept arcs with an {@link IllegalArgumentException}. Below, n counts vertices and m arcs.
 */
public final class Heuristics {
  /** The number of PageRank iterations that its paper uses. */
  private static final int PAGERANK_ITERATIONS = 5;

  private Heuristics() {}

  /** Returns every heuristic, with its default settings. */
  public static List<Algorithm> all() {
    return List.of(
        greedy(),
        sort(),
        pageRank(),
        esl(),
        mesl(),
        bergerShor(),
        younger(),
        saabEvolution(),
        saabClustering(),
        smartAe());
  }

  /**
   * Returns the method of Eades, Lin and Smyth (Geladaris et al., Algorithm 1). It cuts at most m/2
   * - n/6 arcs of an unweighted connected graph without loops, 2-cycles or parallel arcs. Honours
   * weights. Takes O(n + m) time, or O((n + m) log n) with weights.
   */
  public static Algorithm greedy() {
    return new Named("greedy", (arcs, run) -> Greedy.order(arcs));
  }

  /**
   * Returns Brandenburg and Hanauer's insertion sort (Geladaris et al., §2.2), which takes the
   * vertices by ascending id. It cuts at most half of the weight of a graph without loops or
   * 2-cycles. Honours weights. Takes O((n + m) log n) time.
   */
  public static Algorithm sort() {
    return new Named("sort", (arcs, run) -> InsertionSort.order(arcs));
  }

  /** Returns {@link #pageRank(int)} with five iterations, as in the paper. */
  public static Algorithm pageRank() {
    return pageRank(PAGERANK_ITERATIONS);
  }

  /**
   * Returns PageRankFAS (Geladaris et al., Algorithm 5), which keeps cutting the arc that ranks
   * highest in the line digraph of its strong component. It promises no ratio. Refuses unequal
   * weights. Each cut arc takes O(iterations · m) time.
   *
   * @throws IllegalArgumentException if there is not at least one iteration
   */
  public static Algorithm pageRank(int iterations) {
    Checks.require(iterations > 0, "iterations must be 1 or more, not " + iterations);
    return new Named(
        "pagerank",
        (arcs, run) -> PageRankFas.order(Inputs.unweighted(arcs, "pagerank"), iterations, run));
  }

  /**
   * Returns the method of Eades, Smyth and Lin (Saab, §3), which halves the graph by in-degree. It
   * promises no ratio. Honours weights. Takes O((m + n log n) log n) time.
   */
  public static Algorithm esl() {
    return new Named("esl", (arcs, run) -> InDegreeHalves.order(arcs));
  }

  /**
   * Returns {@link #esl} with a split into strong components before each halving (Saab, §8). It
   * promises no ratio. Honours weights. Each level takes O(m + n log n) time; there are usually
   * O(log n) levels.
   */
  public static Algorithm mesl() {
    return new Named("mesl", (arcs, run) -> Division.order(arcs, run, InDegreeHalves::sides));
  }

  /**
   * Returns Berger and Shor's simple rule (Saab, §3), which takes the vertices by ascending id. It
   * cuts at most half of the weight outside loops. Honours weights. Takes O(n + m) time.
   */
  public static Algorithm bergerShor() {
    return new Named("berger-shor", (arcs, run) -> BergerShor.order(arcs));
  }

  /**
   * Returns Younger's method (Saab, §3). Its order is admissible: the cut is minimal, and no
   * exchange of two neighbouring runs of vertices lightens it. Honours weights. Each sweep of a
   * strong component of k vertices takes Ω(k³) time, so it refuses a component of over 1,500.
   */
  public static Algorithm younger() {
    return new Named("younger", Younger::order);
  }

  /** Returns Saab's recursive bisection by stochastic evolution, with the paper's parameters. */
  public static SaabEvolution saabEvolution() {
    return SaabEvolution.AS_PUBLISHED;
  }

  /** Returns Saab's recursive bisection by dynamic clustering, with the paper's parameter. */
  public static SaabClustering saabClustering() {
    return SaabClustering.AS_PUBLISHED;
  }

  /** Returns the method of Pustoslemšek, Črne and Rihter. */
  public static SmartAe smartAe() {
    return SmartAe.DEFAULT;
  }

  /** A heuristic without a type of its own. */
  private record Named(String name, BiFunction<Arcs, Run, int[]> method) implements Algorithm {
    @Override
    public int[] order(Digraph graph, Run run) {
      return method.apply(Inputs.weighted(graph, name), run);
    }
  }
}
