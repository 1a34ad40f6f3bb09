package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Redraw;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of games.
 *
 * @param graph an arc for each win
 * @param played the same arcs, and then one for each draw whose sides are known
 * @param unnamedDraws the number of draws between unknown sides
 * @param counted whether each arc stands for as many equal games as its weight says
 * @param origins one for each win
 */
record Games(
    Digraph graph,
    Digraph played,
    long unnamedDraws,
    long unplayed,
    boolean counted,
    List<Scorebook.@Nullable Game> origins)
    implements Evidence {
  private static final int WORK_PER_GAME = 40;

  /** A game can be drawn many times, so the weights must leave room in a {@code long}. */
  private static final int MOST_WEIGHT_BITS = 54;

  long gamesIn(int arc) {
    return counted ? played.weight(arc).longValue() : 1;
  }

  @Override
  public long size() {
    return IntStream.range(0, played.arcCount()).mapToLong(this::gamesIn).sum() + unnamedDraws;
  }

  long draws() {
    return size() - IntStream.range(0, graph.arcCount()).mapToLong(this::gamesIn).sum();
  }

  /** Each item's wins, draws and losses. */
  long[][] records() {
    long[][] records = new long[graph.vertexCount()][3];
    for (int arc = 0; arc < played.arcCount(); arc++) {
      records[played.from(arc)][arc < graph.arcCount() ? 0 : 1] += gamesIn(arc);
      records[played.to(arc)][arc < graph.arcCount() ? 2 : 1] += gamesIn(arc);
    }
    return records;
  }

  @Override
  public long[] appearances() {
    return Arrays.stream(records()).mapToLong(own -> own[0] + own[1] + own[2]).toArray();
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
    long[] sizes = IntStream.range(0, played.arcCount()).mapToLong(this::gamesIn).toArray();
    Redraw redraw = new Redraw(sizes);
    long total = IntStream.range(0, played.arcCount()).mapToLong(played::scaledWeight).sum();
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - MOST_WEIGHT_BITS);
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
  public Games among(IntUnaryOperator newNumber, int items) {
    IntPredicate stays =
        arc -> (newNumber.applyAsInt(played.from(arc)) | newNumber.applyAsInt(played.to(arc))) >= 0;
    Digraph wins = Digraph.builder().ensureVertices(items).addArcs(graph, stays, newNumber).build();
    Digraph all = Digraph.builder().ensureVertices(items).addArcs(played, stays, newNumber).build();
    var kept = IntStream.range(0, origins.size()).filter(stays).mapToObj(origins::get).toList();
    return new Games(wins, all, unnamedDraws, unplayed, counted, kept);
  }
}
