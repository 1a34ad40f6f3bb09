package dev.arcbreak.search;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;

/**
 * A graph with its vertices on a line, for the first answer. Positions lie from 0 up to {@link
 * #LENGTH}, and only vertices without an arc between them may share one.
 */
record Placement(ArcGroups out, ArcGroups in, int[] position) {
  static final int LENGTH_BITS = 30;
  static final int LENGTH = 1 << LENGTH_BITS;

  /** The vertices have yet to be {@linkplain #spaceEvenly spaced}. */
  static Placement of(Arcs arcs, Workers workers) {
    return new Placement(
        ArcGroups.outOf(arcs, workers), ArcGroups.into(arcs, workers), new int[arcs.vertexCount()]);
  }

  int arcCount() {
    return out.farEnd().length;
  }

  void spaceEvenly(int[] order) {
    int spacing = LENGTH / Math.max(1, order.length);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = spacing / 2 + i * spacing;
    }
  }
}
