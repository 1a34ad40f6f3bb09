package dev.arcbreak.js;

import dev.arcbreak.Answer;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import java.math.BigDecimal;
import java.time.Duration;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What {@code index.js} calls, with checked input. Weights cross as text, so 0.1 is one tenth. */
public final class Bridge {
  private Bridge() {}

  /** A negative time limit is none. */
  @JSExport
  public static Solver solver(double effort, double millis, double seed) {
    Solver solver = Arcbreak.solver().seed((long) seed).effort(effort);
    return millis < 0 ? solver : solver.timeLimit(Duration.ofNanos(Numbers.toLong(millis * 1e6)));
  }

  /** An arc past the weights weighs 1. */
  @JSExport
  public static Digraph graph(int vertexCount, int[] from, int[] to, String[] weights) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertexCount);
    for (int arc = 0; arc < from.length; arc++) {
      builder.addArc(from[arc], to[arc], weightOf(arc, weights));
    }
    return builder.build();
  }

  @JSExport
  public static JSObject cut(
      Solver solver, Digraph graph, int[] kept, int[] earlier, int[] later, int[] start) {
    Digraph bound = graph.keeping(kept).withPrecedences(earlier, later);
    try {
      Solution found = start.length == 0 ? solver.solve(bound) : solver.solve(bound, start);
      return answer(found.cut(), found.order(), found.layers(), quality(found));
    } catch (KeptCycleException e) {
      return refusal(e.cycle());
    }
  }

  @JSExport
  public static JSObject remove(Solver solver, Digraph graph, int[] kept, String[] weights) {
    VertexProblem problem = VertexProblem.of(graph).weighted(v -> weightOf(v, weights));
    try {
      VertexSolution found = solver.solveVertices(problem.keeping(kept));
      return answer(found.removed(), found.order(), new int[0], quality(found));
    } catch (KeptCycleException e) {
      return refusal(e.cycle());
    }
  }

  private static BigDecimal weightOf(int index, String[] weights) {
    return index < weights.length ? new BigDecimal(weights[index]) : BigDecimal.ONE;
  }

  private static JSObject quality(Answer found) {
    return quality(found.weight().toString(), found.lowerBound().toString(), found.isOptimal());
  }

  @JSBody(
      params = {"weight", "bound", "optimal"},
      script = "return {weight: +weight, lowerBound: +bound, optimal: optimal};")
  private static native JSObject quality(String weight, String bound, boolean optimal);

  @JSBody(
      params = {"cut", "order", "layerOf", "quality"},
      script = "return {cut: cut, order: order, layerOf: layerOf, quality: quality};")
  private static native JSObject answer(int[] cut, int[] order, int[] layerOf, JSObject quality);

  @JSBody(params = "cycle", script = "return {keptCycle: cycle};")
  private static native JSObject refusal(int[] cycle);
}
