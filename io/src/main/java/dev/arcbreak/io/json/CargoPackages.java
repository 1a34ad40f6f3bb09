package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages that {@code cargo metadata} lists, each with its dependencies as declared. */
final class CargoPackages {
  private final Map<Integer, JsonValue> byVertex = new LinkedHashMap<>();

  void put(int vertex, JsonValue entry) {
    byVertex.put(vertex, entry);
  }

  /** A package that is needed in several ways has them all in one value, such as "normal,dev". */
  @Nullable String valueOf(String attribute, int from, int to, JsonValue resolved) {
    JsonValue kinds = attribute.equals("kind") ? resolved.field("dep_kinds") : null;
    String name = nameOf(byVertex.get(to));
    return joined(
        attribute,
        kinds != null
            ? kinds.items().stream()
            : declared(from).filter(one -> nameOf(one).equals(name)));
  }

  private static @Nullable String joined(String attribute, Stream<JsonValue> declarations) {
    return declarations
        .flatMap(one -> Stream.ofNullable(one.attribute(attribute)))
        .map(value -> attribute.equals("kind") && value.isNull() ? "normal" : value.asAttribute())
        .distinct()
        .reduce((some, more) -> some + "," + more)
        .orElse(null);
  }

  /**
   * With {@code --no-deps} nothing is resolved. A dependency without a source is a local package.
   */
  boolean addDeclared(Collector into) {
    Map<String, Integer> local = new HashMap<>();
    byVertex.forEach((vertex, entry) -> local.put(nameOf(entry), vertex));
    for (int from : byVertex.keySet()) {
      for (JsonValue item : declared(from).toList()) {
        JsonValue source = item.field("source");
        Integer to = source != null && source.isName() ? null : local.get(nameOf(item));
        into.ofArcs.putAll(into.arcCount(), attribute -> joined(attribute, Stream.of(item)));
        into.arc(from, to == null ? into.names.intern(nameOf(item)) : to);
      }
    }
    return !byVertex.isEmpty();
  }

  private Stream<JsonValue> declared(int vertex) {
    return Stream.ofNullable(byVertex.get(vertex))
        .flatMap(entry -> Stream.ofNullable(entry.field("dependencies")))
        .flatMap(list -> list.items().stream());
  }

  private static String nameOf(@Nullable JsonValue entry) {
    return entry == null ? "" : Objects.toString(entry.textOf("name"), "");
  }
}
