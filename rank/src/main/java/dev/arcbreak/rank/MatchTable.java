package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.table.GameColumns;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.table.Verdicts;
import dev.arcbreak.rank.text.Score;
import dev.arcbreak.text.Checks;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each game, and asks where its other columns disagree. */
final class MatchTable {
  private final Fit fit;
  private final Sheet sheet;
  private final Scorebook book;
  private final boolean winnerFirst;
  private final List<Column> sides;
  private final List<Column> dates = new ArrayList<>();
  private final @Nullable Verdicts verdicts;
  private final List<Column> worded;
  private final List<Column> statuses;
  private final String betweenNames;

  /** Whether the columns of wins hold numbers of games, and not a flag for each outcome. */
  private final boolean tallied;

  /** Whether the weights are numbers of games. */
  private final boolean counts;

  /** Unused columns that may say otherwise than the ones that decide. */
  private final List<Verdicts> rivalVerdicts = new ArrayList<>();

  private final List<Column> rivalScores = new ArrayList<>();

  MatchTable(Fit found) throws InputException {
    fit = GameColumns.complete(found);
    sheet = new Sheet(fit);
    book = new Scorebook(fit.reading());
    winnerFirst = fit.has("from");
    sides = fit.of(winnerFirst ? "from" : "sides");
    betweenNames = fit.reading().lists() == 0 ? "" : String.valueOf(fit.reading().lists());
    dates.addAll(fit.spare(c -> c.isHeaded(Vocabulary.STAMP) && c.says(Vocabulary.TIME)));
    dates.addAll(fit.spare(c -> c.type() == Column.Content.DATE));
    worded = Sheet.where(fit.of("draws"), GameColumns::isWorded);
    statuses = fit.spare(c -> c.heading().matches("(?i)(game|match)?.?stat(us|e)"));
    verdicts = fit.has("verdict") ? Verdicts.deciding(fit) : null;
    Stream<String> wins = fit.of("wins").stream().flatMap(column -> column.values().stream());
    tallied = wins.anyMatch(cell -> Verdicts.times(cell) > 1);
    counts = tallied || fit.of("weight").stream().anyMatch(GameColumns::countsGames);
    if (fit.has("scores") && !fit.isGiven("scores") && verdicts == null) {
      fit.spare(c -> c.says(Vocabulary.WINNER) || c.isHeaded(Vocabulary.VERDICT))
          .forEach(column -> rivalVerdicts.add(new Verdicts(column, sides)));
    } else if (GameColumns.isListOfWins(fit) && !fit.isGiven("scores") && !fit.has("draws")) {
      rivalScores.addAll(GameColumns.spareScores(fit));
      // A winner's points may be those of a ranking list.
      rivalScores.removeIf(column -> column.heading().matches("(?i).*p(oin)?ts.*"));
    }
  }

  Results read() throws IOException {
    sheet.forEachRow(this::addRow);
    fit.settle(dates.stream().limit(1).toList());
    if (!fit.reading().verbatim()) {
      askAboutNames();
    }
    return book.build(ResultFiles.MATCHES, counts, fit.sample().findings());
  }

  /** A side may be a missing value, or a list of other sides. */
  private void askAboutNames() throws InputException {
    Choice verbatim = Choice.verbatim("one side of that name");
    for (String name : book.names.list()) {
      if (Column.isMissing(name)) {
        throw fit.ask("a side is given as '" + name + "'; fill in or remove those rows", verbatim);
      }
      for (char sign : ",;|&+/ ".toCharArray()) {
        List<String> parts = name.indexOf(sign) < 0 ? List.of() : Words.split(name, "" + sign);
        // The last four signs are common in a single name.
        int enough = "&+/ ".indexOf(sign) < 0 ? 1 : parts.size();
        if (parts.size() > 1 && parts.stream().filter(book.names::contains).count() >= enough) {
          Choice each = Choice.of("a game for each of them", "lists", Reading.nameOf(sign));
          throw fit.ask(InputException.quote(name) + " may be several names", each, verbatim);
        }
      }
    }
  }

  private void addRow() throws InputException {
    String first = sheet.text(sides.get(0));
    String second = sheet.text(sides.get(1));
    boolean drawn = winnerFirst && Verdicts.saysDraw(first);
    boolean bye = first.equalsIgnoreCase("bye") || second.equalsIgnoreCase("bye");
    boolean off =
        sheet.texts(statuses).stream().anyMatch(c -> Score.isUnplayed(c) && !Column.isMissing(c));
    if (drawn && (Verdicts.saysDraw(second) || Score.isUnplayed(second))) {
      book.unnamedDraws += counts ? weight(0).longValue() : 1;
    } else if ((bye || off) && !fit.reading().verbatim()) {
      book.unplayed++;
    } else if (tallied) {
      add(first, second, null, 1, times(fit.of("wins").get(0)));
      add(first, second, null, -1, times(fit.of("wins").get(1)));
      add(first, second, null, 0, draws());
    } else {
      Score score = Score.in(sheet.texts(fit.of("scores")), winnerFirst, sheet.decimals);
      Integer sign = sign(first, second, score);
      if (sign == null) {
        book.unplayed++;
      } else {
        askIfContradicted(sign, first, second);
        add(first, second, score == null ? null : score.winnerFirst(sign), sign, 1);
      }
    }
  }

