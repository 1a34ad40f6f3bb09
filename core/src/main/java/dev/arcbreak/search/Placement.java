package dev.arcbreak.search;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;

/**
 * A graph with its vertices on the {@link Line}, for the first answer. Only vertices without an arc
 * between them may share a position.
 */
record Placement(ArcGroups out, ArcGroups in, int[] position) {
  /** The vertices have yet to be given positions. */
  static Placement of(Arcs arcs, Workers workers) {
    return new Placement(
        ArcGroups.outOf(arcs, workers), ArcGroups.into(arcs, workers), new int[arcs.vertexCount()]);
  }

  int arcCount() {
    return out.farEnd().length;
  }
}
