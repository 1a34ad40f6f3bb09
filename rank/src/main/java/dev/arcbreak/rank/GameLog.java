package dev.arcbreak.rank;

import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects a file's games, and remembers where each win stands in it. */
final class GameLog {
  /** Takes directly the games that name no sides. */
  final Scorebook book = new Scorebook();

  private final Findings findings;
  private final Spellings spellings;
  private final boolean byMargin;
  private final List<Game> wins = new ArrayList<>();
  private long selfMeetings;
  private long firstSelfMeeting;

  /** What the file says beside who won; the winner's score comes first. */
  record Game(long line, @Nullable Score score, String date) {
    Origin origin() {
      return new Origin(line, Objects.toString(score, ""), date);
    }
  }

  GameLog(Findings findings, Reading reading) {
    this.findings = findings;
    spellings = new Spellings(reading);
    byMargin = reading.is("margin");
  }

  /** Adds a game that the first side won (a positive sign), lost or drew. */
  void add(String first, String second, int sign, BigDecimal weight, Game game) {
    String one = spellings.unified(first);
    String other = spellings.unified(second);
    Score margin = byMargin && sign != 0 ? game.score : null;
    if (one.equals(other)) {
      firstSelfMeeting = selfMeetings++ == 0 ? game.line : firstSelfMeeting;
    } else if (margin != null && margin.sign() < 0) {
      throw new IllegalArgumentException(
          "the winner has the lower score, so there is no margin; check --scores");
    } else {
      book.add(
          one, other, sign, margin == null ? weight : margin.first().subtract(margin.second()));
      if (sign != 0) {
        wins.add(game);
      }
    }
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(String format, boolean counts) {
    if (selfMeetings > 0) {
      String games = Figures.count(selfMeetings, "game");
      findings.note(
          "left out " + games + " of a side against itself, from line " + firstSelfMeeting);
    }
    return book.build(format, counts, wins);
  }
}
