package dev.arcbreak.rank.table;

import static dev.arcbreak.io.columns.Vocabulary.AWAY;
import static dev.arcbreak.io.columns.Vocabulary.FIRST;
import static dev.arcbreak.io.columns.Vocabulary.GOALS;
import static dev.arcbreak.io.columns.Vocabulary.HOME;
import static dev.arcbreak.io.columns.Vocabulary.LOSER;
import static dev.arcbreak.io.columns.Vocabulary.SECOND;
import static dev.arcbreak.io.columns.Vocabulary.WINNER;
import static dev.arcbreak.rank.table.Layout.COUNT;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.rank.text.Score;
import dev.arcbreak.text.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that have a row for each game. */
public final class GameSchemas {
  private static final Vocabulary[] OF_SIDES = {HOME, AWAY, FIRST, SECOND};

  static final Role SIDES = Role.pair("sides", GameSchemas::mayBeSide, OF_SIDES);
  static final Role SCORES = Role.pair("scores", GameSchemas::isScore, OF_SIDES);
  static final Role WINNERS_SCORES = Role.pair("scores", GameSchemas::isScore, WINNER, LOSER);
  static final Role SCORELINE = Role.one("scores", GameSchemas::isScoreline, Vocabulary.SCORELINE);
  private static final Role ENDS = Role.pair("from to", GameSchemas::mayBeWinner, WINNER, LOSER);
  private static final Role NUMBERS = Role.many("scores", GameSchemas::mayBeScore, GOALS);
  private static final Role WINS = Role.pair("wins", GameSchemas::isWins, OF_SIDES);
  private static final Role TALLIES = Role.pair("wins", GameSchemas::isTally, WINNER, LOSER);
  private static final Role VERDICT = Role.one("verdict", Verdicts::mayStandIn, Vocabulary.VERDICT);

  private static final String GAMES = "a game in each row";

  /** The first that is evident counts, so scores come before a verdict. */
  public static final List<Layout> ALL =
      List.of(
          new Layout(fit -> by(fit, "scores", true), GAMES, SIDES, SCORES, COUNT),
          new Layout(fit -> by(fit, "scores", true), GAMES, SIDES, SCORELINE, COUNT),
          new Layout(fit -> by(fit, "wins", true), GAMES, SIDES, WINS, COUNT),
          new Layout(fit -> by(fit, "wins", true), GAMES, SIDES, TALLIES, COUNT),
          new Layout(fit -> fit.headed() ? fit.evidentIf(true) : List.of(), GAMES, ENDS, COUNT),
          new Layout(GameSchemas::byVerdict, GAMES, SIDES, VERDICT, COUNT),
          new Layout(GameSchemas::byNumbers, GAMES, SIDES, NUMBERS, COUNT));

  private static final Pattern CLOCK_OR_SEASON =
      Pattern.compile("(?:[01]\\d|2[0-3]):[0-5][05]|\\d{4}-\\d++");

  private GameSchemas() {}

  /** Judges two sides and the columns that decide between them. */
  private static List<Fit> by(Fit fit, String word, boolean evident) {
    List<Column> sides = fit.of("sides");
    if (!fit.isGiven("sides") && sides.get(0).isNumber() != sides.get(1).isNumber()) {
      return List.of();
    }
    return fit.isGiven(word)
        ? fit.evidentIf(true)
        : fit.with(word, alongside(sides, fit.of(word))).evidentIf(evident);
  }

  /** Numbers without a heading may be weights, and yes or no may answer anything. */
  private static List<Fit> byVerdict(Fit fit) {
    Column verdict = fit.of("verdict").get(0);
    List<Column> sides = fit.of("sides");
    boolean named = fit.isGiven("verdict") || (fit.headed() && verdict.isHeaded(WINNER));
    boolean follows = sides.stream().allMatch(side -> side.index() < verdict.index());
    boolean worded = verdict.isText() && !verdict.cells().contains("") && follows;
    // A score beside another is no verdict, however low it is.
    boolean paired = isPoints(verdict) && !fit.spare(GameSchemas::isPoints).isEmpty();
    return named || (!paired && new Verdicts(verdict, sides).fitSides())
        ? by(fit, "verdict", worded || verdict.isHeaded(Vocabulary.VERDICT))
        : List.of();
  }

  /** Numbers that are never level, under headings that do not call them scores, may be ids. */
  private static List<Fit> byNumbers(Fit found) {
    boolean merged = found.of("scores").size() == 1 && !found.isGiven("scores");
    List<Column> points = Sheet.where(found.sample().columns(), GameSchemas::isPoints);
    Fit fit = merged ? found.with("scores", points) : found;
    List<Column> scores = fit.of("scores");
    if (scores.size() != 2) {
      return List.of();
    }
    List<String> first = scores.get(0).cells();
    IntPredicate equal = row -> first.get(row).equals(scores.get(1).cells().get(row));
    boolean few = first.size() < 6 || fit.sample().header().isEmpty();
    boolean level = few || IntStream.range(0, first.size()).anyMatch(equal);
    Predicate<Column> small = column -> level && column.mostly(cell -> cell.matches("\\d{1,3}"));
    return by(fit, "scores", scores.stream().allMatch(small.or(column -> column.says(GOALS))));
  }

