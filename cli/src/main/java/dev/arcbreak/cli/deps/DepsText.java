package dev.arcbreak.cli.deps;

import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.Reference;
import java.io.PrintWriter;
import java.util.List;

/** What {@code deps} prints on standard output without {@code --json}. */
record DepsText(Dependencies found) {
  private static final int CYCLE_SHOWN = 1000;

  /** Of a new cycle's later dependencies, which are most likely old and meant. */
  private static final int REFERENCES_SHOWN = 5;

  void printCut(Solution solution) {
    PrintWriter out = Terminal.out();
    for (int arc : solution.cut()) {
      out.append("cut ").append(dependency(arc)).append('\n');
      int[] cycle = solution.cycleClosedBy(arc);
      if (cycle.length > 0) {
        out.append("  closes ").append(cycle(cycle)).append('\n');
      }
      printReferences(out, arc, Integer.MAX_VALUE);
      out.append('\n');
    }
    List<List<String>> layers = found.layers(solution);
    int width = String.valueOf(layers.size()).length();
    out.append("layers; each uses only those below it\n");
    for (int layer = layers.size(); layer > 0; layer--) {
      String label = String.valueOf(layer);
      for (String name : layers.get(layer - 1)) {
        out.append(" ".repeat(2 + width - label.length()))
            .append(label + "  " + Terminal.safe(name) + "\n");
      }
    }
    out.flush();
  }

  void printNewCycles(List<int[]> cycles) {
    PrintWriter out = Terminal.out();
    for (int[] cycle : cycles) {
      out.append("new cycle ").append(cycle(cycle)).append('\n');
      for (int arc : cycle) {
        out.append("  ").append(dependency(arc)).append('\n');
        printReferences(out, arc, arc == cycle[0] ? Integer.MAX_VALUE : REFERENCES_SHOWN);
      }
    }
    out.flush();
  }

  String cycle(int[] arcs) {
    return Summary.cycle(found.graph(), found.names(), arcs, CYCLE_SHOWN);
  }

  private String dependency(int arc) {
    return cycle(new int[] {arc})
        + " ("
        + Terminal.count(found.references(arc).size(), "reference")
        + ")";
  }

  private void printReferences(PrintWriter out, int arc, int most) {
    List<Reference> references = found.references(arc);
    references.stream()
        .limit(most)
        .forEach(reference -> out.append("    " + Terminal.safe(reference.toString()) + "\n"));
    if (references.size() > most) {
      out.append("    and " + Terminal.number(references.size() - most) + " more\n");
    }
  }
}
