package dev.arcbreak.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.result.json.JsonOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Vertices to remove. */
record RemovalAnswer(VertexSolution solution, List<String> names) implements Answer {
  @Override
  public Totals totals() {
    return new Totals(
        solution.problem().graph(),
        solution.problem().totalWeight(),
        solution.weight(),
        solution.lowerBound(),
        solution.isMinimal(),
        solution.certificate());
  }

  @Override
  public int[] order() {
    return solution.order();
  }

  @Override
  public Map<String, Object> constraints() {
    VertexProblem problem = solution.problem();
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("keptVertices", namesOf(problem.keptVertices()));
    if (problem.isWeighted()) {
      Map<String, BigDecimal> weights = new LinkedHashMap<>();
      for (int vertex = 0; vertex < names.size(); vertex++) {
        weights.put(names.get(vertex), problem.weight(vertex));
      }
      options.put("vertexWeights", weights);
    }
    return options;
  }

  @Override
  public void writeTakenOut(
      JsonGenerator json, BooleanSupplier mayTrace, IntFunction<? extends Map<String, ?>> arcFields)
      throws IOException {
    int[] removed = solution.removed();
    JsonOutput.writeFields(json, Map.of("removed", namesOf(removed)));
    List<List<String>> cycles = new ArrayList<>();
    for (int vertex : removed) {
      if (mayTrace.getAsBoolean()) {
        int[] arcs = solution.cycleClosedBy(vertex);
        cycles.add(namesOf(Arrays.stream(arcs).map(solution.problem().graph()::from).toArray()));
      }
    }
    if (!cycles.isEmpty()) {
      JsonOutput.writeFields(json, Map.of("cycles", cycles));
    }
  }

  @Override
  public Map<String, Object> closingFields() {
    return Map.of();
  }

  private List<String> namesOf(int[] vertices) {
    return Arrays.stream(vertices).mapToObj(names::get).toList();
  }
}
