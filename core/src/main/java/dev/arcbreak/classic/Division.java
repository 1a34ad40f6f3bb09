package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.StrongComponents;
import java.util.function.Function;

/** Saab's function <i>fas</i>: split into strong components, bisect each, and repeat. */
final class Division {
  private Division() {}

  /** {@code bisect} gives each vertex of a strong graph its side, 0 or 1, and uses both. */
  static int[] order(Arcs arcs, Algorithm.Run run, Function<Arcs, int[]> bisect) {
    Layout layout = new Layout(arcs, false);
    return layout.refine(
        run::shouldStop,
        piece -> {
          StrongComponents components = StrongComponents.find(piece.arcs());
          int[] partOf = components.count() > 1 ? components.of() : bisect.apply(piece.arcs());
          if (run.shouldStop()) {
            // A bisection that was cut short may be no better than a random one.
            layout.arrange(piece, Greedy.order(piece.arcs()));
          } else {
            layout.split(piece, Math.max(2, components.count()), partOf);
          }
        });
  }
}
