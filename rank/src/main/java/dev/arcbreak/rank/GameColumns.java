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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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
    } else if (reading.is("margin") || reading.unweighted()) {
      byWord.put("weight", List.of());
    } else if (isWinnerFirst() && !reading.has("from")) {
      askAboutLoneNumber();
    }
    boolean scored = !of("scores").isEmpty() && !isWinnerFirst();
    fill("draws", scored ? List.of() : spare(this::marksDraws));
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

  private void askAboutLoneNumber() throws InputException {
    List<Column> numbers =
        spare(
            column ->
                column.isNumber() && !GameSchemas.describesRow(column) && !marksDraws(column));
    if (numbers.size() == 1 && of("weight").isEmpty() && !sample.reading().has("weight")) {
      Column number = numbers.get(0);
      if (!Sheet.isHeaded(number, Vocabulary.MARGIN)) {
        throw sample.ask(
            "cannot tell whether " + number.label() + " weighs the wins",
            Choice.of("wins of that weight", "weight", number.word()),
            Choice.of("one win in each row", "weight", Reading.NONE));
      }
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

  /** The match as an answer, with one more word. */
  Choice choice(String meaning, String word, String value) {
    Map<String, String> words = new LinkedHashMap<>();
    if (isWinnerFirst()) {
      words.put("from", sides().get(0).word());
      words.put("to", sides().get(1).word());
    } else {
      words.put("sides", Sheet.words(sides()));
    }
    words.put(word, value);
    return new Choice(meaning, words);
  }

  String describe() {
    List<String> phrases = new ArrayList<>();
    byWord.forEach(
        (word, columns) -> {
          if (word.equals("from")) {
            phrases.add("winner " + columns.get(0).label() + ", loser " + columns.get(1).label());
          } else if (!columns.isEmpty()) {
            phrases.add(
                word + " " + String.join(" and ", columns.stream().map(Column::label).toList()));
          }
        });
    return String.join(", ", phrases);
  }
}
