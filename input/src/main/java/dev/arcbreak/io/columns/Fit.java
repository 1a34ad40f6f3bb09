package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.text.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A reading that a table allows.
 *
 * @param roles the columns by the words of their flags; "from" has both of a pair
 * @param headed whether flags or headings gave all of them
 * @param evident whether the file or a flag says so; any other fit is only offered in a question
 */
public record Fit(
    Sample sample,
    Schema schema,
    Map<String, List<Column>> roles,
    boolean headed,
    boolean evident) {
  private static final int LONGEST_LIST = 3;

  public Reading reading() {
    return sample.reading();
  }

  public InputException ask(String doubt, Choice... choices) {
    return sample.ask(doubt, choices);
  }

  public List<Column> of(String word) {
    return roles.getOrDefault(word, List.of());
  }

  public boolean has(String word) {
    return !of(word).isEmpty();
  }

  /** Tells whether the reading has this word, be it only to say that there is no such column. */
  public boolean isGiven(String word) {
    return sample.reading().has(word);
  }

  public Fit with(String word, List<Column> columns) {
    Map<String, List<Column>> next = new LinkedHashMap<>(roles);
    next.put(word, columns);
    return new Fit(sample, schema, next, headed, evident);
  }

  /** Returns this as the one reading that a judge of fits finds. */
  public List<Fit> evidentIf(boolean said) {
    return List.of(new Fit(sample, schema, roles, headed, said));
  }

  /** The columns that have no role, and pass the test. */
  public List<Column> spare(Predicate<Column> test) {
    Set<Column> used = roles.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    return sample.columns().stream()
        .filter(column -> !used.contains(column) && test.test(column))
        .toList();
  }

  public Choice choice() {
    Map<String, String> words = new LinkedHashMap<>();
    StringJoiner meaning = new StringJoiner(", ", schema.name() + " (", ")");
    roles.forEach(
        (word, columns) -> {
          if (word.equals("from")) {
            words.put("from", columns.get(0).word());
            words.put("to", columns.get(1).word());
            meaning.add("winner " + columns.get(0).label()).add("loser " + columns.get(1).label());
          } else if (!columns.isEmpty()) {
            words.put(word, words(columns));
            meaning.add(word + " " + Figures.some(columns, Column::label));
          }
        });
    return new Choice(meaning.toString(), words);
  }

  /** Stores this reading, and says what it took and left unused, but for what is only shown. */
  public void settle(List<Column> shown) {
    Findings findings = sample.findings();
    roles.keySet().forEach(word -> findings.settle(word, Reading.NONE));
    choice().options().forEach(findings::settle);
    findings.note(sample.table().describe() + (sample.header().isEmpty() ? "; no header" : ""));
    findings.note(choice().meaning());
    List<Column> unused = spare(column -> !column.values().isEmpty() && !shown.contains(column));
    if (!unused.isEmpty()) {
      findings.note("not used: " + Figures.some(unused, Column::label));
    }
  }

  /** The columns as a flag takes them. */
  public static String words(List<Column> columns) {
    int first = columns.get(0).index();
    boolean run =
        IntStream.range(0, columns.size()).allMatch(i -> columns.get(i).index() == first + i);
    return run && columns.size() > LONGEST_LIST
        ? (first + 1) + "-" + (first + columns.size())
        : columns.stream().map(Column::word).collect(Collectors.joining(","));
  }
}
