package dev.arcbreak.rank;

import static dev.arcbreak.rank.table.Sheet.isHeaded;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each game, and asks where its other columns disagree. */
final class MatchTable {
  private final Fit fit;
  private final Sample sample;
  private final Sheet sheet;
  private final GameLog log;
  private final boolean winnerFirst;
  private final List<Column> sides;
  private final List<Column> scores;
  private final List<Column> wins;
  private final List<Column> dates = new ArrayList<>();
  private final @Nullable Verdicts verdicts;

  /** What stands between several names in one cell; empty if nothing does. */
  private final String separator;

  /** Whether the columns of wins hold numbers of games, and not a flag for each outcome. */
  private final boolean tallied;

  /** Columns such as "result", in which only a word marks a draw. */
  private final List<Column> wordedDraws;

  /** Unused columns that may say otherwise than the ones that decide. */
  private final List<Verdicts> rivalVerdicts = new ArrayList<>();

  private final List<Column> rivalScores = new ArrayList<>();

  MatchTable(Fit found) throws InputException {
    fit = GameColumns.complete(found);
    sample = fit.sample();
    sheet = new Sheet(sample);
    log = new GameLog(sample.findings(), sample.reading());
    winnerFirst = fit.has("from");
    sides = fit.of(winnerFirst ? "from" : "sides");
    scores = fit.of("scores");
    wins = fit.of("wins");
    separator = String.valueOf(sample.reading().lists()).replace("\0", "");
    dates.addAll(fit.spare(c -> isHeaded(c, Vocabulary.STAMP) && c.says(Vocabulary.TIME)));
    dates.addAll(fit.spare(c -> c.type() == Column.Content.DATE));
    verdicts = fit.has("verdict") ? Verdicts.deciding(fit) : null;
    tallied = wins.stream().flatMap(c -> c.values().stream()).anyMatch(c -> Verdicts.times(c) > 1);
    wordedDraws =
        Sheet.where(
            fit.of("draws"),
            c -> c.isText() && !c.says(Vocabulary.DRAW) && !c.all(n -> Verdicts.times(n) >= 0));
    if (fit.has("scores") && !fit.isGiven("scores") && verdicts == null) {
      fit.spare(c -> c.says(Vocabulary.WINNER) || isHeaded(c, Vocabulary.VERDICT))
          .forEach(column -> rivalVerdicts.add(new Verdicts(column, sides)));
    } else if (GameColumns.isListOfWins(fit) && !fit.has("scores") && !fit.has("draws")) {
      rivalScores.addAll(GameColumns.spareScores(fit));
      // A winner's points may be those of a ranking list.
      rivalScores.removeIf(column -> column.heading().matches("(?i).*p(oin)?ts.*"));
    }
  }

  Results read() throws IOException {
    sheet.forEachRow(this::addRow);
    fit.settle(dates.stream().limit(1).toList());
    Predicate<Column> counts =
        c -> isHeaded(c, Vocabulary.COUNT) && !c.heading().matches("(?i)weight|gewicht");
    Results results =
        log.build(ResultFiles.MATCHES, tallied || fit.of("weight").stream().anyMatch(counts));
    if (!sample.reading().verbatim()) {
      Spellings.askIfNoSingleNames(sample, results.names());
    }
    return results;
  }

  private void addRow() throws InputException {
    String first = sheet.text(sides.get(0));
    String second = sheet.text(sides.get(1));
    if (winnerFirst
        && Verdicts.saysDraw(first)
        && (Verdicts.saysDraw(second) || Score.isUnplayed(second))) {
      log.book.drawBetweenUnknownSides(weight(0));
    } else if ((first.equalsIgnoreCase("bye") || second.equalsIgnoreCase("bye"))
        && !sample.reading().verbatim()) {
      log.book.unplayed();
    } else if (tallied) {
      add(first, second, score(), 1, times(wins.get(0)));
      add(first, second, score(), -1, times(wins.get(1)));
      add(first, second, null, 0, draws());
    } else {
      Score score = score();
      Integer sign = sign(first, second, score);
      if (sign == null) {
        log.book.unplayed();
      } else {
        askIfContradicted(sign, first, second);
        add(first, second, score, sign, 1);
      }
    }
  }

