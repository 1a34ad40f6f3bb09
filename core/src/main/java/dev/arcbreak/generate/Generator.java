package dev.arcbreak.generate;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;

/**
 * A kind of random graph, from which each seed draws one graph. Immutable and safe to share between
 * threads. Arcs are streamed in constant memory and linear time, and none is a self-loop. Each
 * factory throws {@link IllegalArgumentException} for a graph that cannot exist.
 */
public final class Generator {
  /** Receives arcs one at a time. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the next arc. */
    void arc(int from, int to);
  }

  /**
   * What was drawn.
   *
   * @param backward how many arcs point backward in the order that the graph was built around,
   *     which bounds the least cut from above. For {@link #uniform}, that is the order of the ids
   */
  public record Summary(long arcs, long backward) {}

  /** One kind's way to draw. */
  interface Model {
    Summary draw(Rng random, Sink sink);
  }

  private final int vertexCount;
  private final Model model;

  private Generator(int vertexCount, Model model) {
    this.vertexCount = vertexCount;
    this.model = model;
  }

  /**
   * Returns Saab's graphs with a known optimum (<i>A Fast and Effective Algorithm for the Feedback
   * Arc Set Problem</i>, §7). Their least cut has exactly {@code cycles} arcs. They have more than
   * {@code leastArcs} arcs if the planted cycles need more. Parallel arcs occur.
   */
  public static Generator planted(int vertices, long cycles, long leastArcs) {
    checkVertices(vertices);
    checkCount(cycles, "cycles");
    checkCount(leastArcs, "arcs");
    return new Generator(vertices, new PlantedCycles(vertices, cycles, leastArcs));
  }

  /**
   * Returns Saab's random graphs (§8): each ordered pair is an arc with the same chance, which
   * gives the expected out-degree.
   */
  public static Generator uniform(int vertices, double outDegree) {
    checkVertices(vertices);
    checkDegree(outDegree, vertices, vertices - 1);
    return new Generator(vertices, new UniformPairs(vertices, outDegree / (vertices - 1)));
  }

  /**
   * Returns graphs like those of Geladaris, Lionakis and Tollis (<i>Computing a Feedback Arc Set
   * Using PageRank</i>, §4): each arc leads from a random vertex to a random one of higher id, but
   * for the given share, which lead to a lower id. There are no parallel arcs.
   */
  public static Generator backArcs(int vertices, double outDegree, double backShare) {
    checkVertices(vertices);
    checkDegree(outDegree, vertices, (vertices - 1) / 2.0);
    checkShare(backShare);
    long arcs = Math.min(DistinctPairs.count(vertices), Math.round(vertices * outDegree));
    return new Generator(vertices, new BackArcs(vertices, arcs, Math.round(arcs * backShare)));
  }

  /**
   * Returns graphs of any size in which the given share of the arcs point backward in a hidden
   * order. Each arc's ends are drawn afresh, so parallel arcs occur. With {@code skewed}, the
   * degrees follow a power law of exponent 2.5.
   */
  public static Generator hiddenOrder(int vertices, long arcs, double backShare, boolean skewed) {
    checkVertices(vertices);
    checkCount(arcs, "arcs");
    checkShare(backShare);
    long backward = Math.min(arcs, Math.round(arcs * backShare));
    return new Generator(vertices, new HiddenOrder(vertices, arcs, backward, skewed));
  }

  /** Returns graphs whose cycles are long, on at most this many vertices. */
  public static Generator longCycles(LongCycles kind, int vertices) {
    require(vertices >= 4, "the number of vertices must be 4 or more, not " + vertices);
    int count = kind.vertexCount(vertices);
    return new Generator(count, (random, sink) -> kind.draw(count, random, sink));
  }

  /**
   * Returns the arcs to add to an acyclic graph so that the given share of all arcs then point
   * backward in one of its topological orders (Geladaris et al., §4.2). They are distinct, and the
   * graph's own arcs are not drawn. Keeps that order in memory.
   */
  public static Generator backArcsFor(Digraph acyclic, double backShare) {
    checkShare(backShare);
    return new Generator(acyclic.vertexCount(), AddedBackArcs.to(acyclic, backShare));
  }

  /** Returns the number of vertices; their ids begin at 0, and some may get no arc. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Passes the arcs of this seed's graph to the sink. */
  public Summary stream(long seed, Sink sink) {
    return model.draw(new Rng(seed), sink);
  }

  /** Returns this seed's graph. */
  public Digraph build(long seed) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertexCount);
    stream(seed, builder::addArc);
    return builder.build();
  }

  private static void checkVertices(int vertices) {
    require(vertices >= 2, "the number of vertices must be 2 or more, not " + vertices);
  }

  private static void checkCount(long count, String what) {
    require(count >= 0, "the number of " + what + " must be 0 or more, not " + count);
  }

  private static void checkDegree(double degree, int vertices, double most) {
    require(
        degree >= 0 && degree <= most,
        "on "
            + vertices
            + " vertices the out-degree must be from 0 to "
            + most
            + ", not "
            + degree);
  }

  private static void checkShare(double share) {
    require(share >= 0 && share <= 1, "the share of back arcs must be from 0 to 1, not " + share);
  }
}
