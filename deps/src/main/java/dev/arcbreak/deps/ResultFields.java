package dev.arcbreak.deps;

import dev.arcbreak.Solution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a JSON result says of classes, as maps and lists. */
final class ResultFields {
  private ResultFields() {}

  static Map<String, Object> options(Dependencies found) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("format", Dependencies.FORMAT);
    options.put("unweighted", found.isUnweighted());
    options.putAll(found.reading().scope().recorded());
    if (found.reading().isOfModules()) {
      options.put("project", true);
    }
    return options;
  }

  static Map<String, Object> ofPlan(
      Dependencies found, Solution solution, @Nullable List<Move> moves) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("classes", found.classCount());
    fields.put("layers", found.layers(solution));
    if (moves != null) {
      fields.put("moves", moves.stream().map(ResultFields::ofMove).toList());
    }
    return fields;
  }

  private static Map<String, Object> ofMove(Move move) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("class", move.className());
    fields.put("to", move.toPackage());
    fields.put("weight", move.weight());
    return fields;
  }

  static Map<String, Object> ofCycles(Dependencies found, List<int[]> cycles) {
    return Map.of(
        "newCycles",
        cycles.stream()
            .map(cycle -> Arrays.stream(cycle).mapToObj(arc -> ofArc(found, arc)).toList())
            .toList());
  }

  private static Map<String, Object> ofArc(Dependencies found, int arc) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("arc", arc);
    fields.put("from", found.pair(arc).getKey());
    fields.put("to", found.pair(arc).getValue());
    fields.putAll(references(found, arc));
    return fields;
  }

  static Map<String, Object> references(Dependencies found, int arc) {
    return Map.of(
        "references", found.references(arc).stream().map(ResultFields::ofReference).toList());
  }

  private static Map<String, @Nullable Object> ofReference(Reference reference) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("fromClass", reference.fromClass());
    fields.put("fromMember", reference.fromMember().orElse(null));
    fields.put("kind", Scope.idOf(reference.kind()));
    fields.put("toClass", reference.toClass());
    fields.put("toMember", reference.toMember().orElse(null));
    fields.put("sourceFile", reference.sourceFile().orElse(null));
    fields.put("line", reference.line().isPresent() ? reference.line().getAsInt() : null);
    return fields;
  }
}
