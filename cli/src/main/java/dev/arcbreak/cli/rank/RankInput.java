package dev.arcbreak.cli.rank;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.common.TextOptions;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.RankOptions;
import dev.arcbreak.rank.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that say how to read results. Each is a word of {@link RankOptions}. */
public final class RankInput {
  private final List<OptionSpec> flags = new ArrayList<>();

  @Mixin private TextOptions text = new TextOptions();

  @Spec
  void declareIn(CommandSpec spec) {
    flag("--margin", "A win weighs the difference of the scores, not 1.");
    flag("--unranked-last", "Each ballot ranks the candidates that it leaves out last.");
    one("--winner --from", "COLUMN", "The winner's column, by heading or by number from 1.");
    one("--loser --to", "COLUMN", "The loser's column.");
    list("--sides", "A,B", "The columns of the two sides.");
    list(
        "--scores",
        "A[,B]",
        "The columns of their scores, or the one that holds both, such as 2-1.");
    one(
        "--verdict",
        "COLUMN",
        "The column that says who won: a name, left/right/tie, H/D/A, 1/X/2.");
    list("--wins", "A,B", "The columns that flag or count each side's wins.");
    list("--draws", "COLUMN", "The column that flags or counts draws.");
    one("--lists", "CHAR", "What separates several names in one cell.");
    one(
        "--missing",
        "WORDS",
        "What stands for no choice on a ballot, or for no vertex of a graph.");
    one(
        "--item",
        "COLUMN",
        "In a table of places or scores, the column that names each row's item.");
    list("--contest", "A[,B...]", "The columns that name each row's voter, race or task.");
    list(
        "--values", "COLUMNS", "The columns of choices, places or scores, as in math,code or 3-5.");
    list("--ballots", "COLUMNS", "The columns that each hold one ballot, best at the top.");
    list(
        "--low",
        "NAMES",
        "The columns or metrics in which the lowest value wins, unlike in the others.");
    one(
        "--beside",
        "KIND",
        "What stands beside each line's ballot: count-before, count-after, voter or none.");
    one("--best", "high|low", "Which of those values wins (default: as detected).");
    one("--weight", "COLUMN", "The weight of each win, or the count of each ballot.");
    flag("--fold", "Names that differ only in letter case or spacing are one.");
    flag("--unweighted", "Count wins or entries; ignore their weights.");
    one(
        "--format",
        "NAME",
        "Override the detected format: matches, score-lines, ballots, cvotes, rankings, preflib, wmd, matrix, or any other that solve reads.");
    add(
        Boolean.class,
        OptionSpec.builder("--header").negatable(true),
        "Whether a table's first row names its columns (default: as detected).");
    add(
        Long.class,
        OptionSpec.builder("--min-games").paramLabel("N"),
        "Leave out items with fewer games, or on fewer ballots.");
    flags.forEach(spec::addOption);
  }

  private void flag(String name, String description) {
    add(Boolean.class, OptionSpec.builder(name), description);
  }

  private void one(String names, String label, String description) {
    add(String.class, OptionSpec.builder(names.split(" ", -1)).paramLabel(label), description);
  }

  private void list(String name, String label, String description) {
    add(List.class, OptionSpec.builder(name).paramLabel(label), description);
  }

  private void add(Class<?> type, OptionSpec.Builder option, String description) {
    flags.add(option.type(type).description(description).build());
  }

  /** Those of the flags that were given, by the keys of a result's {@code options}. */
  public static Map<String, String> words(List<OptionSpec> flags) {
    Map<String, String> given = new LinkedHashMap<>();
    for (OptionSpec option : flags) {
      Object value = option.getValue();
      if (value != null) {
        String name = option.names()[option.names().length - 1].substring("--".length());
        given.put(
            Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(c -> c.group(1).toUpperCase(Locale.ROOT)),
            option.isMultiValue() ? String.join(",", option.stringValues()) : value.toString());
      }
    }
    return given;
  }

  /** Reads, and says on standard error what was detected. */
  Results read(Source source) throws IOException {
    Map<String, String> given = words(flags);
    given.putAll(text.given());
    RankOptions options = CliException.checked(() -> RankOptions.of(given));
    Results results = ProgressBar.whileReading(source, () -> Results.read(source, options));
    if (!results.notes().isEmpty()) {
      String notes = String.join("; ", results.notes());
      Terminal.say("read " + source.name() + " as " + results.format() + ": " + notes);
    }

    return results;
  }
}
