package dev.arcbreak.cli.deps;

import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that {@code deps} adds to a JSON result. */
record DepsJson(Dependencies found) {
  Map<String, Object> references(int arc) {
    return Map.of("references", found.references(arc).stream().map(DepsJson::fieldsOf).toList());
  }

  private static Map<String, @Nullable Object> fieldsOf(Reference reference) {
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

  List<Map<String, Object>> cycle(int[] arcs) {
    return Arrays.stream(arcs).mapToObj(this::fieldsOfArc).toList();
  }

  private Map<String, Object> fieldsOfArc(int arc) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("arc", arc);
    fields.put("from", found.names().get(found.graph().from(arc)));
    fields.put("to", found.names().get(found.graph().to(arc)));
    fields.putAll(references(arc));
    return fields;
  }
}
