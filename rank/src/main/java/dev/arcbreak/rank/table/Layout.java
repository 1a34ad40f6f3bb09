package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A kind of table of results.
 *
 * @param judge gives the readings that a match of the schema stands for: none if the values speak
 *     against it, and several if it spans the questions of a form
 */
public record Layout(Function<Fit, List<Fit>> judge, Schema schema) {
  public static final List<String> OF_GAMES = List.of("sides", "scores", "verdict", "wins");
  public static final List<String> OF_CONTESTS = List.of("item", "contest", "ballots", "values");

  /** How many games or ballots each row stands for. */
  public static final Role COUNT = Role.optional("weight", Layout::holdsCounts, Vocabulary.COUNT);

  public Layout(Function<Fit, List<Fit>> judge, String name, Role... roles) {
    this(judge, new Schema(name, roles));
  }

  private static boolean holdsCounts(Column column) {
    boolean serial = column.heading().matches("(?i)n(um)?") && column.countsRows();
    return column.isHeaded(Vocabulary.COUNT) && column.holdsNumbers() && !serial;
  }

  /** The readings of a table by some layouts, in their order. */
  public static List<Fit> fits(List<Layout> layouts, Sample sample) throws InputException {
    List<Fit> fits = new ArrayList<>();
    for (Layout layout : layouts) {
      for (Fit fit : layout.schema.fits(sample)) {
        fits.addAll(
            obeys(fit.roles().keySet(), sample.reading()) ? layout.judge.apply(fit) : List.of());
      }
    }
    return fits;
  }

  /** Tells whether each column that a flag gives has its role. */
  private static boolean obeys(Set<String> roles, Reading reading) {
    List<String> given = new ArrayList<>(List.of("from"));
    given.addAll(roles.contains("sides") || roles.contains("from") ? OF_GAMES : OF_CONTESTS);
    // Scores may stand beside a winner or a verdict, and a voter beside a row of choices.
    given.remove(roles.contains("from") || reading.has("verdict") ? "scores" : "");
    given.remove(roles.contains("item") ? "" : "contest");
    given.removeIf(word -> !reading.has(word) || Reading.NONE.equals(reading.get(word)));
    return roles.containsAll(given);
  }
}
