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
  private long otherDraws;
  private BigDecimal otherDrawsWeight = BigDecimal.ZERO;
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

  /** Adds a draw, which is no upset, and half a win for each side in the strengths. */
  public Scorebook draw(String one, String other) {
    checkApart(one, other);
    draw(item(one), item(other), BigDecimal.ONE);
    return this;
  }

  void draw(int one, int other, BigDecimal weight) {
    drawn.addArc(one, other, weight);
  }

  void drawBetweenUnknownSides(BigDecimal weight) {
    otherDraws++;
    otherDrawsWeight = otherDrawsWeight.add(weight);
  }

  void unplayed() {
    unplayed++;
  }

  int item(String name) {
    return names.intern(name);
  }

  /** Returns the games so far. */
  public Results build() {
    return build(ResultFiles.MATCHES, false, null);
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(String format, boolean counts, @Nullable IntFunction<Origin> origins) {
    Digraph wins = graph.ensureVertices(names.size()).build();
    Digraph played = drawn.arcCount() == 0 ? wins : joined(wins, drawn.build());
    BigDecimal total = played.totalWeight().add(otherDrawsWeight);
    boolean counted =
        counts
            && total.compareTo(BigDecimal.valueOf(BallotBox.MOST_VOTERS)) <= 0
            && IntStream.range(0, played.arcCount()).allMatch(a -> played.weight(a).scale() <= 0);
    long others = counted ? otherDrawsWeight.longValue() : otherDraws;
    Games.Arcs arcs = counted ? Games.Arcs.COUNTED : Games.Arcs.SINGLE;
    Games games = new Games(wins, played, others, unplayed, arcs, origins);
    return new Results(wins, List.copyOf(names), games, format);
  }

  private static Digraph joined(Digraph wins, Digraph draws) {
    Digraph.Builder all = Digraph.builder().ensureVertices(wins.vertexCount());
    for (Digraph part : List.of(wins, draws)) {
      for (int arc = 0; arc < part.arcCount(); arc++) {
        all.addArc(part.from(arc), part.to(arc), part.weight(arc));
      }
    }
    return all.build();
  }

  private static void checkApart(String one, String other) {
    if (one.equals(other)) {
      throw new IllegalArgumentException(InputException.quote(one) + " cannot meet itself");
    }
  }
}
