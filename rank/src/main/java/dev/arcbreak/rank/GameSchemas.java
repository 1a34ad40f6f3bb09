package dev.arcbreak.rank;

import static dev.arcbreak.io.columns.Vocabulary.AWAY;
import static dev.arcbreak.io.columns.Vocabulary.FINAL;
import static dev.arcbreak.io.columns.Vocabulary.FIRST;
import static dev.arcbreak.io.columns.Vocabulary.GOALS;
import static dev.arcbreak.io.columns.Vocabulary.GROUP;
import static dev.arcbreak.io.columns.Vocabulary.HOME;
import static dev.arcbreak.io.columns.Vocabulary.ITEM;
import static dev.arcbreak.io.columns.Vocabulary.LOSER;
import static dev.arcbreak.io.columns.Vocabulary.SECOND;
import static dev.arcbreak.io.columns.Vocabulary.WINNER;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.contests.Ordinals;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that have a row for each game. */
final class GameSchemas {
  static final List<String> OPTIONS = List.of("from", "sides", "scores", "verdict", "wins");

  static final Role WINNER_AND_LOSER =
      Role.pair("from to", GameSchemas::mayBeWinner, WINNER, LOSER);
  static final Role SIDES = Role.pair("sides", GameSchemas::mayBeSide, HOME, AWAY, FIRST, SECOND);
  static final Role SCORES = Role.pair("scores", GameSchemas::isScore, HOME, AWAY, FIRST, SECOND);
  static final Role NUMBERS = Role.many("scores", GameSchemas::mayBeScore);
  static final Role SCORELINE = Role.one("scores", GameSchemas::isScoreline, Vocabulary.SCORELINE);
  static final Role WINS = Role.pair("wins", GameSchemas::isWins, HOME, AWAY, FIRST, SECOND);
  static final Role TALLIES = Role.pair("wins", GameSchemas::isTally, WINNER, LOSER);
  static final Role VERDICT = Role.one("verdict", Verdicts::mayStandIn, Vocabulary.VERDICT);
  static final Role WEIGHT = Role.optional("weight", Sheet::holdsCounts, Vocabulary.COUNT);

  /** The first that is evident counts, so scores come before a verdict. */
  static final List<Schema> ALL =
      List.of(
          new Schema("sides %s, with scores in %s", SIDES, SCORES, WEIGHT),
          new Schema("sides %s, with the score in %s", SIDES, SCORELINE, WEIGHT),
          new Schema("sides %s, with their wins in %s", SIDES, WINS, WEIGHT),
          new Schema("sides %s, with their wins in %s", SIDES, TALLIES, WEIGHT),
          new Schema("the winner and the loser in %s", WINNER_AND_LOSER, WEIGHT),
          new Schema("sides %s, with the verdict in %s", SIDES, VERDICT, WEIGHT),
          new Schema("sides %s, with scores in %s", SIDES, NUMBERS, WEIGHT));

  private static final Pattern CLOCK_OR_SEASON =
      Pattern.compile("(?:[01]\\d|2[0-3]):[0-5][05]|\\d{4}-\\d++");

  private GameSchemas() {}

  static List<Fit> fits(Sample sample) throws InputException {
    List<String> given = OPTIONS.stream().filter(word -> isGiven(sample, word)).toList();
    List<Fit> fits = new ArrayList<>();
    for (Schema schema : ALL) {
      List<String> own = schema.roles().stream().flatMap(role -> role.options().stream()).toList();
      // Scores may stand beside a winner or a verdict, for the margin.
      boolean decided = given.contains("from") || given.contains("verdict");
      if (given.stream()
          .allMatch(word -> own.contains(word) || (decided && word.equals("scores")))) {
        for (Match match : schema.matches(sample)) {
          if (isSound(match, sample)) {
            fits.add(new Fit(aligned(match, sample), isEvident(match, sample)));
          }
        }
      }
    }
    return fits;
  }

  /** Tells whether the headings speak of games, whether or not they say who won. */
  static boolean isMeantBy(Sample sample) {
    return Stream.of("home", "away")
        .allMatch(
            side ->
                sample.columns().stream().anyMatch(c -> Words.key(c.heading()).startsWith(side)));
  }

