package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects games. Each win is an arc, numbered in the order of the calls. Not safe to share between
 * threads. An item that meets itself, or a negative weight, is an {@link IllegalArgumentException}.
 */
public final class Scorebook {
  private final NameTable names = new NameTable();
  private final Digraph.Builder graph = Digraph.builder();
  private final Digraph.Builder drawn = Digraph.builder();
  private long drawCount;
  private long unplayed;

  Scorebook() {}

  /** Adds a win of weight 1. */
  public Scorebook win(String winner, String loser) {
    return win(winner, loser, BigDecimal.ONE);
  }

  /** Adds a win with a weight, such as its margin. */
  public Scorebook win(String winner, String loser, BigDecimal weight) {
    checkApart(winner, loser);
    win(item(winner), item(loser), weight);
    return this;
  }

  void win(int winner, int loser, BigDecimal weight) {
    graph.addArc(winner, loser, weight);
  }

  /** Adds a draw, which counts in both records and nowhere else. */
  public Scorebook draw(String one, String other) {
    checkApart(one, other);
    draw(item(one), item(other));
    return this;
  }

  void draw(int one, int other) {
    drawn.addArc(one, other);
    drawCount++;
  }

  void drawBetweenUnknownSides() {
    drawCount++;
  }

  void unplayed() {
    unplayed++;
  }

  int item(String name) {
    return names.intern(name);
  }

  /** Returns the games so far. */
  public Results build() {
    return build(new Reading(ResultFiles.MATCHES, List.of()), false, null);
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(Reading reading, boolean counts, @Nullable IntFunction<Origin> origins) {
    Digraph wins = graph.ensureVertices(names.size()).build();
    boolean counted =
        counts
            && wins.totalWeight().compareTo(BigDecimal.valueOf(BallotBox.MOST_VOTERS)) <= 0
            && IntStream.range(0, wins.arcCount()).allMatch(arc -> wins.weight(arc).scale() <= 0);
    Games games = new Games(wins, drawn.build(), drawCount, unplayed, counted, origins);
    return Results.of(games, List.copyOf(names), reading);
  }

  private static void checkApart(String one, String other) {
    if (one.equals(other)) {
      throw new IllegalArgumentException(InputException.quote(one) + " cannot meet itself");
    }
  }
}
