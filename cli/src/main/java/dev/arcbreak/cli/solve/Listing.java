package dev.arcbreak.cli.solve;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.result.json.NameRun;
import dev.arcbreak.text.Figures;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Prints arcs or vertices, one a line, with all else in comments. A terminal gets a long list cut
 * short.
 */
final class Listing {
  private static final int CYCLE_SHOWN = 10_000;
  private static final int LONGEST_ON_TERMINAL = 1000;
  private static final int SHOWN_OF_LONGER = 40;

  private final Digraph graph;
  private final List<String> names;
  private final @Nullable BooleanSupplier stopTracing;
  private final PrintWriter out = Terminal.out();
  private int untraced;

  /** Explains nothing if {@code stopTracing} is null. */
  Listing(Digraph graph, List<String> names, @Nullable BooleanSupplier stopTracing) {
    this.graph = graph;
    this.names = names;
    this.stopTracing = stopTracing;
  }

  void print(VertexSolution solution) {
    list(
        solution.removed(),
        vertex -> out.append(name(vertex)).append('\n'),
        solution::cycleClosedBy);
    finish();
  }

  /** The solution's own cut comes first, and is the one that is explained. */
  void print(Solution solution, IntFunction<Map<String, String>> attributes) {
    int[] cut = solution.cut();
    List<int[]> optima = solution.optima();
    int number = 1;
    if (!optima.isEmpty()) {
      out.append("# optimal cut 1\n");
    }
    list(cut, arcPrinter(cut, attributes), solution::cycleClosedBy);
    for (int[] other : optima) {
      if (number < optima.size() && !Arrays.equals(other, cut)) {
        out.append("\n# optimal cut " + ++number + "\n");
        list(other, arcPrinter(other, attributes), null);
      }
    }
    finish();
  }

  private void list(int[] items, IntConsumer line, @Nullable IntFunction<int[]> cycleOf) {
    boolean tooLong = items.length > LONGEST_ON_TERMINAL && Invocation.current().isOutputWatched();
    int shown = tooLong ? SHOWN_OF_LONGER : items.length;
    for (int i = 0; i < shown; i++) {
      line.accept(items[i]);
      if (stopTracing != null && cycleOf != null) {
        if (untraced == 0 && !stopTracing.getAsBoolean()) {
          printCycle(cycleOf.apply(items[i]));
        } else if (untraced++ == 0) {
          out.append("  # there was no time to trace this cycle and those below\n");
        }
      }
    }
    if (tooLong) {
      out.append("# ... and " + Figures.number(items.length - shown) + " more; ");
      out.append("to get all, add '> answer.txt' or '| less' to the command\n");
    }
  }

  private void finish() {
    out.flush();
    Summary.sayUntraced(untraced);
  }

  private String name(int vertex) {
    return Terminal.name(names.get(vertex));
  }

  /** It must be given these arcs in turn. */
  private IntConsumer arcPrinter(int[] arcs, IntFunction<Map<String, String>> attributes) {
    NameRun tails = new NameRun(names, arcs.length, i -> graph.from(arcs[i]));
    NameRun heads = new NameRun(names, arcs.length, i -> graph.to(arcs[i]));
    return arc -> {
      String weight = graph.isWeighted() ? " " + graph.weight(arc).toPlainString() : "";
      out.write(Terminal.name(tails.next()) + ' ' + Terminal.name(heads.next()) + weight);
      String before = "  # ";
      for (Map.Entry<String, String> shown : attributes.apply(arc).entrySet()) {
        out.write(
            Terminal.safe(before + shown.getKey() + "=" + shown.getValue().replace('\n', ',')));
        before = "; ";
      }
      out.write('\n');
    };
  }

  private void printCycle(int[] cycle) {
    out.append(
            cycle.length == 0
                ? "  # closes no cycle by itself"
                : "  # closes " + Summary.cycle(graph, names, cycle, CYCLE_SHOWN))
        .append('\n');
  }
}
