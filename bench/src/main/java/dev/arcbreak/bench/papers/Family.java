package dev.arcbreak.bench.papers;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.source.RandomDigraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Graphs of 100,000 vertices and degree at most 3, with their arcs shuffled. */
enum Family {
  PAIRS,
  MATCHING,
  CYCLES,
  RANDOM,
  PLANTED;

  private static final int VERTICES = 100_000;
  private static final int CYCLE = 10;

  /** The chance that an arc of the planted graph runs against the hidden cut. */
  private static final double AGAINST = 0.2;

  ArcSource graph() {
    if (this == RANDOM) {
      return RandomDigraph.boundedDegree(VERTICES, 3, 0);
    }
    Random random = new Random(0);
    List<int[]> arcs = new ArrayList<>();
    for (int v = 0; v < VERTICES; v++) {
      if (this == PAIRS || (this == MATCHING && v % 2 == 0)) {
        arcs.add(new int[] {v, v ^ 1});
      } else if (this == CYCLES) {
        arcs.add(new int[] {v, v - v % CYCLE + (v + 1) % CYCLE});
      }
    }
    for (int matching = 0; this == PLANTED && matching < 3; matching++) {
      addMatchingAcrossTheHalves(arcs, random);
    }
    Collections.shuffle(arcs, random);
    return (part, sink) -> arcs.forEach(arc -> sink.add(arc[0], arc[1]));
  }

  private static void addMatchingAcrossTheHalves(List<int[]> arcs, Random random) {
    List<Integer> sinks = new ArrayList<>();
    for (int v = VERTICES / 2; v < VERTICES; v++) {
      sinks.add(v);
    }
    Collections.shuffle(sinks, random);
    for (int v = 0; v < sinks.size(); v++) {
      int sink = sinks.get(v);
      arcs.add(random.nextDouble() < AGAINST ? new int[] {sink, v} : new int[] {v, sink});
    }
  }

  /** The optimum where the shape shows it, and else what annealing all the arcs finds. */
  double best() {
    return switch (this) {
      case PAIRS, CYCLES -> 0.5;
      case MATCHING -> 1;
      case RANDOM, PLANTED ->
          DicutEstimator.of(DicutEstimator.Method.SAMPLE)
              .samples(2 * VERTICES)
              .estimate(graph(), StreamOptions.defaults())
              .value();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
