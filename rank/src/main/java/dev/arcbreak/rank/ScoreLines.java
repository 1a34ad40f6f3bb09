package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads games typed one a line: {@code Leeds 2-1 Hull}, {@code Leeds v Hull 2-1} and the like. */
final class ScoreLines {
  private static final int LONGEST_LINE = 300;
  private static final int LINES_TO_JUDGE = 50;
  private static final String DATE = "(?:(?<date>\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})\\h++)?+";
  private static final String FIRST = "(?<first>[^,;|\t]+?)";
  private static final String SECOND = "(?<second>[^,;|\t]+?)";
  private static final String SCORE = "(?<score>\\d{1,3} ?" + Score.DASH + " ?\\d{1,3})";
  private static final String REMARK = "(?:\\h++\\(\\d[^)]*+\\))?";
  private static final String VERSUS = "\\h++(?:vs?\\.?|" + Score.DASH + ")\\h++";
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(DATE + FIRST + VERSUS + SECOND + "\\h++" + SCORE + REMARK),
          Pattern.compile(DATE + FIRST + "\\h++" + SCORE + REMARK + "\\h++" + SECOND));
  private static final Pattern SCORE_AFTER_EACH =
      Pattern.compile(
          DATE + FIRST + "\\h++(?<one>\\d{1,3}),\\h++" + SECOND + "\\h++(?<other>\\d{1,3})");

  /** The winner comes first, so the sets' scores add nothing. */
  private static final Pattern WIN =
      Pattern.compile(
          DATE
              + FIRST
              + "\\h++(?:beats?|defeat(?:s|ed)|def\\.?)\\h++"
              + SECOND
              + "(?<!\\h\\d{1,9})(?:,?\\h++\\d{1,3}"
              + Score.DASH
              + "\\d{1,3}(?:\\h?\\([^)]*+\\))?)*+\\.?");

  private static final Pattern FIXTURE = Pattern.compile(DATE + FIRST + VERSUS + SECOND);

  private ScoreLines() {}

  static boolean recognises(List<String> head) {
    List<String> lines =
        head.stream()
            .map(Words::trim)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(LINES_TO_JUDGE)
            .toList();
    long games = lines.stream().filter(line -> game(line, 0) != null).count();
    return games > 0
        && 2 * (games + lines.stream().filter(ScoreLines::isFixture).count()) > lines.size();
  }

  static Results read(Text text, Reading reading) throws IOException {
    GameLog log = new GameLog(text, reading);
    Lines lines = new Lines(text);
    for (boolean top = true; lines.nextData(); top = false) {
      String line = Words.trim(lines.line());
      GameLog.Game game = game(line, lines.number());
      if (game != null) {
        Score score = game.score();
        log.add(game, score == null ? 1 : score.sign(), BigDecimal.ONE);
      } else if (isFixture(line)) {
        log.book.unplayed();
      } else if (top) {
        text.findings().note("took " + InputException.quote(line) + " for a title");
      } else if (!line.isEmpty()) {
        throw lines.error("expected a game such as 'Leeds 2-1 Hull'; begin a remark with #");
      }
    }
    return log.build(ResultFiles.SCORE_LINES, false);
  }

  private static boolean isFixture(String line) {
    return line.length() <= LONGEST_LINE && FIXTURE.matcher(line).matches();
  }

  private static GameLog.@Nullable Game game(String line, long number) {
    if (line.length() > LONGEST_LINE) {
      return null;
    }
    Matcher win = WIN.matcher(line);
    if (win.matches()) {
      return gameOf(win, "", number);
    }
    for (Pattern form : FORMS) {
      Matcher game = form.matcher(line);
      if (game.matches()) {
        return gameOf(game, game.group("score"), number);
      }
    }
    Matcher game = SCORE_AFTER_EACH.matcher(line);
    // In "Team 1, Team 2" the numbers belong to the names.
    return game.matches() && !game.group("first").equals(game.group("second"))
        ? gameOf(game, game.group("one") + "-" + game.group("other"), number)
        : null;
  }

  private static GameLog.Game gameOf(Matcher game, String score, long number) {
    return new GameLog.Game(
        game.group("first"),
        game.group("second"),
        score.isEmpty() ? null : Score.inOneCell(score),
        Objects.requireNonNullElse(game.group("date"), ""),
        number);
  }
}
