package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects games. Each win is an arc, numbered in the order of the calls. Not safe to share between
 * threads. An item that meets itself, or a negative weight, is an {@link IllegalArgumentException}.
 */
public final class Scorebook {
  private final NameTable names = new NameTable();
  private final Digraph.Builder graph = Digraph.builder();
  private final Digraph.Builder drawn = Digraph.builder();
  private BigDecimal unnamedDraws = BigDecimal.ZERO;
  private long unnamedRows;
  private long unplayed;

  Scorebook() {}

  /** Adds a win of weight 1. */
  public Scorebook win(String winner, String loser) {
    return win(winner, loser, BigDecimal.ONE);
  }

  /** Adds a win with a weight, such as its margin. */
  public Scorebook win(String winner, String loser, BigDecimal weight) {
    return add(winner, loser, 1, weight);
  }

  /** Adds a draw, which is no upset, and half a win for each side in the strengths. */
  public Scorebook draw(String one, String other) {
    return add(one, other, 0, BigDecimal.ONE);
  }

  /** Adds a game that the first side won (a positive sign), lost or drew. */
  Scorebook add(String one, String other, int sign, BigDecimal weight) {
    if (one.equals(other)) {
      throw new IllegalArgumentException(InputException.quote(one) + " cannot meet itself");
    }
    int first = item(one);
    int second = item(other);
    (sign == 0 ? drawn : graph)
        .addArc(sign < 0 ? second : first, sign < 0 ? first : second, weight);
    return this;
  }

  void drawBetweenUnknownSides(BigDecimal weight) {
    unnamedRows++;
    unnamedDraws = unnamedDraws.add(weight);
  }

  void unplayed() {
    unplayed++;
  }

  int item(String name) {
    return names.intern(name);
  }

  /** Returns the games so far. */
  public Results build() {
    return build(ResultFiles.MATCHES, false, List.of());
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(String format, boolean counts, List<GameLog.Game> origins) {
    Digraph wins = graph.ensureVertices(names.size()).build();
    Digraph played = drawn.arcCount() == 0 ? wins : joined(wins, drawn.build());
    BigDecimal total = played.totalWeight().add(unnamedDraws);
    boolean counted =
        counts
            && total.compareTo(BigDecimal.valueOf(BallotBox.MOST_VOTERS)) <= 0
            && IntStream.range(0, played.arcCount()).allMatch(a -> played.weight(a).scale() <= 0);
    Games.Arcs arcs = counted ? Games.Arcs.COUNTED : Games.Arcs.SINGLE;
    Games games =
        new Games(
            wins,
            played,
            counted ? unnamedDraws.longValue() : unnamedRows,
            unplayed,
            arcs,
            origins);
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
}
