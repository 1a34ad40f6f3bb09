package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.util.Cauchy;
import dev.arcbreak.stream.util.Hashes;

/**
 * Sketches the vector that has a 1 for each pair whose smaller key wins. The state is the rows, and
 * then the number of arcs; past {@code mostArcs} the rows are abandoned.
 */
record PairSketchPass(int rows, long salt, long mostArcs) implements Pass<double[][]> {
  @Override
  public double[][] init() {
    return new double[][] {new double[rows], new double[1]};
  }

  @Override
  public void accept(double[][] state, ArcBatch arcs) {
    state[1][0] += arcs.size();
    for (int i = 0; i < arcs.size() && state[1][0] <= mostArcs; i++) {
      addIfSmallerFirst(state[0], arcs.from()[i], arcs.to()[i], 1);
    }
  }

  void addIfSmallerFirst(double[] sketch, long first, long second, double amount) {
    if (first < second) {
      Cauchy.add(sketch, Hashes.of(salt, first, second), amount);
    }
  }

  @Override
  public double[][] merge(double[][] one, double[][] other) {
    return new double[][] {Cauchy.sum(one[0], other[0]), Cauchy.sum(one[1], other[1])};
  }
}
