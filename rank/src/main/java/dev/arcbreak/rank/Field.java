package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.order.BradleyTerry;
import dev.arcbreak.rank.order.HeadToHead;

/**
 * What can be said of the items before they are ordered.
 *
 * @param games what all the weights count as when strengths are fitted
 */
record Field(Results results, HeadToHead pairs, double games, double[] strength) {
  /** Beyond this, one arc would drown the imaginary games that keep strengths finite. */
  private static final double MOST_GAMES_PER_ARC = 1e6;

  static Field of(Results results) {
    Digraph graph = results.graph();
    HeadToHead pairs = HeadToHead.of(graph, graph::scaledWeight);
    double meanWeight = graph.totalWeight().doubleValue() / Math.max(1, graph.arcCount());
    double games = graph.arcCount() * Math.max(1, Math.min(MOST_GAMES_PER_ARC, meanWeight));
    return new Field(results, pairs, games, BradleyTerry.strengths(pairs, games));
  }
}
