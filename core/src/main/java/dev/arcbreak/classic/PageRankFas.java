package dev.arcbreak.classic;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.classic.Layout.Piece;
import dev.arcbreak.graph.Arcs;

/**
 * Cuts the best-ranked arc of each strong component until it falls apart, then treats its parts.
 */
final class PageRankFas implements Algorithm {
  private final int iterations;

  PageRankFas(int iterations) {
    require(iterations > 0, "iterations must be 1 or more, not " + iterations);
    this.iterations = iterations;
  }

  @Override
  public String name() {
    return "pagerank";
  }

  @Override
  public int[] order(Digraph graph, Run run) {
    Layout layout = new Layout(Inputs.unweighted(graph, name()), true);
    return layout.refine(
        run::shouldStop,
        piece -> layout.splitIntoComponents(new Piece(broken(piece.arcs(), run), piece.offset())));
  }

  /** What is left of a strong graph once it has fallen apart. */
  private Arcs broken(Arcs strong, Run run) {
    ShrinkingGraph graph = new ShrinkingGraph(strong);
    LineRank rank = new LineRank(graph);
    int arc;
    do {
      arc = rank.bestArc(iterations, run);
      graph.remove(arc);
    } while (graph.reaches(strong.from()[arc], strong.to()[arc]) && !run.shouldStop());
    return graph.remaining().arcs();
  }
}
