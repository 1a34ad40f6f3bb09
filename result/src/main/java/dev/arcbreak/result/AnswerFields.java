package dev.arcbreak.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Answer;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.result.json.NameRun;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The fields in which a result of arcs differs from one of vertices. */
record AnswerFields(Answer answer, List<String> names, IntUnaryOperator idInFile) {
  int[] inFile(int[] arcs) {
    int[] ids = new int[arcs.length];
    Arrays.setAll(ids, i -> idInFile.applyAsInt(arcs[i]));
    return ids;
  }

  /** The options that say what had to be kept. */
  Map<String, Object> constraints() {
    Digraph graph = answer.graph();
    Map<String, Object> options = new LinkedHashMap<>();
    if (answer instanceof VertexSolution removal) {
      VertexProblem problem = removal.problem();
      options.put("keptVertices", namesOf(problem.keptVertices()));
      if (problem.isWeighted()) {
        Map<String, BigDecimal> weights = new LinkedHashMap<>();
        for (int vertex = 0; vertex < names.size(); vertex++) {
          weights.put(names.get(vertex), problem.weight(vertex));
        }
        options.put("vertexWeights", weights);
      }
    } else {
      options.put("kept", inFile(graph.keptArcs()));
    }
    if (graph.precedenceCount() > 0) {
      options.put(
          "before",
          IntStream.range(graph.arcCount(), graph.arcCount() + graph.precedenceCount())
              .mapToObj(id -> namesOf(graph.from(id), graph.to(id)))
              .toList());
    }
    return options;
  }

  /** Writes what is taken out of the graph, with a cycle wherever {@code mayTrace} allows one. */
  void writeTakenOut(
      JsonGenerator json, BooleanSupplier mayTrace, IntFunction<? extends Map<String, ?>> arcFields)
      throws IOException {
    if (answer instanceof VertexSolution removal) {
      writeRemoved(json, removal.removed(), mayTrace);
      return;
    }
    Digraph graph = answer.graph();
    json.writeArrayFieldStart("cut");
    int[] cut = ((Solution) answer).cut();
    NameRun tails = new NameRun(names, cut.length, i -> graph.from(cut[i]));
    NameRun heads = new NameRun(names, cut.length, i -> graph.to(cut[i]));
    for (int arc : cut) {
      json.writeStartObject();
      json.writeNumberField("arc", idInFile.applyAsInt(arc));
      json.writeStringField("from", tails.next());
      json.writeStringField("to", heads.next());
      if (graph.isWeighted()) {
        json.writeNumberField("weight", graph.weight(arc));
      } else {
        json.writeNumberField("weight", 1);
      }
      if (mayTrace.getAsBoolean()) {
        JsonOutput.writeFields(json, Map.of("cycle", inFile(answer.cycleClosedBy(arc))));
      }
      JsonOutput.writeFields(json, arcFields.apply(arc));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeRemoved(JsonGenerator json, int[] removed, BooleanSupplier mayTrace)
      throws IOException {
    JsonOutput.writeFields(json, Map.of("removed", namesOf(removed)));
    List<List<String>> cycles = new ArrayList<>();
    for (int vertex : removed) {
      if (mayTrace.getAsBoolean()) {
        int[] arcs = answer.cycleClosedBy(vertex);
        cycles.add(namesOf(Arrays.stream(arcs).map(answer.graph()::from).toArray()));
      }
    }
    if (!cycles.isEmpty()) {
      JsonOutput.writeFields(json, Map.of("cycles", cycles));
    }
  }

  private List<String> namesOf(int... vertices) {
    return Arrays.stream(vertices).mapToObj(names::get).toList();
  }
}
