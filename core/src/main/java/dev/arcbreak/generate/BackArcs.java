package dev.arcbreak.generate;

import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;

/**
 * Distinct arcs, each from a random vertex to a random later one, but for {@code backward} of them,
 * which go to an earlier one.
 */
record BackArcs(int vertices, long arcs, long backward) implements Generator.Model {
  @Override
  public Summary draw(Rng random, Sink sink) {
    int last = vertices - 1;
    descending(arcs - backward, random, (from, to) -> sink.arc(last - from, last - to));
    descending(backward, random, sink);
    return new Summary(arcs, backward);
  }

  /** Draws arcs to lower ids. The tail v has room for v of them. */
  private void descending(long count, Rng random, Sink sink) {
    long left = count;
    for (int tail = 1; tail < vertices && left > 0; tail++) {
      long roomLater = DistinctPairs.count(vertices) - DistinctPairs.count(tail + 1);
      Trials trials = new Trials(left, 1.0 / (vertices - tail), random);
      long degree = 0;
      while (degree < tail && trials.nextSuccess() >= 0) {
        degree++;
      }
      degree = Math.max(degree, left - roomLater);
      Permutation heads = new Permutation(tail, random);
      for (int i = 0; i < degree; i++) {
        sink.arc(tail, heads.vertexAt(i));
      }
      left -= degree;
    }
  }
}