  /** The one pair of columns that could be the winners and the losers, either way round. */
  static List<Choice> asWins(Sample sample) throws InputException {
    List<Match> pairs = new Schema("sides", SIDES).matches(sample);
    List<Column> pair =
        pairs.size() == 1 && pairs.get(0).of(SIDES).size() == 2
            ? pairs.get(0).of(SIDES)
            : List.of(sample.column(0), sample.column(1));
    boolean plain = sample.columns().size() < 4 && pair.get(0).isNumber() == pair.get(1).isNumber();
    return Stream.of(pair, List.of(pair.get(1), pair.get(0)))
        .filter(ends -> pairs.size() == 1 || plain)
        .map(
            ends ->
                Choice.of(
                    "the winner in " + ends.get(0).label(),
                    "from",
                    ends.get(0).word(),
                    "to",
                    ends.get(1).word()))
        .toList();
  }

  /** Wins and losses are no contests, and do not say who beat whom. */
  static void refuseStandings(Sample sample) {
    List<Column> tallies = sample.columns().stream().filter(GameSchemas::isTally).toList();
    List<Column> names = sample.columns().stream().filter(Column::isText).toList();
    if (Stream.of(WINNER, LOSER).allMatch(words -> tallies.stream().anyMatch(c -> c.says(words)))
        && names.stream().noneMatch(one -> names.stream().anyMatch(one::shares))) {
      throw new IllegalArgumentException(
          "this is a table of standings, which does not say who beat whom; give a table with a row for each game");
    }
  }

  private static boolean isSound(Match match, Sample sample) {
    List<Column> sides = match.filled().get(0);
    boolean given = sample.reading().has("sides") || sample.reading().has("from");
    return sides.size() == 2
        && !sides.get(0).equals(sides.get(1))
        && (match.of(SIDES).isEmpty() || !match.filled().get(1).isEmpty())
        && (match.of(SIDES).isEmpty()
            ? match.byValues() == 0
            : given || sides.get(0).isNumber() == sides.get(1).isNumber())
        && (match.of(NUMBERS).isEmpty() || match.of(NUMBERS).size() == 2)
        && (match.of(VERDICT).isEmpty()
            || sample.reading().has("verdict")
            || (match.byValues() == 0 && Sheet.isHeaded(match.of(VERDICT).get(0), WINNER))
            || Verdicts.standIn(match.of(VERDICT).get(0), sides));
  }

  private static boolean isEvident(Match match, Sample sample) {
    List<Column> outcome = match.filled().get(1);
    if (match.of(SIDES).isEmpty() || hasGivenOutcome(sample)) {
      return true;
    } else if (!match.of(NUMBERS).isEmpty()) {
      // Numbers that are never level, under headings that do not call them scores, may be ids.
      boolean level =
          sample.rows().size() < 6
              || sample.header().isEmpty()
              || IntStream.range(0, sample.rows().size())
                  .anyMatch(
                      row ->
                          outcome.get(0).cells().get(row).equals(outcome.get(1).cells().get(row)));
      return outcome.stream()
          .allMatch(
              c -> c.says(GOALS) || (level && Sheet.mostly(c, cell -> cell.matches("\\d{1,3}"))));
    } else if (!match.of(VERDICT).isEmpty()) {
      // Numbers without a heading may be weights, and yes or no may answer anything.
      return Sheet.isHeaded(outcome.get(0), Vocabulary.VERDICT)
          || (outcome.get(0).isText()
              && !outcome.get(0).cells().contains("")
              && match.of(SIDES).stream().allMatch(side -> side.index() < outcome.get(0).index()));
    }
    return true;
  }

  private static Match aligned(Match match, Sample sample) {
    List<Column> sides = match.of(SIDES);
    return sides.isEmpty() || hasGivenOutcome(sample)
        ? match
        : new Match(
            match.schema(),
            List.of(sides, alongside(sides, match.filled().get(1)), match.of(WEIGHT)),
            match.byValues());
  }

