package dev.arcbreak.cli.solve;

import dev.arcbreak.VertexSolution;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes the graph without the removed vertices. */
final class RemainderOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the graph without the removed vertices. The extension picks the format; - is standard output.")
  private @Nullable Path file;

  boolean isWanted() {
    return file != null;
  }

  boolean isStandardOutput() {
    return file != null && file.toString().equals("-");
  }

  void check(boolean standardOutputIsTaken) throws IOException {
    if (isStandardOutput() && standardOutputIsTaken) {
      throw CliException.usage("-o - leaves no room for --json or --explain; name a file");
    } else if (file != null && !isStandardOutput()) {
      Outputs.claim("-o", file);
    }
  }

  void write(NamedGraph named, VertexSolution solution) throws IOException {
    if (file == null) {
      return;
    }
    Format format = named.format() == Format.BVGRAPH ? Format.EDGES : named.format();
    List<String> losses =
        isStandardOutput()
            ? GraphFiles.writeWithout(named, solution.removed(), format, System.out)
            : GraphFiles.writeWithout(named, solution.removed(), file);
    losses.forEach(Terminal::say);
  }
}
