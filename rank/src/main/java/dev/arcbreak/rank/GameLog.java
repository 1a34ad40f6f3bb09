package dev.arcbreak.rank;

import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Collects a file's games, and remembers where each win stands in it. */
final class GameLog {
  /** Takes directly the games that name no sides. */
  final Scorebook book = new Scorebook();

  private final Text text;

  private final Spellings spellings;
  private final Map<String, Integer> items = new HashMap<>();
  private final boolean byMargin;
  private final NameTable texts = new NameTable();
  private final Map<@Nullable Score, Integer> scoreIds = new HashMap<>();
  private final LongStream.Builder lines = LongStream.builder();
  private final IntStream.Builder scores = IntStream.builder();
  private final IntStream.Builder dates = IntStream.builder();
  private long selfMeetings;
  private long firstSelfMeeting;

  /** A row of the file: the score is in the order of the sides. */
  record Game(String first, String second, @Nullable Score score, String date, long line) {}

  GameLog(Text text, Reading reading) {
    this.text = text;
    spellings = new Spellings(reading);
    byMargin = reading.is("margin");
  }

  /** Adds a game that the first side won (a positive sign), lost or drew. */
  void add(Game game, int sign, BigDecimal weight) {
    Integer first = items.get(game.first());
    Integer second = items.get(game.second());
    if (first == null || second == null || first.equals(second)) {
      String one = spellings.unified(game.first());
      String other = spellings.unified(game.second());
      if (one.equals(other)) {
        firstSelfMeeting = selfMeetings++ == 0 ? game.line() : firstSelfMeeting;
        return;
      }
      first = items.computeIfAbsent(game.first(), name -> book.item(one));
      second = items.computeIfAbsent(game.second(), name -> book.item(other));
    }
    if (sign == 0) {
      book.draw(first, second, weight);
      return;
    }
    Score score = game.score() == null || sign > 0 ? game.score() : game.score().turned();
    if (byMargin && score != null && score.sign() < 0) {
      throw new IllegalArgumentException(
          "the winner has the lower score, so there is no margin; check --scores");
    }
    book.win(
        sign > 0 ? first : second,
        sign > 0 ? second : first,
        byMargin && score != null ? score.margin() : weight);
    lines.add(game.line());
    scores.add(scoreIds.computeIfAbsent(score, s -> texts.intern(s == null ? "" : s.toString())));
    dates.add(texts.intern(game.date()));
  }

  /** With {@code counts}, whole weights are numbers of games. */
  Results build(String format, boolean counts) {
    if (selfMeetings > 0) {
      text.findings()
          .note(
              "left out %s of a side against itself, from line %d"
                  .formatted(Figures.count(selfMeetings, "game"), firstSelfMeeting));
    }
    long[] line = lines.build().toArray();
    int[] score = scores.build().toArray();
    int[] date = dates.build().toArray();
    NameTable known = texts;
    return book.build(
        format, counts, arc -> new Origin(line[arc], known.get(score[arc]), known.get(date[arc])));
  }
}
