package dev.arcbreak.cli.solve;

import dev.arcbreak.Solution;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes the graph back. Without it, nothing is written. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the graph without what was cut or removed. The extension picks the format; - is standard output.")
  private @Nullable Path file;

  boolean isWanted() {
    return file != null;
  }

  boolean isStandardOutput() {
    return file != null && Outputs.isStandardOutput(file);
  }

  void check(boolean standardOutputIsTaken) throws IOException {
    if (isStandardOutput() && standardOutputIsTaken) {
      throw CliException.usage("-o - leaves no room for --json, --explain or --all; name a file");
    } else if (file != null && !isStandardOutput()) {
      Outputs.claim("-o", file);
    }
  }

  /** Opens the graph's file, which writing reads a second time and may replace. */
  Source open(String graph) throws IOException {
    Source source = InputFiles.open(graph, "-o");
    return isWanted() ? source.replayable() : source;
  }

  void write(NamedGraph named, Solution solution, Treatment treatment) throws IOException {
    if (isStandardOutput()) {
      Terminal.print(
          out -> say(GraphFiles.write(named, solution.cut(), treatment, textFormat(named), out)));
    } else if (file != null) {
      say(GraphFiles.write(named, solution.cut(), treatment, file));
    }
  }

  void write(NamedGraph named, VertexSolution solution) throws IOException {
    if (isStandardOutput()) {
      Terminal.print(
          out -> say(GraphFiles.writeWithout(named, solution.removed(), textFormat(named), out)));
    } else if (file != null) {
      say(GraphFiles.writeWithout(named, solution.removed(), file));
    }
  }

  private static Format textFormat(NamedGraph named) {
    return named.format() == Format.BVGRAPH ? Format.EDGES : named.format();
  }

  private static void say(List<String> losses) {
    losses.forEach(Terminal::say);
  }
}
