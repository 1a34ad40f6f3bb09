package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.records.JsonValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages that {@code cargo metadata} lists, each with its dependencies as declared. */
final class CargoPackages {
  final Map<Integer, JsonValue> byVertex = new LinkedHashMap<>();

  /** A package that is needed in several ways has them all in one value, such as "normal,dev". */
  @Nullable String valueOf(String attribute, int from, int to, JsonValue resolved) {
    JsonValue unknown = new JsonValue();
    String name = nameOf(byVertex.getOrDefault(to, unknown));
    Stream<JsonValue> declared =
        byVertex.getOrDefault(from, unknown).itemsOf("dependencies").stream();
    return attribute.equals("kind") && resolved.field("dep_kinds") != null
        ? joined(attribute, resolved.itemsOf("dep_kinds").stream())
        : joined(attribute, declared.filter(one -> nameOf(one).equals(name)));
  }

  private static @Nullable String joined(String attribute, Stream<JsonValue> declarations) {
    return declarations
        .flatMap(one -> Stream.ofNullable(one.attribute(attribute)))
        .map(value -> attribute.equals("kind") && value.isNull() ? "normal" : value.asAttribute())
        .distinct()
        .reduce((some, more) -> some + "," + more)
        .orElse(null);
  }

  /** With {@code --no-deps} nothing is resolved. A dependency without a source is local. */
  void addDeclared(Collector into) {
    Map<String, Integer> local = new HashMap<>();
    byVertex.forEach((vertex, entry) -> local.put(nameOf(entry), vertex));
    for (Map.Entry<Integer, JsonValue> from : byVertex.entrySet()) {
      for (JsonValue item : from.getValue().itemsOf("dependencies")) {
        JsonValue source = item.field("source");
        Integer to = source != null && source.isName() ? null : local.get(nameOf(item));
        into.ofArcs.putAll(into.arcCount(), attribute -> joined(attribute, Stream.of(item)));
        into.arc(from.getKey(), to == null ? into.names.intern(nameOf(item)) : to);
      }
    }
  }

  private static String nameOf(JsonValue entry) {
    return Objects.toString(entry.textOf("name"), "");
  }
}
