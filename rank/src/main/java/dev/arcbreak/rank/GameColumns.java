package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.table.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The columns of a table of games by their words in the reading: its schema's, and the extras. */
final class GameColumns {
  private static final Role WINNERS_SCORES =
      Role.pair("scores", GameSchemas::isScore, Vocabulary.WINNER, Vocabulary.LOSER);

  private final Sample sample;
  private final Match match;
  private final Map<String, List<Column>> byWord = new LinkedHashMap<>();

  GameColumns(Sample sample, Match match) throws InputException {
    this.sample = sample;
    this.match = match;
    Reading reading = sample.reading();
    match.schema().roles().forEach(role -> byWord.put(role.options().get(0), match.of(role)));
    if (of("scores").isEmpty()) {
      boolean ties = isWinnerFirst() && sides().get(0).says(Vocabulary.DRAW);
      boolean wanted = reading.is("margin") || ties;
      fill("scores", wanted ? spareScores() : List.of());
    }
    if (reading.is("margin") && of("scores").isEmpty()) {
      fill("weight", spare(column -> Sheet.isHeaded(column, Vocabulary.MARGIN)));
      if (of("weight").isEmpty()) {
        throw sample.ask("--margin needs scores; name them with --scores");
      }
    } else if (reading.is("margin") && !sample.given("weight").isEmpty()) {
      throw new IllegalArgumentException("give only one of --margin and --weight");
    } else if (reading.is("margin") || reading.unweighted()) {
      byWord.put("weight", List.of());
    }
    boolean scored = !of("scores").isEmpty() && !isWinnerFirst();
    fill("draws", scored ? List.of() : spare(this::marksDraws));
    askAboutSpares();
    for (String word : List.of("scores", "weight", "draws")) {
      sample.findings().settle(word, of(word).isEmpty() ? Reading.NONE : Sheet.words(of(word)));
    }
  }

  private void fill(String word, List<Column> found) throws InputException {
    byWord.put(word, sample.reading().has(word) ? sample.given(word) : found);
  }

  List<Column> of(String word) {
    return byWord.getOrDefault(word, List.of());
  }

  List<Column> sides() {
    return match.filled().get(0);
  }

  boolean isWinnerFirst() {
    return byWord.containsKey("from");
  }

  List<Column> used() {
    return byWord.values().stream().flatMap(List::stream).toList();
  }

  /** The columns that have no role, and pass the test. */
  List<Column> spare(Predicate<Column> test) {
    List<Column> used = used();
    return sample.columns().stream().filter(c -> !used.contains(c) && test.test(c)).toList();
  }

  /** Scores that stand beside a winner or a verdict, in the order of the sides. */
  List<Column> spareScores() throws InputException {
    for (Role role :
        List.of(isWinnerFirst() ? WINNERS_SCORES : GameSchemas.SCORES, GameSchemas.SCORELINE)) {
      for (Match found : new Schema("scores", role).matches(sample)) {
        List<Column> scores = found.of(role);
        if (scores.stream().noneMatch(match::uses)) {
          return isWinnerFirst() ? scores : GameSchemas.alongside(sides(), scores);
        }
      }
    }
    return List.of();
  }

  /** Asks about an unused column that could be the weights, or mark draws. */
  private void askAboutSpares() throws InputException {
    Reading reading = sample.reading();
    boolean wins = isWinnerFirst() && !reading.has("from");
    List<Column> numbers =
        spare(
            c ->
                c.isNumber()
                    && !GameSchemas.describesRow(c)
                    && !Sheet.isHeaded(c, Vocabulary.MARGIN));
    List<Column> weights =
        (wins && numbers.size() == 1 && spare(c -> c.says(Vocabulary.LOSER)).isEmpty())
            ? numbers
            : numbers.stream()
                .filter(
                    c ->
                        c.says(Vocabulary.COUNT)
                            && !c.says(Vocabulary.WINNER)
                            && c.all(cell -> Verdicts.times(cell) > 0))
                .toList();
    List<Column> flags =
        spare(c -> wins && c.type() == Column.Content.TRUTH && !c.says(Vocabulary.FINAL));
    if (weights.size() == 1
        && of("weight").isEmpty()
        && !reading.has("weight")
        && !reading.unweighted()
        && !reading.is("margin")) {
      throw sample.ask(
          "cannot tell whether " + weights.get(0).label() + " weighs the wins",
          Choice.of("wins of that weight", "weight", weights.get(0).word()),
          Choice.of("a mark of draws", "draws", weights.get(0).word(), "weight", Reading.NONE),
          Choice.of("one game in each row", "weight", Reading.NONE));
    } else if (flags.size() == 1 && of("draws").isEmpty() && !reading.has("draws")) {
      throw sample.ask(
          "cannot tell whether " + flags.get(0).label() + " marks draws",
          Choice.of("a draw where it is set", "draws", flags.get(0).word()),
          Choice.of("a win in every row", "draws", Reading.NONE));
    }
  }

  private boolean marksDraws(Column column) {
    long most = of("wins").isEmpty() ? 1 : Long.MAX_VALUE;
    boolean headed =
        column.says(Vocabulary.DRAW)
            && GameSchemas.hasOnly(
                column, Vocabulary.DRAW, Vocabulary.WINNER, Vocabulary.VERDICT, Vocabulary.FINAL)
            && column.values().stream().map(Verdicts::times).allMatch(n -> n >= 0 && n <= most);
    return headed
        || (isWinnerFirst()
            && (column.values().stream().anyMatch(Verdicts::saysDraw)
                || (column.isText()
                    && Sheet.isHeaded(column, Vocabulary.VERDICT)
                    && !column.says(Vocabulary.GOALS))));
  }

  /** The sides as an answer, with one more word. */
  Choice choice(String meaning, String word, String value) {
    return isWinnerFirst()
        ? Choice.of(
            meaning, "from", sides().get(0).word(), "to", sides().get(1).word(), word, value)
        : Choice.of(meaning, "sides", Sheet.words(sides()), word, value);
  }

  String describe() {
    return byWord.entrySet().stream()
        .filter(role -> !role.getValue().isEmpty())
        .map(
            role ->
                role.getKey().replace("from", "winner and loser")
                    + " "
                    + Sheet.labels(role.getValue()))
        .collect(Collectors.joining(", "));
  }
}
