package dev.arcbreak.cli.solve;

import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write the graph back. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the graph without the cut arcs. The extension picks the format; - is standard output.")
  private @Nullable Path file;

  @Option(names = "--reverse", description = "With -o, turn the cut arcs round instead.")
  private boolean reverse;

  @Option(names = "--mark", description = "With -o, keep every arc and flag the cut ones.")
  private boolean mark;

  boolean isWanted() {
    return file != null;
  }

  boolean isStandardOutput() {
    return file != null && file.toString().equals("-");
  }

  void check(boolean standardOutputIsTaken) throws IOException {
    if (reverse && mark) {
      throw CliException.usage("give either --reverse or --mark, not both");
    } else if (file == null) {
      if (reverse || mark) {
        throw CliException.usage((reverse ? "--reverse" : "--mark") + " needs -o FILE");
      }
    } else if (!isStandardOutput()) {
      Outputs.claim("-o", file);
    } else if (standardOutputIsTaken) {
      throw CliException.usage("-o - leaves no room for --json, --explain or --all; name a file");
    }
  }

  void write(NamedGraph named, Solution solution) throws IOException {
    if (file == null) {
      return;
    }
    Treatment treatment = reverse ? Treatment.REVERSE : mark ? Treatment.MARK : Treatment.REMOVE;
    int[] cut = solution.cut();
    Format format = named.format() == Format.BVGRAPH ? Format.EDGES : named.format();
    List<String> losses =
        isStandardOutput()
            ? GraphFiles.write(named, cut, treatment, format, System.out)
            : GraphFiles.write(named, cut, treatment, file);
    losses.forEach(Terminal::say);
  }
}
