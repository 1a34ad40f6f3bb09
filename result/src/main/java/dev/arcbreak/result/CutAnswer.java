package dev.arcbreak.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.result.json.NameRun;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Arcs to cut. */
record CutAnswer(Solution solution, List<String> names) implements Answer {
  @Override
  public Totals totals() {
    return new Totals(
        solution.graph(),
        solution.graph().totalWeight(),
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
    Digraph graph = solution.graph();
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("kept", graph.keptArcs());
    if (graph.precedenceCount() > 0) {
      options.put(
          "before",
          IntStream.range(graph.arcCount(), graph.arcCount() + graph.precedenceCount())
              .mapToObj(id -> List.of(names.get(graph.from(id)), names.get(graph.to(id))))
              .toList());
    }
    return options;
  }

  @Override
  public void writeTakenOut(
      JsonGenerator json, BooleanSupplier mayTrace, IntFunction<? extends Map<String, ?>> arcFields)
      throws IOException {
    Digraph graph = solution.graph();
    json.writeArrayFieldStart("cut");
    int[] cut = solution.cut();
    NameRun tails = new NameRun(names, cut.length, i -> graph.from(cut[i]));
    NameRun heads = new NameRun(names, cut.length, i -> graph.to(cut[i]));
    for (int arc : cut) {
      json.writeStartObject();
      json.writeNumberField("arc", arc);
      json.writeStringField("from", tails.next());
      json.writeStringField("to", heads.next());
      if (graph.isWeighted()) {
        json.writeNumberField("weight", graph.weight(arc));
      } else {
        json.writeNumberField("weight", 1);
      }
      if (mayTrace.getAsBoolean()) {
        JsonOutput.writeFields(json, Map.of("cycle", solution.cycleClosedBy(arc)));
      }
      JsonOutput.writeFields(json, arcFields.apply(arc));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public Map<String, Object> closingFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!solution.optima().isEmpty()) {
      fields.put("optima", solution.optima());
      fields.put("allListed", solution.allListed());
    }
    return fields;
  }
}
