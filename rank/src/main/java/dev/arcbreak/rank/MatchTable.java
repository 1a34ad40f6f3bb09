package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.GameLog.Game;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each game, and asks where its other columns disagree. */
final class MatchTable {
  private final Sample sample;
  private final Sheet sheet;
  private final GameColumns columns;
  private final List<Column> sides;
  private final GameLog log;
  private final char betweenNames;
  private final @Nullable Verdicts verdicts;
  private final List<Column> dates;

  /** Whether the columns of wins hold numbers of games, and not a flag for each outcome. */
  private final boolean tallied;

  /** Columns such as "result", in which only a word marks a draw. */
  private final List<Column> wordedDraws;

  /** Unused columns that may say otherwise than the ones that decide. */
  private final List<Column> rivalVerdicts;

  private final Map<String, Integer> rivalWords = new HashMap<>();
  private final List<Column> rivalScores;

  MatchTable(Sample sample, Match match) throws InputException {
    this.sample = sample;
    Reading reading = sample.reading();
    sheet = new Sheet(sample);
    columns = new GameColumns(sample, match);
    sides = columns.sides();
    betweenNames = reading.lists();
    log = new GameLog(sample.table().text(), reading);
    verdicts = columns.of("verdict").isEmpty() ? null : verdicts(columns.of("verdict").get(0));
    dates =
        Stream.concat(
                columns
                    .spare(c -> Sheet.isHeaded(c, Vocabulary.STAMP) && c.says(Vocabulary.TIME))
                    .stream(),
                columns.spare(c -> c.type() == Column.Content.DATE).stream())
            .limit(1)
            .toList();
    tallied =
        columns.of("wins").stream()
            .anyMatch(c -> c.values().stream().anyMatch(cell -> Verdicts.times(cell) > 1));
    wordedDraws =
        columns.of("draws").stream()
            .filter(
                c ->
                    c.isText()
                        && !c.says(Vocabulary.DRAW)
                        && !c.all(cell -> Verdicts.times(cell) >= 0))
            .toList();
    boolean scored = !columns.of("scores").isEmpty();
    rivalVerdicts =
        scored && !reading.has("scores") && verdicts == null
            ? columns.spare(c -> c.says(Vocabulary.WINNER) || Sheet.isHeaded(c, Vocabulary.VERDICT))
            : List.of();
    // A winner's points may be those of a ranking list.
    rivalScores =
        columns.isWinnerFirst() && !scored && !reading.has("from") && columns.of("draws").isEmpty()
            ? columns.spareScores().stream()
                .filter(c -> !c.heading().matches("(?i).*p(oin)?ts.*"))
                .toList()
            : List.of();
  }

  private Verdicts verdicts(Column column) throws InputException {
    Verdicts found = new Verdicts(column, sides);
    if (found.areBareFlags()
        && !(sample.reading().has("sides") && sample.reading().has("verdict"))) {
      List<Choice> choices = new ArrayList<>();
      for (List<Column> order : List.of(sides, List.of(sides.get(1), sides.get(0)))) {
        String meaning = "1 or true as a win of " + order.get(0).label();
        choices.add(Choice.of(meaning, "sides", Sheet.words(order), "verdict", column.word()));
      }
      throw sample.ask("the verdicts in " + column.label() + " could mean either side", choices);
    }
    return found;
  }

  Results read() throws IOException {
    sheet.forEachRow(this::addRow);
    sheet.describe(
        columns.describe(), Stream.concat(columns.used().stream(), dates.stream()).toList());
    boolean counts =
        tallied
            || columns.of("weight").stream()
                .anyMatch(
                    c ->
                        Sheet.isHeaded(c, Vocabulary.COUNT)
                            && !c.heading().matches("(?i)weight|gewicht"));
    Results results = log.build(ResultFiles.MATCHES, counts);
    if (!sample.reading().verbatim()) {
      askAboutNames(results.names());
    }
    return results;
  }

