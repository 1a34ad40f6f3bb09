package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.Names;
import dev.arcbreak.rank.text.Score;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects games. Each win is an arc, numbered in the order of the calls. Not safe to share between
 * threads. An item that meets itself, or a negative weight, is an {@link IllegalArgumentException}.
 */
public final class Scorebook {
  /** What the file says beside who won; the winner's score comes first. */
  record Game(long line, @Nullable Score score, String date) {}

  final Names names;
  long unplayed;
  long unnamedDraws;

  private final boolean byMargin;
  private final Digraph.Builder wins = Digraph.builder();
  private final Digraph.Builder draws = Digraph.builder();
  private final List<@Nullable Game> origins = new ArrayList<>();
  private final List<@Nullable Game> selfMeetings = new ArrayList<>();

  Scorebook(Reading reading) {
    names = new Names(reading.is("fold"));
    byMargin = reading.is("margin");
  }

  /** Adds a win of weight 1. */
  public Scorebook win(String winner, String loser) {
    return win(winner, loser, BigDecimal.ONE);
  }

  /** Adds a win with a weight, such as its margin. */
  public Scorebook win(String winner, String loser, BigDecimal weight) {
    return addApart(winner, loser, 1, weight);
  }

  /** Adds a draw, which is no upset, and half a win for each side in the strengths. */
  public Scorebook draw(String one, String other) {
    return addApart(one, other, 0, BigDecimal.ONE);
  }

  private Scorebook addApart(String one, String other, int sign, BigDecimal weight) {
    if (!add(one, other, sign, weight, null)) {
      throw Words.fault(one, "cannot meet itself");
    }
    return this;
  }

  /** Adds a game that the first side won (sign 1), lost or drew, unless it met itself. */
  boolean add(String first, String second, int sign, BigDecimal weight, @Nullable Game game) {
    int one = first.equals(second) ? -1 : names.id(first);
    int other = one < 0 ? one : names.id(second);
    Score margin = byMargin && game != null ? game.score : null;
    if (one == other) {
      selfMeetings.add(game);
    } else if (sign == 0) {
      draws.addArc(one, other, weight);
    } else {
      BigDecimal gain = margin == null ? weight : margin.lead();
      wins.addArc(sign > 0 ? one : other, sign > 0 ? other : one, gain);
      origins.add(game);
    }
    return one != other;
  }

  /** Returns the games so far. */
  public Results build() {
    return build(ResultFiles.MATCHES, false, new Findings());
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(String format, boolean counts, Findings findings) {
    Game first = selfMeetings.isEmpty() ? null : selfMeetings.get(0);
    if (first != null) {
      String games = Figures.count(selfMeetings.size(), "game");
      findings.note("left out " + games + " of a side against itself, from line " + first.line);
    }
    Digraph won = wins.ensureVertices(names.list().size()).build();
    Digraph all = Digraph.builder().addAll(won).addAll(draws.build()).build();
    boolean counted =
        counts
            && all.totalWeight().doubleValue() <= BallotBox.MOST_VOTERS
            && IntStream.range(0, all.arcCount()).allMatch(arc -> all.weight(arc).scale() <= 0);
    Games games = new Games(won, all, unnamedDraws, unplayed, counted, origins);
    return new Results(won, List.copyOf(names.list()), games, format);
  }
}