  private void add(String first, String second, @Nullable Score score, int sign, long times)
      throws InputException {
    if (times == 0) {
      return;
    }
    String date = dates.isEmpty() ? "" : sheet.text(dates.get(0));
    BigDecimal weight =
        times == 1 ? weight(sign) : weight(sign).multiply(BigDecimal.valueOf(times));
    GameLog.Game game = new GameLog.Game(sheet.table.line(), Score.winnerFirst(score, sign), date);
    // Items are numbered as the file first names them, which settles ties between orders.
    boolean turn = !winnerFirst && GameSchemas.position(sides) < 0;
    for (String one : namesIn(first, sides.get(0))) {
      for (String other : namesIn(second, sides.get(1))) {
        log.add(turn ? other : one, turn ? one : other, turn ? -sign : sign, weight, game);
      }
    }
  }

  private List<String> namesIn(String cell, Column side) throws InputException {
    String name = cell.isEmpty() ? sheet.name(side) : cell;
    return separator.isEmpty() ? List.of(name) : Words.split(name, separator);
  }

  private void askIfContradicted(int sign, String first, String second) throws InputException {
    for (Verdicts rival : rivalVerdicts) {
      if (sign * rival.stated(sheet.text(rival.column), first, second) < 0) {
        throw sample.ask(
            "the score on line " + sheet.table.line() + " contradicts " + rival.column.label(),
            choice(
                "the winner that " + rival.column.label() + " names",
                "verdict",
                rival.column.word()),
            choice("the higher score as the winner", "scores", Fit.words(scores)));
      }
    }
    if (!rivalScores.isEmpty() && Score.isLevel(sheet.texts(rivalScores))) {
      throw sample.ask(
          "the game on line " + sheet.table.line() + " has a winner, and a level score",
          choice("a draw where the score is level", "scores", Fit.words(rivalScores)),
          choice("a win in every row", "scores", Reading.NONE));
    }
  }

  /** The sides as an answer, with one more word. */
  private Choice choice(String meaning, String word, String value) {
    Map<String, String> words = fit.with("scores", List.of()).choice().options();
    words.put(word, value);
    return new Choice(meaning, words);
  }

  /** 1 if the first side won, -1 if the second did, 0 for a draw and null for no result. */
  private @Nullable Integer sign(String first, String second, @Nullable Score score)
      throws InputException {
    int flagged = wins.isEmpty() ? 0 : Long.compare(times(wins.get(0)), times(wins.get(1)));
    if (draws() > 0) {
      if (flagged != 0) {
        throw sheet.table.error(
            "this game is marked both as won and as drawn; clear one of the two");
      }
      return 0;
    } else if (!wins.isEmpty()) {
      boolean blank = sheet.texts(wins).stream().allMatch(Score::isUnplayed);
      boolean played = flagged != 0 || times(wins.get(0)) > 0 || !(blank || fit.has("draws"));
      return played ? flagged : null;
    } else if (verdicts != null) {
      return verdicts.sign(sheet.text(verdicts.column), first, second);
    } else if (score != null) {
      return winnerFirst ? Math.abs(score.sign()) : score.sign();
    }
    return !scores.isEmpty() || (first.equals(second) && Score.isUnplayed(first)) ? null : 1;
  }

  private long draws() throws InputException {
    long draws = 0;
    for (Column column : fit.of("draws")) {
      String cell = sheet.text(column);
      boolean word = Verdicts.saysDraw(cell) || cell.equals("D") || cell.equals("T");
      draws += !wordedDraws.contains(column) ? times(column) : word ? 1 : 0;
    }
    return draws;
  }

  private long times(Column column) throws InputException {
    long times = Verdicts.times(sheet.text(column));
    if (times < 0 || (times > 1 && !tallied)) {
      String cell = InputException.quote(sheet.text(column)) + " in " + column.label();
      throw sheet.table.error(cell + " says neither yes nor no; write 1 or 0");
    }
    return times;
  }

  private @Nullable Score score() throws InputException {
    Score score = scores.isEmpty() ? null : Score.in(sheet.texts(scores), sheet.decimals);
    // Beside a winner and a loser, a score in one cell may still be written home side first.
    return score != null && winnerFirst && scores.size() == 1
        ? Score.winnerFirst(score, score.sign())
        : score;
  }

  private BigDecimal weight(int sign) throws InputException {
    String cell = fit.has("weight") ? sheet.text(fit.of("weight").get(0)) : "1";
    if (sign == 0 && (Score.isUnplayed(cell) || sample.reading().is("margin"))) {
      return BigDecimal.ONE;
    }
    BigDecimal weight = Score.number("weight", cell, sheet.decimals);
    if (weight.signum() < 0) {
      throw sheet.table.error(
          "the weight is negative; correct it, or give --unweighted to count wins");
    }
    return weight;
  }
}