  private static boolean hasGivenOutcome(Sample sample) {
    return Stream.of("scores", "verdict", "wins").anyMatch(word -> isGiven(sample, word));
  }

  private static boolean isGiven(Sample sample, String word) {
    return sample.reading().has(word) && !Reading.NONE.equals(sample.reading().get(word));
  }

  /**
   * Puts a column for each side in the sides' order: by their headings, or else by their places.
   */
  static List<Column> alongside(List<Column> sides, List<Column> pair) {
    if (pair.size() != 2) {
      return pair;
    }
    boolean alike =
        lead(pair) == 0
            ? position(sides) == position(pair)
            : lead(pair) == (lead(sides) == 0 ? position(sides) : lead(sides));
    return alike ? pair : List.of(pair.get(1), pair.get(0));
  }

  private static int position(List<Column> pair) {
    return Integer.compare(pair.get(1).index(), pair.get(0).index());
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
    boolean numbered = column.says(Vocabulary.ID) || Sheet.isHeaded(column, WINNER, LOSER);
    return !column.says(GOALS) && !isTally(column) && (numbered || !column.isNumber());
  }

  private static boolean mayBeSide(Column column) {
    boolean named = Stream.of(ITEM, GROUP, Vocabulary.ID).anyMatch(column::says);
    return !column.says(GOALS)
        && !column.says(WINNER)
        && Ordinals.placeIn(column.heading()) == 0
        && !Sheet.mostly(column, cell -> Score.inOneCell(cell) != null)
        && (!Sheet.mostly(column, Decimals::isNumber)
            || named
            || (column.heading().length() > 2 && Sheet.isHeaded(column, HOME, AWAY)));
  }

  /** A final score, and not that of a half or of a shoot-out. */
  static boolean isScore(Column column) {
    boolean bare = column.heading().length() > 2 && Sheet.isHeaded(column, HOME, AWAY);
    return (column.says(GOALS) || bare)
        && hasOnly(column, GOALS, FINAL, HOME, AWAY, FIRST, SECOND, WINNER, LOSER)
        && (Sheet.mostly(column, Decimals::isNumber)
            || column.cells().stream().allMatch(Score::isUnplayed));
  }

  /** Numbers whose heading, if there is one, does not call them anything else. */
  private static boolean mayBeScore(Column column) {
    boolean other =
        describesRow(column)
            || Stream.of(Vocabulary.LOW, Vocabulary.COUNT, Vocabulary.WEIGHT, WINNER, LOSER)
                .anyMatch(column::says);
    return Sheet.mostly(column, Decimals::isNumber) && (isScore(column) || !other);
  }

  static boolean describesRow(Column column) {
    return column.isIndex()
        || Stream.of(Vocabulary.TRAIT, Vocabulary.EVENT, Vocabulary.PLACE, Vocabulary.TIME)
            .anyMatch(column::says);
  }

  /** Numbers of wins or of losses, and not the ids of winners or losers. */
  private static boolean isTally(Column column) {
    return column.isNumber() && Sheet.isHeaded(column, Vocabulary.TALLY);
  }

  private static boolean isScoreline(Column column) {
    boolean headed = Sheet.isHeaded(column, Vocabulary.SCORELINE);
    return Sheet.mostly(column, cell -> Score.inOneCell(cell) != null || Score.isUnplayed(cell))
        && column.values().stream().anyMatch(cell -> Score.inOneCell(cell) != null)
        && (headed
            || !(column.says(Vocabulary.TRAIT)
                || column.says(Vocabulary.TIME)
                || Sheet.mostly(column, CLOCK_OR_SEASON.asMatchPredicate())));
  }

  private static boolean isWins(Column column) {
    return (column.says(WINNER) || column.says(Vocabulary.VERDICT))
        && !column.says(GOALS)
        && column.values().stream().allMatch(cell -> Verdicts.times(cell) >= 0);
  }

  static boolean hasOnly(Column column, Vocabulary... lists) {
    return Vocabulary.tokens(column.heading()).stream()
        .allMatch(word -> Arrays.stream(lists).anyMatch(list -> list.names(word)));
  }
}
