package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Redraw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A list of games.
 *
 * @param graph an arc for each win
 * @param played the same arcs, and then one for each draw whose sides are known
 * @param otherDraws the number of draws between unknown sides
 * @param origins one for each win, if a file of games was read
 */
record Games(
    Digraph graph,
    Digraph played,
    long otherDraws,
    long unplayed,
    Arcs arcs,
    List<GameLog.Game> origins)
    implements Evidence {
  /** What the arcs came from. */
  enum Arcs {
    /** A game each, whatever its weight. */
    SINGLE,
    /** As many equal games as the weight says. */
    COUNTED,
    /** A graph, which need not hold games at all. */
    GRAPH
  }

  private static final int WORK_PER_GAME = 40;

  /** A game can be drawn many times, so the weights must leave room in a {@code long}. */
  private static final int MOST_WEIGHT_BITS = 54;

  static Games ofWins(Digraph graph) {
    return new Games(graph, graph, 0, 0, Arcs.GRAPH, List.of());
  }

  long gamesIn(int arc) {
    return arcs == Arcs.COUNTED ? played.weight(arc).longValue() : 1;
  }

  private long gamesFrom(int arc) {
    return IntStream.range(arc, played.arcCount()).mapToLong(this::gamesIn).sum() + otherDraws;
  }

  @Override
  public long size() {
    return gamesFrom(0);
  }

  long draws() {
    return gamesFrom(graph.arcCount());
  }

  Standings.Tally tally() {
    Standings.Tally tally = new Standings.Tally(graph.vertexCount());
    for (int arc = 0; arc < played.arcCount(); arc++) {
      (arc < graph.arcCount() ? tally.wins() : tally.draws())[played.from(arc)] += gamesIn(arc);
      (arc < graph.arcCount() ? tally.losses() : tally.draws())[played.to(arc)] += gamesIn(arc);
    }
    return tally;
  }

  @Override
  public long[] appearances() {
    Standings.Tally tally = tally();
    return IntStream.range(0, graph.vertexCount())
        .mapToLong(item -> tally.wins()[item] + tally.draws()[item] + tally.losses()[item])
        .toArray();
  }

  /** Gives twice a game's weight to its winner, or once to each side of a draw. */
  HeadToHead points(IntToLongFunction weightOfArc) {
    int wins = graph.arcCount();
    return HeadToHead.of(played, wins, arc -> (arc < wins ? 2 : 1) * weightOfArc.applyAsLong(arc));
  }

  /** Tells whether each item met each other equally often. */
  boolean isEven() {
    long slots = (long) graph.vertexCount() * (graph.vertexCount() - 1);
    if (2L * played.arcCount() < slots) {
      return false;
    }
    HeadToHead met = HeadToHead.of(played, 0, this::gamesIn);
    return met.slotCount() == slots && Arrays.stream(met.won()).allMatch(n -> n == met.won()[0]);
  }

  @Override
  public Function<Rng, HeadToHead> resampler() {
    long[] sizes = new long[played.arcCount() + 1];
    Arrays.setAll(sizes, arc -> arc < played.arcCount() ? gamesIn(arc) : otherDraws);
    Redraw redraw = new Redraw(sizes);
    long total = IntStream.range(0, played.arcCount()).mapToLong(played::scaledWeight).sum();
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - MOST_WEIGHT_BITS);
    boolean counted = arcs == Arcs.COUNTED;
    return random -> {
      long[] times = redraw.counts(random);
      return points(arc -> times[arc] * (counted ? 1 : played.scaledWeight(arc) >> shift));
    };
  }

  @Override
  public long resamplingWork() {
    return (long) WORK_PER_GAME * played.arcCount();
  }

  @Override
  public Games among(int[] newNumber, int items) {
    List<GameLog.Game> kept = new ArrayList<>();
    Digraph.Builder wins = Digraph.builder().ensureVertices(items);
    Digraph.Builder all = Digraph.builder().ensureVertices(items);
    for (int arc = 0; arc < played.arcCount(); arc++) {
      int from = newNumber[played.from(arc)];
      int to = newNumber[played.to(arc)];
      if (from >= 0 && to >= 0) {
        all.addArc(from, to, played.weight(arc));
        if (arc < graph.arcCount()) {
          wins.addArc(from, to, played.weight(arc));
        }
        if (arc < origins.size()) {
          kept.add(origins.get(arc));
        }
      }
    }
    return new Games(wins.build(), all.build(), otherDraws, unplayed, arcs, kept);
  }
}
