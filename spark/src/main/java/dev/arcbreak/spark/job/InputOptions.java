package dev.arcbreak.spark.job;

import dev.arcbreak.io.text.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the arcs. They mean what they do for {@code arcbreak solve}. */
final class InputOptions {
  @Option(names = "--format", paramLabel = "NAME", description = "parquet or csv; else detected.")
  @Nullable FileFormat format;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The column of each arc's tail, by name or number.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The same for each arc's head.")
  private @Nullable String to;

  @Option(names = "--weight", paramLabel = "NAME", description = "The same for the weights.")
  private @Nullable String weight;

  @Option(names = "--unweighted", description = "Count arcs; weights are neither used nor checked.")
  private boolean unweighted;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a CSV file's first row names its columns; else detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space or one character; else detected.")
  private @Nullable String delimiter;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Of CSV files; else UTF-8.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, in a CSV file's weights; else detected.")
  private @Nullable String decimal;

  @Option(names = "--skip", paramLabel = "N", description = "The rows of titles in a CSV file.")
  private @Nullable String skip;

  @Option(names = "--verbatim", description = "Take each name as it is written.")
  private boolean verbatim;

  @Option(names = "--lists", paramLabel = "none", description = "Take each cell as one name.")
  private @Nullable String lists;

  Reading reading() {
    Reading given =
        Reading.OPEN
            .with("from", from)
            .with("to", to)
            .with("weight", weight)
            .with("header", header)
            .with("delimiter", delimiter)
            .with("encoding", encoding)
            .with("decimal", decimal)
            .with("skip", skip)
            .with("lists", lists)
            .with("unweighted", unweighted ? true : null)
            .with("verbatim", verbatim ? true : null);
    return Reading.of(given.words());
  }
}
