package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.classic.Layout.Piece;

/**
 * Cuts the best-ranked arc of each strong component until it falls apart, then treats its parts.
 */
final class PageRankFas implements Algorithm {
  private final int iterations;

  PageRankFas(int iterations) {
    Inputs.require(iterations > 0, "iterations must be 1 or more, not " + iterations);
    this.iterations = iterations;
  }

  @Override
  public String name() {
    return "pagerank";
  }

  @Override
  public int[] order(Digraph graph, Run run) {
    Layout layout = Layout.ofComponents(Inputs.unweighted(graph, name()));
    while (layout.hasPiece() && !run.shouldStop()) {
      Piece piece = layout.take();
      ShrinkingGraph component = new ShrinkingGraph(piece.arcs());
      LineRank rank = new LineRank(component);
      boolean strong = true;
      while (strong && !run.shouldStop()) {
        int arc = rank.bestArc(iterations, run);
        component.remove(arc);
        strong = component.reaches(piece.arcs().from()[arc], piece.arcs().to()[arc]);
      }
      layout.splitIntoComponents(new Piece(component.remaining(), piece.offset()));
    }
    return layout.finish();
  }
}
