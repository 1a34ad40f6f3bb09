package dev.arcbreak.engine;

import dev.arcbreak.search.SubsetSolver;
import java.util.List;

/** The work of effort 1: milliseconds for a drawing, a second or two for most, more for giants. */
final class DefaultWork {
  private static final double WORK_PER_CUBED_ARC = 8;
  private static final double MIN_WORK_PER_ARC = 20_000;
  private static final double USUAL_LIMIT = 1.25e9;
  private static final double ARCS_AT_USUAL_LIMIT = 250_000;
  private static final double GROWTH_BEYOND = 0.35;

  /** A long anneal with weights has a wider range of temperatures to cool through. */
  static final int FACTOR_FOR_WEIGHTS = 5;

  private static final double ARCS_PER_FACTOR = 8000;

  private DefaultWork() {}

  static long of(List<Tangle> tangles, boolean certificate, boolean weighted) {
    double wanted = 0;
    double arcCount = 0;
    for (Tangle tangle : tangles) {
      if (tangle.isOpen() || certificate) {
        double arcs = tangle.arcs().count();
        int vertices = tangle.arcs().vertexCount();
        wanted += WORK_PER_CUBED_ARC * arcs * arcs * arcs + MIN_WORK_PER_ARC * arcs;
        wanted +=
            vertices <= SubsetSolver.MAX_VERTICES ? 2.0 * (double) SubsetSolver.work(vertices) : 0;
        arcCount += arcs;
      }
    }
    double scale = StrictMath.pow(Math.max(1, arcCount / ARCS_AT_USUAL_LIMIT), GROWTH_BEYOND);
    if (weighted) {
      scale = Math.max(scale, Math.min(FACTOR_FOR_WEIGHTS, arcCount / ARCS_PER_FACTOR));
    }
    return (long) Math.min(wanted, USUAL_LIMIT * scale);
  }
}
