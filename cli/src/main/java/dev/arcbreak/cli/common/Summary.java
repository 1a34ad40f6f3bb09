package dev.arcbreak.cli.common;

import dev.arcbreak.Answer;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.text.Figures;
import java.math.RoundingMode;
import java.util.List;

/** An answer in words. */
public final class Summary {
  private Summary() {}

  /** Such as {@code cut 401 of 20,777 arcs; no answer cuts fewer than 345}. */
  public static String of(Answer answer) {
    Digraph graph = answer.graph();
    String line = Invocation.current().wasSignalled() ? "stopped early: " : "";
    boolean weighted = graph.isWeighted();
    String fewer = "cuts fewer";
    if (answer instanceof VertexSolution removal) {
      line +=
          "removed "
              + Figures.number(removal.removed().length)
              + " of "
              + vertices(graph.vertexCount());
      weighted = removal.problem().isWeighted();
      fewer = "removes fewer";
    } else if (answer instanceof Solution cut) {
      line +=
          "cut "
              + Figures.number(cut.cut().length)
              + " of "
              + Figures.count(graph.arcCount(), "arc");
    }
    if (weighted) {
      line +=
          ", weighing "
              + Terminal.about(answer.weight())
              + " of "
              + Terminal.about(answer.totalWeight());
    }
    // Rounded down, the bound is still one.
    String bound = Figures.number(Terminal.rounded(answer.lowerBound(), RoundingMode.DOWN));
    return answer.isOptimal()
        ? line + "; this is optimal"
        : line + "; no answer " + (weighted ? "weighs less" : fewer) + " than " + bound;
  }

  /** Such as {@code 1 vertex} or {@code 1,024 vertices}. */
  public static String vertices(int count) {
    return Figures.count(count, "vertex", "vertices");
  }

  /** Says how many cycles were left out, if any were. */
  public static void sayUntraced(int count) {
    if (count > 0) {
      Terminal.say(
          "left out "
              + Figures.count(count, "cycle")
              + " that there was no time to trace"
              + (Invocation.current().wasSignalled() ? "" : "; a longer --time traces more"));
    }
  }

  /** Says how many tangles there are and how large the largest is, unless there is none. */
  public static void sayTangles(Digraph graph, String vertices) {
    sayTangles(Tangles.of(graph), vertices);
  }

  public static void sayTangles(Tangles tangles, String vertices) {
    if (tangles.count() > 0) {
      Terminal.say(
          Figures.count(tangles.count(), "tangle")
              + (tangles.count() == 1 ? " of " : ", the largest of ")
              + Figures.number(tangles.size(0))
              + " "
              + vertices);
    }
  }

  /**
   * Such as {@code a -> b -> a}, leaving out what follows the first {@code most} arcs. A precedence
   * shows as {@code a < b}.
   */
  public static String cycle(Digraph graph, List<String> names, int[] arcs, int most) {
    StringBuilder text = new StringBuilder(Terminal.name(names.get(graph.from(arcs[0]))));
    for (int i = 0; i < Math.min(arcs.length, most); i++) {
      text.append(arcs[i] < graph.arcCount() ? " -> " : " < ");
      text.append(Terminal.name(names.get(graph.to(arcs[i]))));
    }
    if (arcs.length > most) {
      text.append(" -> ... (").append(Figures.count(arcs.length, "arc")).append(" in all)");
    }
    return text.toString();
  }
}
