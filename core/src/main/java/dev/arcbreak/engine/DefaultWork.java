package dev.arcbreak.engine;

import dev.arcbreak.dense.DenseSearch;
import dev.arcbreak.search.SubsetSolver;
import dev.arcbreak.tuning.Tuning;
import java.util.List;

/** The work of effort 1: milliseconds for a drawing, a second or two for most, more for giants. */
final class DefaultWork {
  private DefaultWork() {}

  static long of(List<Tangle> tangles, boolean certificate, boolean weighted) {
    double wanted = 0;
    double arcCount = 0;
    double denseArcs = 0;
    for (Tangle tangle : tangles) {
      if (tangle.isOpen() || certificate) {
        double arcs = tangle.arcs().count();
        int vertices = tangle.arcs().vertexCount();
        wanted += (Tuning.WORK_PER_CUBED_ARC * arcs * arcs + Tuning.LEAST_WORK_PER_ARC) * arcs;
        wanted +=
            vertices <= SubsetSolver.MAX_VERTICES ? 2.0 * (double) SubsetSolver.work(vertices) : 0;
        arcCount += arcs;
        denseArcs += DenseSearch.suits(tangle.arcs()) ? arcs : 0;
      }
    }
    double scale = Math.max(1, scaleFor(arcCount));
    if (weighted) {
      scale = Math.max(scale, Tuning.LEAST_FOR_WEIGHTS);
      double forWeights = scaleFor(Tuning.ARCS_PER_WEIGHTED_ARC * arcCount);
      scale = Math.max(scale, Math.min(Tuning.MOST_FOR_WEIGHTS, forWeights));
      double forMatrices = denseArcs / Tuning.DENSE_ARCS_AT_USUAL_WORK;
      scale = Math.max(scale, Math.min(Tuning.MOST_FOR_MATRICES, forMatrices));
    }
    return (long) Math.min(wanted, Tuning.USUAL_WORK * scale);
  }

  private static double scaleFor(double arcCount) {
    return StrictMath.pow(arcCount / Tuning.ARCS_AT_USUAL_WORK, Tuning.GROWTH_BEYOND);
  }
}
