package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.NameTable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects games. Each win is an arc, numbered in the order of the calls. Not safe to share between
 * threads. An item that meets itself, or a negative weight, is an {@link IllegalArgumentException}.
 */
public final class Scorebook {
  private final NameTable names = new NameTable();
  private final Digraph.Builder graph = Digraph.builder();
  private int[] draws = new int[16];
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
    draws[one]++;
    draws[other]++;
    drawCount++;
  }

  void drawBetweenUnknownSides() {
    drawCount++;
  }

  void unplayed() {
    unplayed++;
  }

  int item(String name) {
    int item = names.intern(name);
    if (item == draws.length) {
      draws = Arrays.copyOf(draws, 2 * item);
    }
    return item;
  }

  /** Returns the games so far. */
  public Results build() {
    return build(ResultFiles.MATCHES, List.of(), null);
  }

  Results build(String format, List<String> notes, @Nullable IntFunction<Origin> origins) {
    return new Results(
        Results.Kind.GAMES,
        graph.ensureVertices(names.size()).build(),
        List.copyOf(names),
        format,
        notes,
        new Results.Counts(Arrays.copyOf(draws, names.size()), drawCount, unplayed, 0),
        origins);
  }

  private static void checkApart(String one, String other) {
    if (one.equals(other)) {
      throw new IllegalArgumentException(InputException.quote(one) + " cannot meet itself");
    }
  }
}
