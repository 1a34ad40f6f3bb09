package dev.arcbreak.cli.common;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a graph file. */
public final class InputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      completionCandidates = FormatNames.class,
      description = "Override the detected format: ${COMPLETION-CANDIDATES}.")
  private @Nullable String format;

  @Option(
      names = "--unweighted",
      description = "Count arcs; the file's weights are neither used nor checked.")
  private boolean unweighted;

  @Option(names = "--absolute", description = "Read a negative weight by its size.")
  private boolean absolute;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description =
          "The column (by name or number) or JSON field (a dotted path if nested) that holds each arc's tail.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The same for each arc's head.")
  private @Nullable String to;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description = "The column or attribute that holds the weights, or none.")
  private @Nullable String weight;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: as detected).")
  private @Nullable Boolean header;

  @Option(
      names = "--lists",
      paramLabel = "CHAR",
      description = "What divides several names in one cell; none if a cell is one name.")
  private @Nullable String lists;

  @Option(
      names = "--missing",
      paramLabel = "WORDS",
      description = "What stands for no vertex, such as NA; commas divide several.")
  private @Nullable String missing;

  @Option(
      names = "--graph",
      paramLabel = "N|all",
      description = "Which of several graphs in a file to read.")
  private @Nullable String graph;

  @Mixin private TextOptions text = new TextOptions();

  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values()).map(Format::id).iterator();
    }
  }

  public boolean unweighted() {
    return unweighted;
  }

  /** Reads a file, or standard input for {@code -}, and says on standard error what it detected. */
  public NamedGraph read(String file) throws IOException {
    return read(InputFiles.open(file));
  }

  public NamedGraph read(Source source) throws IOException {
    return read(source, options -> options);
  }

  /** The same, with further requests such as attributes. */
  public NamedGraph read(Source source, UnaryOperator<ReadOptions> requests) throws IOException {
    ReadOptions options = requests.apply(readOptions());
    NamedGraph graph = ProgressBar.whileReading(source, () -> GraphFiles.read(source, options));
    if (!graph.notes().isEmpty()) {
      Terminal.say(
          "read "
              + source.name()
              + " as "
              + graph.format().id()
              + ": "
              + String.join("; ", graph.notes()));
    }

    return graph;
  }

  public ReadOptions readOptions() {
    Map<String, String> all = details();
    putIfGiven(all, "format", format);
    return parse(all).unweighted(unweighted);
  }

  /** Prints further warnings on the input, or refuses it under {@code --strict}. */
  public void report(String file, List<String> warnings) throws IOException {
    text.warnings().report(file, warnings);
  }

  private Map<String, String> details() {
    Map<String, String> given = text.given();
    putIfGiven(given, "from", from);
    putIfGiven(given, "to", to);
    putIfGiven(given, "weight", weight);
    putIfGiven(given, "header", header);
    putIfGiven(given, "lists", lists);
    putIfGiven(given, "missing", missing);
    putIfGiven(given, "graph", graph);
    putIfGiven(given, "absolute", absolute ? true : null);
    return given;
  }

  static void putIfGiven(Map<String, String> options, String name, @Nullable Object value) {
    if (value != null) {
      options.put(name, value.toString());
    }
  }

  /** Reads options as flags or a result's {@code options} spell them. */
  public static ReadOptions parse(Map<String, String> given) {
    return CliException.checked(() -> ReadOptions.of(given));
  }
}
