package dev.arcbreak.cli.deps;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Solution;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.Reference;
import java.io.IOException;
import java.util.List;

/** The fields that {@code deps} adds to a JSON result. */
record DepsJson(Dependencies found) {
  void writeReferences(JsonGenerator json, int arc) throws IOException {
    json.writeArrayFieldStart("references");
    for (Reference reference : found.references(arc)) {
      json.writeStartObject();
      json.writeStringField("fromClass", reference.fromClass());
      json.writeStringField("fromMember", reference.fromMember().orElse(null));
      json.writeStringField("kind", Scope.idOf(reference.kind()));
      json.writeStringField("toClass", reference.toClass());
      json.writeStringField("toMember", reference.toMember().orElse(null));
      json.writeStringField("sourceFile", reference.sourceFile().orElse(null));
      if (reference.line().isPresent()) {
        json.writeNumberField("line", reference.line().getAsInt());
      } else {
        json.writeNullField("line");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void writeLayers(JsonGenerator json, Solution solution) throws IOException {
    json.writeNumberField("classes", found.classCount());
    json.writeArrayFieldStart("layers");
    for (List<String> layer : found.layers(solution)) {
      writeStrings(json, layer);
    }
    json.writeEndArray();
  }

  void writeNewCycles(JsonGenerator json, List<int[]> cycles) throws IOException {
    json.writeArrayFieldStart("newCycles");
    for (int[] cycle : cycles) {
      json.writeStartArray();
      for (int arc : cycle) {
        json.writeStartObject();
        json.writeNumberField("arc", arc);
        json.writeStringField("from", found.names().get(found.graph().from(arc)));
        json.writeStringField("to", found.names().get(found.graph().to(arc)));
        writeReferences(json, arc);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  static void writeStrings(JsonGenerator json, List<String> strings) throws IOException {
    json.writeArray(strings.toArray(String[]::new), 0, strings.size());
  }
}
