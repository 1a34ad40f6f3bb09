package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.TextOptions;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.stream.source.EdgeFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a stream, and the options that say how to read them. */
final class StreamInput {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Edge lists, plain or gzipped, read as one; or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--unweighted",
      description = "Count arcs; the file's weights are neither used nor checked.")
  private boolean unweighted;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The column, by name or number, of each arc's tail.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The same for each arc's head.")
  private @Nullable String to;

  @Option(names = "--weight", paramLabel = "NAME", description = "The same for its weight.")
  private @Nullable String weight;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns (default: as detected).")
  private @Nullable Boolean header;

  @Mixin private TextOptions text = new TextOptions();

  EdgeFiles source() {
    boolean isPipe = files.contains("-");
    if (isPipe && files.size() > 1) {
      throw CliException.usage("standard input cannot be joined with files; give one or the other");
    }
    EdgeFiles edges =
        isPipe
            ? EdgeFiles.of("standard input", System.in)
            : EdgeFiles.of(files.stream().map(Path::of).toList());
    edges = edges.columns(from, to, weight);
    edges = StreamRun.with(edges, header, EdgeFiles::header);
    ReadOptions given = text.readOptions();
    edges = StreamRun.with(edges, given.encoding(), EdgeFiles::encoding);
    edges = given.delimiter() == 0 ? edges : edges.delimiter(given.delimiter());
    edges = given.decimalMark() == 0 ? edges : edges.decimalMark(given.decimalMark());
    if (given.sheet() != null) {
      throw CliException.usage("a stream reads no workbook; save the sheet as CSV");
    }
    return unweighted ? edges.unweighted() : edges;
  }

  /** Shows the warnings on how the files are read, or fails with one under {@code --strict}. */
  void reportWarnings(EdgeFiles edges) {
    text.warnings().report(String.join(", ", files), edges.warnings());
  }
}
