package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The single games or ballots behind a graph, which a matrix of weights lacks. */
sealed interface Evidence permits Games, Ballots {
  /** The arcs from winners to losers. */
  Digraph graph();

  /** The number of games or ballots. */
  long size();

  /** How many of them each item takes part in. */
  long[] appearances();

  /** Returns what draws as many again, with replacement. Any thread may call that. */
  Function<Rng, HeadToHead> resampler();

  /** The work of one such draw, in steps of about a nanosecond. */
  long resamplingWork();

  /** The same among fewer items, given each item's new number or a negative one. */
  Evidence among(IntUnaryOperator newNumber, int items);
}
