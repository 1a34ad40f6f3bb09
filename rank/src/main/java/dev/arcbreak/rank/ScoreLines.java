package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.text.Score;
import dev.arcbreak.rank.text.TypedLines;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads games typed one a line: {@code Leeds 2-1 Hull}, {@code Leeds v Hull 2-1} and the like. */
final class ScoreLines {
  private static final int LONGEST_LINE = 300;
  private static final String FIRST =
      "(?:(?<date>\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})\\h++)?+(?<first>[^,;|\t]+?)\\h++";
  private static final String SECOND = "\\h++(?<second>[^,;|\t]+?)";
  private static final String POINTS = "1/2|\\d{0,3}\u00bd|\\d{1,3}";
  private static final String NOTE = "(?:\\h++\\([^)]*+\\))?";
  private static final String SCORE =
      "(?![12]\\d:00)(?<one>" + POINTS + ") ?" + Score.DASH + " ?(?<other>" + POINTS + ")" + NOTE;
  private static final String SETS =
      "(?:,?\\h++\\d{1,3}" + Score.DASH + "\\d{1,3}(?:\\h?\\([^)]*+\\))?)*+\\.?";
  private static final String MEETING = FIRST + "(?:vs?\\.?|@|P-P|" + Score.DASH + ")" + SECOND;
  private static final Pattern FIXTURE =
      Pattern.compile(MEETING + "(?<! \\d\\d?[-\u2013]\\d.{0,40})");

  /** A list's marker, a round or a day. It is part of a name unless every game has one. */
  private static final Pattern LABEL =
      Pattern.compile(
          "^(?:\\d++(?:[.)]|:\\d\\d)|[-*\u2022]|(?i:[^:]*?(?:\\d|final)[^:]*+:)|\\S*\\d\\h)\\h++");

  /** The verb says who won, so the sets' scores add nothing. */
  private static final String VERB =
      "(?i:(?<won>beats?|defeat(?:s|ed)|def\\.?)|(?<lost>los(?:t|es) to))|(?:dr[ae]ws?|tie[ds])(?: with| against)?+";

  private static final Pattern WIN =
      Pattern.compile(FIRST + "(?:" + VERB + ")" + SECOND + "(?<!\\h\\d{1,9})" + SETS);

  /** In "Team 1, Team 2" the numbers belong to the names. */
  private static final String OWN_SCORE = "(?<one>\\d{1,3}),(?!\\h++\\k<first>\\h++\\d++$)";

  private static final List<Pattern> FORMS =
      List.of(
          WIN,
          Pattern.compile(MEETING + ":?\\h++" + SCORE),
          Pattern.compile(FIRST + SCORE + SECOND),
          Pattern.compile(FIRST + OWN_SCORE + SECOND + "\\h++(?<other>\\d{1,3})" + NOTE),
          FIXTURE);

  private ScoreLines() {}

  static boolean recognises(List<String> lines) {
    List<Matcher> games = gamesIn(lines);
    return 2 * games.size() >= lines.size()
        && games.stream().anyMatch(game -> game.pattern() != FIXTURE);
  }

  private static List<Matcher> gamesIn(List<String> lines) {
    return lines.stream().map(ScoreLines::game).filter(Objects::nonNull).toList();
  }

  static Results read(Text text) throws IOException {
    Scorebook book = new Scorebook(text.reading());
    Lines lines = new Lines(text);
    boolean labelled =
        !text.reading().verbatim()
            && gamesIn(TypedLines.first(text)).stream()
                .allMatch(game -> LABEL.matcher(game.group("first")).find());
    for (boolean top = true; lines.nextData(); top = false) {
      String line = TypedLines.content(lines.line());
      Matcher game = game(line);
      if (game != null && game.pattern() == FIXTURE) {
        book.unplayed++;
      } else if (game != null) {
        add(game, labelled, lines.number(), book);
      } else if (top || Vocabulary.EVENT.names(line.replaceFirst("\\d++:?$", ""))) {
        text.findings().note("took " + InputException.quote(line) + " for a title");
      } else if (!line.isEmpty()) {
        throw lines.error("expected a game such as 'Leeds 2-1 Hull'; begin a remark with #");
      }
    }
    return book.build(ResultFiles.SCORE_LINES, false, text.findings());
  }

  private static void add(Matcher game, boolean labelled, long line, Scorebook book) {
    String points = game.pattern() == WIN ? "" : game.group("one") + "-" + game.group("other");
    Score score = Score.inOneCell(points);
    int sign =
        score != null
            ? score.sign()
            : game.start("won") >= 0 ? 1 : game.start("lost") >= 0 ? -1 : 0;
    String date = Objects.toString(game.group("date"), "");
    var origin = new Scorebook.Game(line, score == null ? null : score.winnerFirst(sign), date);
    String first =
        labelled ? LABEL.matcher(game.group("first")).replaceFirst("") : game.group("first");
    book.add(first, game.group("second"), sign, BigDecimal.ONE, origin);
  }

  private static @Nullable Matcher game(String line) {
    Stream<Pattern> forms = line.length() > LONGEST_LINE ? Stream.empty() : FORMS.stream();
    return forms.map(form -> form.matcher(line)).filter(Matcher::matches).findFirst().orElse(null);
  }
}
