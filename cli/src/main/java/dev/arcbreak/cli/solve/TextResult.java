package dev.arcbreak.cli.solve;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;

/** Prints an answer as an edge list, with all else in comments. */
final class TextResult {
  private static final int CYCLE_SHOWN = 10_000;

  private final Digraph graph;
  private final List<String> names;
  private final Solution solution;
  private final boolean explain;
  private final PrintWriter out = Terminal.out();

  TextResult(Digraph graph, List<String> names, Solution solution, boolean explain) {
    this.graph = graph;
    this.names = names;
    this.solution = solution;
    this.explain = explain;
  }

  /** The solution's own cut comes first, and is the one that is explained. */
  void print() {
    int[] cut = solution.cut();
    List<int[]> optima = solution.optima();
    int number = 1;
    if (!optima.isEmpty()) {
      out.append("# optimal cut 1\n");
    }
    for (int arc : cut) {
      printArc(arc);
      if (explain) {
        printCycle(solution.cycleClosedBy(arc));
      }
    }
    for (int[] other : optima) {
      if (number < optima.size() && !Arrays.equals(other, cut)) {
        out.append("\n# optimal cut " + ++number + "\n");
        Arrays.stream(other).forEach(this::printArc);
      }
    }
    out.flush();
  }

  private void printArc(int arc) {
    out.append(Terminal.name(names.get(graph.from(arc))))
        .append(' ')
        .append(Terminal.name(names.get(graph.to(arc))));
    if (graph.isWeighted()) {
      out.append(' ').append(graph.weight(arc).toPlainString());
    }
    out.append('\n');
  }

  private void printCycle(int[] cycle) {
    out.append(
            cycle.length == 0
                ? "  # closes no cycle by itself"
                : "  # closes " + Summary.cycle(graph, names, cycle, CYCLE_SHOWN))
        .append('\n');
  }

  /** What became of {@code --all}, for the summary. */
  static String describeOptima(Solution solution) {
    int count = solution.optima().size();
    if (count == 0) {
      return "listed no optimal cuts, since the run ended too early";
    }
    return "listed "
        + Terminal.count(count, "optimal cut")
        + (solution.allListed() ? "; there is no other" : "; there may be more");
  }
}
