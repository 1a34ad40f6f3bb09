package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.Layout.Piece;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.StrongComponents;
import java.util.function.Function;

/** Saab's function <i>fas</i>: split into strong components, bisect each, and repeat. */
final class Division {
  private Division() {}

  /** {@code bisect} gives each vertex of a strong graph its side, 0 or 1, and uses both. */
  static int[] order(Arcs arcs, Algorithm.Run run, Function<Arcs, int[]> bisect) {
    Layout layout = new Layout(arcs);
    while (layout.hasPiece() && !run.shouldStop()) {
      Piece piece = layout.take();
      StrongComponents components = StrongComponents.find(Adjacency.outOf(piece.arcs()));
      if (components.count() > 1) {
        layout.split(piece, components.count(), components.of());
        continue;
      }
      int[] sides = bisect.apply(piece.arcs());
      if (run.shouldStop()) {
        // A bisection that was cut short may be no better than a random one.
        layout.arrange(piece, Greedy.order(piece.arcs()));
      } else {
        layout.split(piece, 2, sides);
      }
    }
    return layout.finish();
  }
}
