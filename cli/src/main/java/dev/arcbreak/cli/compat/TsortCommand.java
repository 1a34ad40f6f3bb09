package dev.arcbreak.cli.compat;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.OwnExitCodes;
import dev.arcbreak.cli.common.SearchOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.text.Figures;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** POSIX's {@code tsort}, which on a cycle drops as few pairs as it can. */
@Command(
    name = "tsort",
    description =
        "Orders names so that each pair 'a b' has a before b, as POSIX's tsort does. On a cycle it drops the fewest pairs, names them and exits 1.",
    footer = {"", "Example:", "  echo 'libc app  libm app  libc libm' | arcbreak tsort"})
public final class TsortCommand implements Callable<Integer>, OwnExitCodes {
  private static final int FAILURE = 1;

  /** Higher codes are those of the shell and of signals. With -w, 125 is an error. */
  private static final int MOST_CYCLES = 124;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Names separated by blanks, taken in pairs (default: standard input).")
  private String file = "-";

  @Option(
      names = "-w",
      description = "Exit with the number of cycles found, one for each dropped pair, up to 124.")
  private boolean countCycles;

  @Mixin private SearchOptions budget = new SearchOptions();

  @Override
  public int onBadUsage() {
    return onBadInput();
  }

  @Override
  public int onBadInput() {
    return countCycles ? MOST_CYCLES + 1 : FAILURE;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver().minimal(true);
    Pairs pairs = Pairs.read(InputFiles.open(file));
    Digraph graph = pairs.graph();
    Solution solution = budget.solve(solver, graph, pairs.names());
    // The next program gets the very bytes that came in; only a terminal needs them made safe.
    Terminal.print(
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, pairs.encoding()));
          for (int vertex : solution.order()) {
            out.append(pairs.names().get(vertex)).append('\n');
          }
          out.flush();
        });
    int[] cut = solution.cut();
    for (int arc : cut) {
      Terminal.say(
          "tsort: input contains a loop; dropped the pair "
              + pairs.readable(graph.from(arc))
              + " "
              + pairs.readable(graph.to(arc)));
    }
    if (!solution.isOptimal()) {
      Terminal.say(
          "tsort: dropped "
              + Figures.count(cut.length, "pair")
              + "; no order drops fewer than "
              + Figures.number(solution.lowerBound()));
    }
    return Math.min(cut.length, countCycles ? MOST_CYCLES : FAILURE);
  }
}
