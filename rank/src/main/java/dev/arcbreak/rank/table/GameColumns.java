package dev.arcbreak.rank.table;

import static dev.arcbreak.io.columns.Vocabulary.DRAW;
import static dev.arcbreak.io.columns.Vocabulary.VERDICT;
import static dev.arcbreak.io.columns.Vocabulary.WINNER;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.text.Checks;
import java.util.List;
import java.util.stream.Stream;

/** Finds what a table of games has beside its schema's columns: scores, weights and draws. */
public final class GameColumns {
  private GameColumns() {}

  public static Fit complete(Fit found) throws InputException {
    Reading reading = found.reading();
    boolean margin = reading.is("margin");
    Fit fit = found;
    if (!fit.has("scores")) {
      boolean ties = fit.has("from") && fit.of("from").get(0).says(DRAW);
      fit = fill(fit, "scores", margin || ties ? spareScores(fit) : List.of());
    }
    if (margin && !fit.has("scores")) {
      fit = fill(fit, "weight", fit.spare(column -> column.isHeaded(Vocabulary.MARGIN)));
      Checks.require(fit.has("weight"), "--margin needs scores; name them with --scores");
    } else if (margin || reading.unweighted()) {
      boolean both = margin && fit.isGiven("weight") && fit.has("weight");
      Checks.require(!both, "give only one of --margin and --weight");
      fit = fit.with("weight", List.of());
    }
    boolean scored = fit.has("scores") && !fit.has("from");
    fit = fill(fit, "draws", scored ? List.of() : fit.spare(column -> marksDraws(found, column)));
    askAboutSpares(fit);
    return fit;
  }

  private static Fit fill(Fit fit, String word, List<Column> found) throws InputException {
    return fit.with(word, fit.isGiven(word) ? fit.sample().given(word) : found);
  }

  /** Tells whether the headings, and no flags, gave a winner and a loser. */
  public static boolean isListOfWins(Fit fit) {
    return fit.has("from") && !fit.isGiven("from");
  }

  /** Scores that stand beside a winner or a verdict, in the order of the sides. */
  public static List<Column> spareScores(Fit fit) throws InputException {
    Role pair = fit.has("from") ? GameSchemas.WINNERS_SCORES : GameSchemas.SCORES;
    for (Role role : List.of(pair, GameSchemas.SCORELINE)) {
      for (Fit found : new Schema("scores", role).fits(fit.sample())) {
        List<Column> scores = found.of("scores");
        if (fit.spare(scores::contains).size() == scores.size()) {
          return fit.has("from") ? scores : GameSchemas.alongside(fit.of("sides"), scores);
        }
      }
    }
    return List.of();
  }

  /** Beside a list of wins, the only numbers may be weights, and the only flags may mark draws. */
  private static void askAboutSpares(Fit fit) throws InputException {
    boolean wins = isListOfWins(fit);
    List<Column> numbers =
        fit.spare(
            c -> c.isNumber() && !GameSchemas.describesRow(c) && !c.isHeaded(Vocabulary.MARGIN));
    boolean only =
        wins && numbers.size() == 1 && fit.spare(c -> c.says(Vocabulary.LOSER)).isEmpty();
    List<Column> weights = Sheet.where(numbers, column -> only || mayCount(column));
    var flags = fit.spare(c -> c.type() == Column.Content.TRUTH && !c.says(Vocabulary.FINAL));
    boolean weighed =
        fit.has("weight") || Stream.of("weight", "unweighted", "margin").anyMatch(fit::isGiven);
    if (weights.size() == 1 && !weighed) {
      throw fit.ask(
          "cannot tell whether " + weights.get(0).label() + " weighs the wins",
          Choice.of("wins of that weight", "weight", weights.get(0).word()),
          Choice.of("a mark of draws", "draws", weights.get(0).word(), "weight", Reading.NONE),
          Choice.of("one game in each row", "weight", Reading.NONE));
    } else if (wins && flags.size() == 1 && !fit.has("draws") && !fit.isGiven("draws")) {
      throw fit.ask(
          "cannot tell whether " + flags.get(0).label() + " marks draws",
          Choice.of("a draw where it is set", "draws", flags.get(0).word()),
          Choice.of("a win in every row", "draws", Reading.NONE));
    }
  }

  public static boolean countsGames(Column weight) {
    return weight.isHeaded(Vocabulary.COUNT) && !weight.heading().matches("(?i)weight|gewicht");
  }

  public static boolean isWorded(Column draws) {
    return draws.isText() && !draws.says(DRAW) && !draws.all(cell -> Verdicts.times(cell) >= 0);
  }

  private static boolean mayCount(Column column) {
    boolean headed = column.says(Vocabulary.COUNT) && !column.says(WINNER);
    return headed && column.all(cell -> Verdicts.times(cell) > 0);
  }

  private static boolean marksDraws(Fit fit, Column column) {
    long most = fit.has("wins") ? Long.MAX_VALUE : 1;
    boolean flags =
        column.says(DRAW)
            && GameSchemas.hasOnly(column, DRAW, WINNER, VERDICT, Vocabulary.FINAL)
            && column.values().stream().map(Verdicts::times).allMatch(n -> n >= 0 && n <= most);
    boolean result = column.isText() && column.isHeaded(VERDICT) && !column.says(Vocabulary.GOALS);
    return flags
        || (fit.has("from") && (result || column.values().stream().anyMatch(Verdicts::saysDraw)));
  }
}