  private void add(String first, String second, @Nullable Score score, int sign, long times)
      throws InputException {
    String date = dates.isEmpty() ? "" : sheet.text(dates.get(0)).intern();
    Scorebook.Game game = new Scorebook.Game(sheet.table.line(), score, date);
    // Items are numbered as the file first names them, which settles ties between orders.
    boolean turn = !winnerFirst && sides.get(0).index() > sides.get(1).index();
    for (String one : times == 0 ? List.<String>of() : namesIn(first, sides.get(0))) {
      for (String other : namesIn(second, sides.get(1))) {
        BigDecimal weight = weight(sign).multiply(BigDecimal.valueOf(times));
        book.add(turn ? other : one, turn ? one : other, turn ? -sign : sign, weight, game);
      }
    }
  }

  private List<String> namesIn(String cell, Column side) throws InputException {
    String name = cell.isEmpty() ? sheet.name(side) : cell;
    return betweenNames.isEmpty() ? List.of(name) : Words.split(name, betweenNames);
  }

  private void askIfContradicted(int sign, String first, String second) throws InputException {
    for (Verdicts rival : rivalVerdicts) {
      if (sign * rival.stated(sheet.text(rival.column), first, second) < 0) {
        throw fit.ask(
            "the score on line " + sheet.table.line() + " contradicts " + rival.column.label(),
            Choice.of("the winner that this column names", "verdict", rival.column.word()),
            Choice.of("the higher score as the winner", "scores", Fit.words(fit.of("scores"))));
      }
    }
    if (!rivalScores.isEmpty() && Score.isLevel(sheet.texts(rivalScores))) {
      throw fit.ask(
          "the game on line " + sheet.table.line() + " has a winner, and a level score",
          Choice.of("a draw where the score is level", "scores", Fit.words(rivalScores)),
          Choice.of("a win in every row", "scores", Reading.NONE));
    }
  }

  /** 1 if the first side won, -1 if the second did, 0 for a draw and null for no result. */
  private @Nullable Integer sign(String first, String second, @Nullable Score score)
      throws InputException {
    List<Column> wins = fit.of("wins");
    int flagged = wins.isEmpty() ? 0 : Long.compare(times(wins.get(0)), times(wins.get(1)));
    boolean drawn = draws() > 0;
    Checks.require(
        !drawn || flagged == 0, "this game is marked both as won and as drawn; clear one");
    if (drawn || flagged != 0) {
      return flagged;
    } else if (!wins.isEmpty()) {
      boolean blank = sheet.texts(wins).stream().allMatch(Score::isUnplayed);
      return times(wins.get(0)) == 0 && (blank || fit.has("draws")) ? null : 0;
    } else if (verdicts != null) {
      return verdicts.sign(sheet.text(verdicts.column), first, second);
    } else if (score != null) {
      return winnerFirst ? Math.abs(score.sign()) : score.sign();
    }
    return fit.has("scores") || (first.equals(second) && Score.isUnplayed(first)) ? null : 1;
  }

  private long draws() throws InputException {
    long draws = 0;
    for (Column column : fit.of("draws")) {
      // In a column such as "result", only a word marks a draw.
      String cell = sheet.text(column);
      boolean word = Verdicts.saysDraw(cell) || cell.equals("D") || cell.equals("T");
      draws += word ? 1 : worded.contains(column) ? 0 : times(column);
    }
    return draws;
  }

  private long times(Column column) throws InputException {
    long times = Verdicts.times(sheet.text(column));
    if (times < 0 || (times > 1 && !tallied)) {
      throw Words.fault(sheet.text(column), "in " + column.label() + " is neither yes nor no");
    }
    return times;
  }

  private BigDecimal weight(int sign) throws InputException {
    String cell = fit.has("weight") ? sheet.text(fit.of("weight").get(0)) : "1";
    boolean one = sign == 0 && (Score.isUnplayed(cell) || fit.reading().is("margin"));
    BigDecimal weight = one ? BigDecimal.ONE : Score.number(cell, sheet.decimals);
    Checks.require(
        weight.signum() >= 0, "the weight is negative; correct it, or give --unweighted");
    return weight;
  }
}
