package dev.arcbreak.cli.common;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    return withBound(
        line,
        graph.isWeighted() ? graph.totalWeight() : null,
        solution.weight(),
        solution.lowerBound(),
        "cuts");
  }

  /** Such as {@code removed 46 of 1,024 vertices; no answer removes fewer than 41}. */
  public static String of(VertexSolution solution) {
    VertexProblem problem = solution.problem();
    String line =
        "removed "
            + Terminal.number(solution.removed().length)
            + " of "
            + vertices(problem.graph().vertexCount());
    return withBound(
        line,
        problem.isWeighted() ? problem.totalWeight() : null,
        solution.weight(),
        solution.lowerBound(),
        "removes");
  }

  /** Such as {@code 1 vertex} or {@code 1,024 vertices}. */
  public static String vertices(int count) {
    return Terminal.number(count) + (count == 1 ? " vertex" : " vertices");
  }

  private static String withBound(
      String count, @Nullable BigDecimal total, BigDecimal weight, BigDecimal bound, String verb) {
    String line = Invocation.current().wasSignalled() ? "stopped early: " + count : count;
    if (total != null) {
      line += ", weighing " + Terminal.about(weight) + " of " + Terminal.about(total);
    }
    if (weight.compareTo(bound) == 0) {
      return line + "; this is optimal";
    }
    // Rounded down, the bound is still one.
    return line
        + (total != null ? "; no answer weighs less than " : "; no answer " + verb + " fewer than ")
        + Terminal.number(Terminal.rounded(bound, RoundingMode.DOWN));
  }

  /** Says how many cycles were left out, if any were. */
  public static void sayUntraced(int count) {
    if (count > 0) {
      Terminal.say(
          "left out "
              + Terminal.count(count, "cycle")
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
          Terminal.count(tangles.count(), "tangle")
              + (tangles.count() == 1 ? " of " : ", the largest of ")
              + Terminal.number(tangles.size(0))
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
      text.append(" -> ... (").append(Terminal.count(arcs.length, "arc")).append(" in all)");
    }
    return text.toString();
  }
}
