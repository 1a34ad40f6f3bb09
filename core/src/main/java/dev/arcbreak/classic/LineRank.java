package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;

/**
 * PageRank without damping on the line digraph of a strong graph, which is never built. Each arc
 * into v spreads its score evenly over the arcs out of v, so those all score alike and one number a
 * vertex is enough.
 */
final class LineRank {
  /** Scores this close are equal but for rounding, which must not decide a tie. */
  private static final double TIE = 1 + 1e-12;

  private static final int ITERATIONS_BETWEEN_STOP_CHECKS = 16;

  private final ArcLists out;
  private final ArcLists in;
  private double[] score;
  private double[] earlier;

  LineRank(ShrinkingGraph graph) {
    out = graph.out;
    in = graph.in;
    score = new double[out.end.length];
    earlier = new double[out.end.length];
  }

  /** The arc of highest score; of several, the first in the input. */
  int bestArc(int iterations, Algorithm.Run run) {
    double[] scores = scores(iterations, run);
    double highest = 0;
    for (double value : scores) {
      highest = value > highest ? value : highest;
    }
    int best = Integer.MAX_VALUE;
    for (int v = 0; v < scores.length; v++) {
      if (scores[v] * TIE >= highest) {
        for (int slot = out.start[v]; slot < out.end[v]; slot++) {
          best = Math.min(best, out.arc[slot]);
        }
      }
    }
    return best;
  }

  /** The score of each arc out of each vertex, where every arc starts at 1. */
  double[] scores(int iterations, Algorithm.Run run) {
    for (int v = 0; v < score.length; v++) {
      score[v] = (double) in.degree(v) / out.degree(v);
    }
    for (int done = 1; done < iterations; done++) {
      if (done % ITERATIONS_BETWEEN_STOP_CHECKS == 0 && run.shouldStop()) {
        break;
      }
      double[] old = score;
      score = earlier;
      earlier = old;
      for (int v = 0; v < old.length; v++) {
        double sum = 0;
        for (int slot = in.start[v], end = in.end[v]; slot < end; slot++) {
          sum += old[in.neighbour[slot]];
        }
        score[v] = sum / out.degree(v);
      }
    }
    return score;
  }
}
