package dev.arcbreak.cli.common;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import java.util.List;

/** An answer in words. */
public final class Summary {
  private Summary() {}

  /** Such as {@code cut 401 of 20,777 arcs; no answer cuts fewer than 345}. */
  public static String of(Digraph graph, Solution solution) {
    String line =
        "cut "
            + Terminal.number(solution.cut().length)
            + " of "
            + Terminal.count(graph.arcCount(), "arc");
    if (graph.isWeighted()) {
      line +=
          ", weighing "
              + Terminal.number(solution.weight())
              + " of "
              + Terminal.number(graph.totalWeight());
    }
    if (solution.isOptimal()) {
      line += "; this is optimal";
    } else {
      line +=
          (graph.isWeighted() ? "; no answer weighs less than " : "; no answer cuts fewer than ")
              + Terminal.number(solution.lowerBound());
    }
    return Invocation.current().wasSignalled() ? "stopped early: " + line : line;
  }

  /** Says how many tangles there are and how large the largest is, unless there is none. */
  public static void sayTangles(Digraph graph, String vertices) {
    Tangles tangles = Tangles.of(graph);
    if (tangles.count() > 0) {
      Terminal.say(
          Terminal.count(tangles.count(), "tangle")
              + (tangles.count() == 1 ? " of " : ", the largest of ")
              + Terminal.number(tangles.size(0))
              + " "
              + vertices);
    }
  }

  /** Such as {@code a -> b -> a}, leaving out what follows the first {@code most} arcs. */
  public static String cycle(Digraph graph, List<String> names, int[] arcs, int most) {
    StringBuilder text = new StringBuilder(Terminal.name(names.get(graph.from(arcs[0]))));
    for (int i = 0; i < Math.min(arcs.length, most); i++) {
      text.append(" -> ").append(Terminal.name(names.get(graph.to(arcs[i]))));
    }
    if (arcs.length > most) {
      text.append(" -> ... (").append(Terminal.count(arcs.length, "arc")).append(" in all)");
    }
    return text.toString();
  }
}
