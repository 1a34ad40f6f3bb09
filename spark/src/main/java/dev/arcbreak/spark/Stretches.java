package dev.arcbreak.spark;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * One round's division of the positions into stretches, one for each task, which hold about equal
 * shares of the vertices and arcs. The first and the last are parts of one, to shift the borders.
 *
 * @param borders the least position of each stretch but the first
 * @param shares the share of the graph before each stretch, and 1
 */
record Stretches(int[] borders, double[] shares) implements Serializable {
  static final Stretches ONE = new Stretches(new int[0], new double[] {0, 1});

  private static final int SAMPLES_PER_STRETCH = 256;

  /** Multiples of this are spread evenly, so no border returns to where one has lately been. */
  private static final double GOLDEN_SHIFT = 0.6180339887498949;

  private static final double LEAST_SHIFT = 0.1;

  /** Samples a block's positions, with odds that count a vertex and its arcs equally on average. */
  static int[] sample(View view, Size size, int count, long seed) {
    Block block = view.block();
    double perVertex = 0.5 * SAMPLES_PER_STRETCH * count / (double) size.vertices();
    double perArc = 0.5 * SAMPLES_PER_STRETCH * count / (double) size.arcs();
    double due = new Rng(Rng.derive(seed, block.index())).nextDouble();
    IntList sample = new IntList();
    for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
      due += block.degree(vertex) == 0 ? 0 : perVertex + perArc * block.outDegree(vertex);
      for (; due >= 1; due--) {
        sample.add(view.own()[vertex]);
      }
    }
    return sample.toArray();
  }

  static Stretches of(List<int[]> samples, int count, int round) {
    int[] sample = samples.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    if (sample.length == 0) {
      return ONE;
    }
    double shift = LEAST_SHIFT + (1 - 2 * LEAST_SHIFT) * (round * GOLDEN_SHIFT % 1);
    double[] shares = new double[count + 2];
    Arrays.setAll(shares, i -> Math.max(0, Math.min(1, (i - 1 + shift) / count)));
    int[] borders = new int[count];
    Arrays.setAll(borders, i -> sample[(int) (shares[i + 1] * sample.length)]);
    return new Stretches(borders, shares);
  }

  int count() {
    return borders.length + 1;
  }

  /** The stretch that holds a position. A search takes the same path for equal positions. */
  int holding(int position) {
    int found = Arrays.binarySearch(borders, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Spreads a stretch's vertices evenly over its share of the span. */
  int position(int stretch, int rank, int vertexCount) {
    double length = shares[stretch + 1] - shares[stretch];
    return (int) ((shares[stretch] + length * (rank + 0.5) / vertexCount) * (Moves.SPAN - 1));
  }
}
