package dev.arcbreak.cli.compat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.cli.common.OwnExitCodes;
import dev.arcbreak.cli.common.SearchOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Graphviz's {@code acyclic}, reversing far fewer arcs. */
@Command(
    name = "acyclic",
    description =
        "Reverses arcs of a DOT graph until it is acyclic, as Graphviz's acyclic does. Exits 0 if it was acyclic, 1 if not, and 255 on an error. The default effort is 0.25.",
    footer = {"", "Example:", "  arcbreak acyclic flow.dot -o acyclic.dot"})
public final class AcyclicCommand implements Callable<Integer>, OwnExitCodes {
  private static final int ERROR = 255;

  /** A filter in front of a layout should be quick, and the rest of the work gains little. */
  private static final double USUAL_EFFORT = 0.25;

  @Parameters(
      paramLabel = "FILE",
      description =
          "The graph (default: standard input). Further files are ignored, and further graphs in it are copied as they are.")
  private List<String> files = new ArrayList<>();

  @Option(names = "-n", description = "Print no graph; only set the exit code.")
  private boolean silent;

  @Option(names = "-v", description = "Say whether the graph has cycles.")
  private boolean verbose;

  @Option(
      names = "-o",
      paramLabel = "OUTFILE",
      description = "Write to this file instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = {"-?", "-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // The parser acts on it.
  private boolean help;

  @Mixin private SearchOptions budget = new SearchOptions();

  @Override
  public int onBadUsage() {
    return ERROR;
  }

  @Override
  public int onBadInput() {
    return ERROR;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver(USUAL_EFFORT);
    if (output != null) {
      Outputs.claim("-o", output);
    }
    // Graphviz takes bytes as they come, and this encoding carries each one through.
    ReadOptions options =
        ReadOptions.of(Map.of("graph", "1", "verbatim", "true"))
            .format(Format.DOT)
            .unweighted(true)
            .encoding(ISO_8859_1);
    Source source = InputFiles.open(files.isEmpty() ? "-" : files.get(0), "-o");
    NamedGraph named = GraphFiles.read(silent ? source : source.replayable(), options);
    Digraph graph = named.graph();

    // Whether there is a cycle needs no search: a minimal cut is empty exactly if there is none.
    Solver minimal = (silent && !verbose ? solver.effort(0) : solver).minimal(true);
    Solution solution = budget.solve(minimal, graph, named.names());
    int[] turned =
        Arrays.stream(solution.cut()).filter(arc -> graph.from(arc) != graph.to(arc)).toArray();
    AtomicFile.Content dot =
        out -> GraphFiles.write(named, turned, Treatment.REVERSE, Format.DOT, out);
    if (!silent && output == null) {
      Terminal.print(dot);
    } else if (!silent && output != null) {
      AtomicFile.write(output, dot);
    }
    if (verbose) {
      String title = new String(named.title().orElse("%1").getBytes(ISO_8859_1), UTF_8);
      Terminal.say(
          "Graph \""
              + title
              + "\" "
              + (turned.length == 0
                  ? "is acyclic"
                  : "has cycles; " + turned.length + " reversed edges"));
    }
    return turned.length == 0 ? 0 : 1;
  }
}
