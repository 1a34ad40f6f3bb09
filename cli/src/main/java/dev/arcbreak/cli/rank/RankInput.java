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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read results. */
public final class RankInput {
  @Option(names = "--margin", description = "A win weighs the difference of the scores, not 1.")
  private boolean margin;

  @Option(
      names = "--unranked-last",
      description = "Each ballot ranks the candidates that it leaves out last.")
  private boolean unrankedLast;

  @Option(
      names = {"--winner", "--from"},
      paramLabel = "COLUMN",
      description = "The winner's column, by heading or by number from 1.")
  private @Nullable String winner;

  @Option(
      names = {"--loser", "--to"},
      paramLabel = "COLUMN",
      description = "The loser's column.")
  private @Nullable String loser;

  @Option(names = "--sides", paramLabel = "A,B", description = "The columns of the two sides.")
  private List<String> sides = new ArrayList<>();

  @Option(
      names = "--scores",
      paramLabel = "A[,B]",
      description = "The columns of their scores, or the one that holds both, such as 2-1.")
  private List<String> scores = new ArrayList<>();

  @Option(
      names = "--verdict",
      paramLabel = "COLUMN",
      description = "The column that says who won: a name, left/right/tie, H/D/A, 1/X/2.")
  private @Nullable String verdict;

  @Option(
      names = "--wins",
      paramLabel = "A,B",
      description = "The columns that flag or count each side's wins.")
  private List<String> wins = new ArrayList<>();

  @Option(
      names = "--draws",
      paramLabel = "COLUMN",
      description = "The column that flags or counts draws.")
  private List<String> draws = new ArrayList<>();

  @Option(
      names = "--lists",
      paramLabel = "CHAR",
      description = "What separates several names in one cell.")
  private @Nullable String lists;

  @Option(
      names = "--item",
      paramLabel = "COLUMN",
      description = "In a table of places or scores, the column that names each row's item.")
  private @Nullable String item;

  @Option(
      names = "--contest",
      paramLabel = "A[,B...]",
      description = "The columns that name each row's voter, race or task.")
  private List<String> contest = new ArrayList<>();

  @Option(
      names = "--values",
      paramLabel = "COLUMNS",
      description = "The columns of choices, places or scores, as in math,code or 3-5.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--ballots",
      paramLabel = "COLUMNS",
      description = "The columns that each hold one ballot, best at the top.")
  private List<String> ballots = new ArrayList<>();

  @Option(
      names = "--low",
      paramLabel = "NAMES",
      description = "The columns or metrics in which the lowest value wins, unlike in the others.")
  private List<String> low = new ArrayList<>();

  @Option(
      names = "--beside",
      paramLabel = "KIND",
      description =
          "What stands beside each line's ballot: count-before, count-after, voter or none.")
  private @Nullable String beside;

  @Option(
      names = "--best",
      paramLabel = "high|low",
      description = "Which of those values wins (default: as detected).")
  private @Nullable String best;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The weight of each win, or the count of each ballot.")
  private @Nullable String weight;

  @Option(
      names = "--fold",
      description = "Names that differ only in letter case or spacing are one.")
  private boolean fold;

  @Option(names = "--unweighted", description = "Count wins or entries; ignore their weights.")
  private boolean unweighted;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "Override the detected format: matches, score-lines, ballots, cvotes, rankings, preflib, wmd, matrix, or any other that solve reads.")
  private @Nullable String format;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: as detected).")
  private @Nullable Boolean header;

  @Option(
      names = "--min-games",
      paramLabel = "N",
      description = "Leave out items with fewer games, or on fewer ballots.")
  private @Nullable Long minGames;

  @Mixin private TextOptions text = new TextOptions();

  /** Reads, and says on standard error what was detected. */
  Results read(Source source) throws IOException {
    RankOptions options = options();
    Results results = ProgressBar.whileReading(source, () -> Results.read(source, options));
    if (!results.notes().isEmpty()) {
      String notes = String.join("; ", results.notes());
      Terminal.say("read " + source.name() + " as " + results.format() + ": " + notes);
    }
    text.warnings().report(source.name(), results.warnings());
    return results;
  }

  private static @Nullable String joined(List<String> columns) {
    return columns.isEmpty() ? null : String.join(",", columns);
  }

  private RankOptions options() {
    Map<String, @Nullable Object> flags = new HashMap<>();
    flags.put("format", format);
    flags.put("from", winner);
    flags.put("to", loser);
    flags.put("sides", joined(sides));
    flags.put("scores", joined(scores));
    flags.put("verdict", verdict);
    flags.put("wins", joined(wins));
    flags.put("draws", joined(draws));
    flags.put("ballots", joined(ballots));
    flags.put("low", joined(low));
    flags.put("beside", beside);
    flags.put("lists", lists);
    flags.put("item", item);
    flags.put("contest", joined(contest));
    flags.put("values", joined(values));
    flags.put("best", best);
    flags.put("weight", weight);
    flags.put("header", header);
    flags.put("fold", fold ? true : null);
    flags.put("margin", margin);
    flags.put("unweighted", unweighted);
    flags.put("unrankedLast", unrankedLast);
    flags.put("minGames", minGames);
    Map<String, String> given = new HashMap<>(text.given());
    flags.forEach(
        (name, value) ->
            given.compute(name, (key, absent) -> value == null ? null : value.toString()));
    return CliException.checked(() -> RankOptions.of(given));
  }
}
