package dev.arcbreak.cli.rank;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.common.TextOptions;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.RankOptions;
import dev.arcbreak.rank.Results;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read results, as flags and as a result's JSON holds them. */
public final class RankInput {
  private static final Set<String> OWN_FORMATS =
      Set.of("matches", "score-lines", "ballots", "preflib", "wmd");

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
  private @Nullable String sides;

  @Option(
      names = "--scores",
      paramLabel = "A[,B]",
      description = "The columns of their scores, or the one that holds both, such as 2-1.")
  private @Nullable String scores;

  @Option(
      names = "--verdict",
      paramLabel = "COLUMN",
      description = "The column that says who won: a name, left/right/tie, H/D/A, 1/X/2.")
  private @Nullable String verdict;

  @Option(names = "--weight", paramLabel = "COLUMN", description = "The weight of each win.")
  private @Nullable String weight;

  @Option(names = "--unweighted", description = "Count wins or entries; ignore their weights.")
  private boolean unweighted;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "Override the detected format: matches, score-lines, ballots, preflib, wmd, matrix, or any other that solve reads.")
  private @Nullable String format;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: as detected).")
  private @Nullable Boolean header;

  @Mixin private TextOptions text = new TextOptions();

  /** Tells whether a result's options name a format that only rank reads. */
  public static boolean wrote(Map<String, String> options) {
    return OWN_FORMATS.contains(options.getOrDefault("format", ""));
  }

  /** Reads the graph that rank solved under a result's options. */
  public static NamedGraph graph(Source source, Map<String, String> options) throws IOException {
    Results results = Results.read(source, parse(options));
    return NamedGraph.of(results.graph(), results.names());
  }

  boolean unweighted() {
    return unweighted;
  }

  /** Reads, and says on standard error what was detected. */
  Results read(Source source) throws IOException {
    Map<String, String> given = new HashMap<>();
    details().forEach((name, value) -> given.put(name, value.toString()));
    given.put("unweighted", Boolean.toString(unweighted));
    if (format != null) {
      given.put("format", format);
    }
    Results results = Results.read(source, parse(given));
    if (!results.notes().isEmpty()) {
      String notes = String.join("; ", results.notes());
      Terminal.say("read " + source.name() + " as " + results.format() + ": " + notes);
    }
    return results;
  }

  Map<String, Object> details() {
    Map<String, Object> given = new LinkedHashMap<>(text.given());
    given.compute("from", (name, absent) -> winner);
    given.compute("to", (name, absent) -> loser);
    given.compute("sides", (name, absent) -> sides);
    given.compute("scores", (name, absent) -> scores);
    given.compute("verdict", (name, absent) -> verdict);
    given.compute("weight", (name, absent) -> weight);
    given.compute("header", (name, absent) -> header);
    given.compute("margin", (name, absent) -> margin ? true : null);
    given.compute("unrankedLast", (name, absent) -> unrankedLast ? true : null);
    return given;
  }

  private static RankOptions parse(Map<String, String> given) {
    Map<String, String> shared = new HashMap<>(given);
    String format = shared.remove("format");
    RankOptions options = RankOptions.defaults().format(format).reading(InputOptions.parse(shared));
    for (Map.Entry<String, String> option : given.entrySet()) {
      String value = option.getValue();
      String[] two = value.split(",", -1);
      if ((option.getKey().equals("sides") && two.length != 2)
          || (option.getKey().equals("scores") && two.length > 2)) {
        throw CliException.usage(
            "--"
                + option.getKey()
                + " takes two columns, as in home,away or 2,3; give the number of one whose"
                + " heading has a comma");
      }
      options =
          switch (option.getKey()) {
            case "sides" -> options.sides(two[0], two[1]);
            case "scores" ->
                two.length == 1 ? options.score(value) : options.scores(two[0], two[1]);
            case "verdict" -> options.verdict(value);
            case "margin" -> options.margin(Boolean.parseBoolean(value));
            case "unrankedLast" -> options.unrankedLast(Boolean.parseBoolean(value));
            default -> options;
          };
    }
    return options;
  }
}