  /** The one pair of columns that could be the winners and the losers, either way round. */
  public static List<Choice> asWins(Sample sample) throws InputException {
    List<Fit> pairs = new Schema("sides", SIDES).fits(sample);
    List<Column> found = pairs.size() == 1 ? pairs.get(0).of("sides") : List.of();
    Column one = found.isEmpty() ? sample.column(0) : found.get(0);
    Column other = found.isEmpty() ? sample.column(1) : found.get(1);
    boolean plain = sample.columns().size() < 4 && one.isNumber() == other.isNumber();
    return plain || !found.isEmpty() ? List.of(asWins(one, other), asWins(other, one)) : List.of();
  }

  private static Choice asWins(Column winner, Column loser) {
    return Choice.of("the winner in " + winner.label(), "from", winner.word(), "to", loser.word());
  }

  /** Wins and losses are no contests, and do not say who beat whom. */
  public static void refuseStandings(Sample sample) {
    List<Column> tallies = Sheet.where(sample.columns(), GameSchemas::isTally);
    List<Column> names = Sheet.where(sample.columns(), Column::isText);
    boolean both =
        Stream.of(WINNER, LOSER).allMatch(w -> tallies.stream().anyMatch(c -> c.says(w)));
    Checks.require(
        !both || names.stream().anyMatch(one -> names.stream().anyMatch(one::shares)),
        "this is a table of standings, which does not say who beat whom; give a row for each game");
  }

  /** Puts a column for each side in the sides' order: by their headings, or else their places. */
  static List<Column> alongside(List<Column> sides, List<Column> pair) {
    if (pair.size() != 2) {
      return pair;
    }
    int inPlace = Integer.signum(sides.get(1).index() - sides.get(0).index());
    int ofSides = lead(pair) == 0 || lead(sides) == 0 ? inPlace : lead(sides);
    int ofPair = lead(pair) == 0 ? pair.get(1).index() - pair.get(0).index() : lead(pair);
    return ofSides * ofPair > 0 ? pair : List.of(pair.get(1), pair.get(0));
  }

  /** 1 if the headings put the home side or its like first, -1 if second, and 0 if neither. */
  static int lead(List<Column> pair) {
    for (Vocabulary later : List.of(SECOND, AWAY, LOSER)) {
      if (pair.get(0).says(later) != pair.get(1).says(later)) {
        return pair.get(1).says(later) ? 1 : -1;
      }
    }
    return 0;
  }

  private static boolean mayBeWinner(Column column) {
    boolean numbered = column.says(Vocabulary.ID) || column.isHeaded(WINNER, LOSER);
    return !column.says(GOALS) && !isTally(column) && (numbered || !column.isNumber());
  }

  private static boolean mayBeSide(Column column) {
    boolean named = column.says(Vocabulary.ITEM, Vocabulary.GROUP, Vocabulary.ID);
    return !column.says(GOALS, WINNER)
        && Ordinals.placeIn(column.heading()) == 0
        && !column.mostly(cell -> Score.inOneCell(cell) != null)
        && (named || isHomeOrAway(column) || !column.holdsNumbers());
  }

  private static boolean isHomeOrAway(Column column) {
    return column.heading().length() > 2 && column.isHeaded(HOME, AWAY);
  }

  /** A final score, and not that of a half or of a shoot-out. */
  private static boolean isScore(Column column) {
    return (column.says(GOALS) || isHomeOrAway(column))
        && hasOnly(column, GOALS, Vocabulary.FINAL, HOME, AWAY, FIRST, SECOND, WINNER, LOSER)
        && (column.holdsNumbers() || column.values().stream().allMatch(Score::isUnplayed));
  }

  /** A heading that was merged across both scores leaves the second without one. */
  private static boolean isPoints(Column column) {
    return column.isNumber() && (column.says(GOALS) || (column.isIndex() && column.index() > 0));
  }

  /** Numbers whose heading, if there is one, does not call them anything else. */
  private static boolean mayBeScore(Column column) {
    boolean other = column.says(Vocabulary.LOW, Vocabulary.COUNT, Vocabulary.WEIGHT, WINNER, LOSER);
    return column.holdsNumbers() && (isScore(column) || !(other || describesRow(column)));
  }

  static boolean describesRow(Column column) {
    return column.isIndex()
        || column.says(Vocabulary.TRAIT, Vocabulary.EVENT, Vocabulary.PLACE, Vocabulary.TIME);
  }

  /** Numbers of wins or of losses, and not the ids of winners or losers. */
  private static boolean isTally(Column column) {
    return column.isNumber() && column.isHeaded(Vocabulary.TALLY);
  }

  private static boolean isScoreline(Column column) {
    boolean other = column.says(Vocabulary.TRAIT, Vocabulary.TIME);
    return column.values().stream().anyMatch(cell -> Score.inOneCell(cell) != null)
        && column.mostly(cell -> Score.inOneCell(cell) != null || Score.isUnplayed(cell))
        && (column.isHeaded(Vocabulary.SCORELINE)
            || !(other || column.mostly(CLOCK_OR_SEASON.asMatchPredicate())));
  }

  private static boolean isWins(Column column) {
    return column.says(WINNER, Vocabulary.VERDICT)
        && !column.says(GOALS)
        && column.values().stream().allMatch(cell -> Verdicts.times(cell) >= 0);
  }

  static boolean hasOnly(Column column, Vocabulary... lists) {
    return Vocabulary.tokens(column.heading()).stream()
        .allMatch(word -> Arrays.stream(lists).anyMatch(list -> list.names(word)));
  }
}