  private void askAboutNames(List<String> all) throws InputException {
    Set<String> names = Set.copyOf(all);
    for (String name : all) {
      if (Column.isMissing(name)) {
        throw sample.ask(
            "a side is given as " + InputException.quote(name) + "; fill in or remove those rows",
            Choice.of("a side of that name", "verbatim", "true"));
      }
      for (char sign : ",;|&+/ ".toCharArray()) {
        List<String> parts = namesIn(name, sign);
        long known = parts.stream().filter(names::contains).count();
        // The last four signs are common in a single name.
        if (parts.size() > 1 && known >= ("&+/ ".indexOf(sign) < 0 ? 1 : parts.size())) {
          throw sample.ask(
              InputException.quote(name) + " may be several names",
              Choice.of("a game for each of them", "lists", String.valueOf(Reading.nameOf(sign))),
              Choice.of("one side of that name", "verbatim", "true"));
        }
      }
    }
  }

  private static List<String> namesIn(String cell, char sign) {
    return sign == 0 || cell.indexOf(sign) < 0
        ? List.of(cell)
        : Arrays.stream(cell.split(Pattern.quote(String.valueOf(sign)), -1))
            .map(Words::trim)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  private void addRow() throws InputException {
    String first = sheet.text(sides.get(0));
    String second = sheet.text(sides.get(1));
    if (columns.isWinnerFirst()
        && Verdicts.saysDraw(first)
        && (Verdicts.saysDraw(second) || Score.isUnplayed(second))) {
      log.book.drawBetweenUnknownSides(weight(0));
      return;
    }
    if ((first.equalsIgnoreCase("bye") || second.equalsIgnoreCase("bye"))
        && !sample.reading().verbatim()) {
      log.book.unplayed();
      return;
    }
    Score score = score(columns.of("scores"));
    if (tallied) {
      add(score, 1, times(columns.of("wins").get(0)));
      add(score, -1, times(columns.of("wins").get(1)));
      add(score, 0, draws());
      return;
    }
    Integer sign = sign(first, second, score);
    if (sign == null) {
      log.book.unplayed();
    } else {
      askIfContradicted(sign, first, second);
      add(score, sign, 1);
    }
  }

  private void add(@Nullable Score score, int sign, long times) {
    if (times == 0) {
      return;
    }
    String date = dates.isEmpty() ? "" : sheet.text(dates.get(0));
    BigDecimal weight =
        times == 1 ? weight(sign) : weight(sign).multiply(BigDecimal.valueOf(times));
    // Items are numbered as the file first names them, which settles ties between orders.
    boolean turn = !columns.isWinnerFirst() && sides.get(0).index() > sides.get(1).index();
    Score shown = turn && score != null ? score.turned() : score;
    for (String first : namesIn(sheet.name(sides.get(0)), betweenNames)) {
      for (String second : namesIn(sheet.name(sides.get(1)), betweenNames)) {
        Game game =
            turn
                ? new Game(/* first= */ second, /* second= */ first, shown, date, sheet.line())
                : new Game(first, second, shown, date, sheet.line());
        log.add(game, turn ? -sign : sign, weight);
      }
    }
  }

  private void askIfContradicted(int sign, String first, String second) throws InputException {
    for (Column rival : rivalVerdicts) {
      String cell = sheet.text(rival);
      int named = Verdicts.named(cell, first, second);
      if (sign
              * (named != 0
                  ? named
                  : rivalWords.computeIfAbsent(cell, word -> Verdicts.stated(word, sides)))
          < 0) {
        throw sample.ask(
            "the score on line " + sheet.line() + " contradicts " + rival.label(),
            columns.choice("the winner that " + rival.label() + " names", "verdict", rival.word()),
            columns.choice(
                "the higher score as the winner", "scores", Sheet.words(columns.of("scores"))));
      }
    }
    if (!rivalScores.isEmpty() && isLevel(rivalScores)) {
      throw sample.ask(
          "the game on line " + sheet.line() + " has a winner, and a level score",
          columns.choice("a draw where the score is level", "scores", Sheet.words(rivalScores)),
          columns.choice("a win in every row", "scores", Reading.NONE));
    }
  }

  private boolean isLevel(List<Column> scores) {
    String cell = sheet.text(scores.get(0));
    if (scores.size() > 1) {
      return !Score.isUnplayed(cell) && cell.equals(sheet.text(scores.get(1)));
    }
    // A remark, as on a retirement or a shoot-out, accounts for the winner.
    Score score = cell.length() > 7 ? null : Score.inOneCell(cell);
    return score != null && score.sign() == 0 && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  private @Nullable Integer sign(String first, String second, @Nullable Score score) {
    List<Column> wins = columns.of("wins");
    boolean drawn = draws() > 0;
    if (!wins.isEmpty()) {
      int sign = Long.compare(times(wins.get(0)), times(wins.get(1)));
      if (drawn && sign != 0) {
        throw new IllegalArgumentException(
            "this game is marked both as won and as drawn; clear one of the two");
      }
      boolean blank = wins.stream().map(sheet::text).allMatch(Score::isUnplayed);
      boolean level = times(wins.get(0)) > 0 || (columns.of("draws").isEmpty() && !blank);
      return sign != 0 || drawn || level ? Integer.valueOf(sign) : null;
    } else if (drawn) {
      return 0;
    } else if (verdicts != null) {
      return verdicts.sign(sheet.text(columns.of("verdict").get(0)), first, second);
    } else if (score != null) {
      return columns.isWinnerFirst() ? Math.abs(score.sign()) : score.sign();
    }
    return !columns.of("scores").isEmpty() || (first.equals(second) && Score.isUnplayed(first))
        ? null
        : Integer.valueOf(1);
  }

  private long draws() {
    long draws = 0;
    for (Column column : columns.of("draws")) {
      String cell = sheet.text(column);
      boolean word = Verdicts.saysDraw(cell) || cell.equals("D") || cell.equals("T");
      draws += !wordedDraws.contains(column) ? times(column) : word ? 1 : 0;
    }
    return draws;
  }

  private long times(Column column) {
    long times = Verdicts.times(sheet.text(column));
    if (times < 0 || (times > 1 && !tallied)) {
      throw new IllegalArgumentException(
          InputException.quote(sheet.text(column))
              + " in "
              + column.label()
              + " says neither yes nor no; write 1 or 0");
    }
    return times;
  }

  private @Nullable Score score(List<Column> scores) {
    if (scores.isEmpty()) {
      return null;
    }
    String first = sheet.text(scores.get(0));
    String second = sheet.text(scores.get(scores.size() - 1));
    if (Score.isUnplayed(first) && Score.isUnplayed(second)) {
      return null;
    } else if (Score.isUnplayed(first) || Score.isUnplayed(second)) {
      throw new IllegalArgumentException(
          "only one side has a score; fill in the other, or leave both empty for an unplayed game");
    } else if (scores.size() > 1) {
      return new Score(
          Score.number("score", first, sheet.decimals()),
          Score.number("score", second, sheet.decimals()));
    }
    Score score = Score.inOneCell(first);
    if (score == null) {
      throw new IllegalArgumentException(
          InputException.quote(first)
              + " is not a score such as 2-1; if a spreadsheet made a date of it, save the column"
              + " as text");
    }
    // Beside a winner and a loser, a score may still be written home side first.
    return columns.isWinnerFirst() && score.sign() < 0 ? score.turned() : score;
  }

  private BigDecimal weight(int sign) {
    List<Column> weights = columns.of("weight");
    if (weights.isEmpty() || (sign == 0 && Score.isUnplayed(sheet.text(weights.get(0))))) {
      return BigDecimal.ONE;
    }
    BigDecimal weight = Score.number("weight", sheet.text(weights.get(0)), sheet.decimals());
    if (weight.signum() < 0) {
      throw new IllegalArgumentException(
          "the weight is negative; correct it, or give --unweighted to count wins");
    }
    return sign == 0 && sample.reading().is("margin") ? BigDecimal.ONE : weight;
  }
}
