package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Redraw;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of games.
 *
 * @param graph an arc for each win
 * @param drawn an arc for each draw whose sides are known
 * @param draws the number of all draws
 * @param counted whether a win's weight is a whole number of such games
 */
record Games(
    Digraph graph,
    Digraph drawn,
    long draws,
    long unplayed,
    boolean counted,
    @Nullable IntFunction<Origin> origins)
    implements Evidence {
  private static final int WORK_PER_GAME = 40;

  /** A game can be drawn many times, so the weights must leave room in a {@code long}. */
  private static final int MOST_WEIGHT_BITS = 55;

  static Games ofWins(Digraph graph) {
    return new Games(graph, Digraph.builder().build(), 0, 0, false, null);
  }

  private long gamesIn(int arc) {
    return counted ? graph.weight(arc).longValue() : 1;
  }

  @Override
  public long size() {
    return IntStream.range(0, graph.arcCount()).mapToLong(this::gamesIn).sum() + draws;
  }

  int[] drawsByItem() {
    int[] count = new int[graph.vertexCount()];
    for (int draw = 0; draw < drawn.arcCount(); draw++) {
      count[drawn.from(draw)]++;
      count[drawn.to(draw)]++;
    }
    return count;
  }

  @Override
  public long[] appearances() {
    long[] count = Arrays.stream(drawsByItem()).asLongStream().toArray();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      count[graph.from(arc)] += gamesIn(arc);
      count[graph.to(arc)] += gamesIn(arc);
    }
    return count;
  }

  @Override
  public Function<Rng, HeadToHead> resampler() {
    long[] sizes = new long[graph.arcCount() + 1];
    Arrays.setAll(sizes, arc -> arc < graph.arcCount() ? gamesIn(arc) : draws);
    Redraw redraw = new Redraw(sizes);
    long total = IntStream.range(0, graph.arcCount()).mapToLong(graph::scaledWeight).sum();
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - MOST_WEIGHT_BITS);
    return random -> {
      long[] times = redraw.counts(random);
      return HeadToHead.of(
          graph, arc -> times[arc] * (counted ? 1 : graph.scaledWeight(arc) >> shift));
    };
  }

  @Override
  public long resamplingWork() {
    return (long) WORK_PER_GAME * graph.arcCount();
  }

  @Override
  public Games among(int[] newNumber, int items) {
    int[] wins = arcsAmong(graph, newNumber);
    Digraph drawsLeft = select(drawn, arcsAmong(drawn, newNumber), newNumber, items);
    IntFunction<Origin> known = origins;
    return new Games(
        select(graph, wins, newNumber, items),
        drawsLeft,
        draws - drawn.arcCount() + drawsLeft.arcCount(),
        unplayed,
        counted,
        known == null ? null : arc -> known.apply(wins[arc]));
  }

  private static int[] arcsAmong(Digraph all, int[] newNumber) {
    return IntStream.range(0, all.arcCount())
        .filter(arc -> newNumber[all.from(arc)] >= 0 && newNumber[all.to(arc)] >= 0)
        .toArray();
  }

  private static Digraph select(Digraph all, int[] arcs, int[] newNumber, int items) {
    Digraph.Builder some = Digraph.builder().ensureVertices(items);
    for (int arc : arcs) {
      some.addArc(newNumber[all.from(arc)], newNumber[all.to(arc)], all.weight(arc));
    }
    return some.build();
  }
}
