package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.Layout.Piece;
import dev.arcbreak.graph.Arcs;

/**
 * Cuts the best-ranked arc of each strong component until it falls apart, then treats its parts.
 */
final class PageRankFas {
  private PageRankFas() {}

  static int[] order(Arcs arcs, int iterations, Algorithm.Run run) {
    Layout layout = new Layout(arcs, true);
    return layout.refine(
        run::shouldStop,
        piece ->
            layout.splitIntoComponents(
                new Piece(broken(piece.arcs(), iterations, run), piece.offset())));
  }

  /** What is left of a strong graph once it has fallen apart. */
  private static Arcs broken(Arcs strong, int iterations, Algorithm.Run run) {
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
