package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.json.JsonShape.Trait;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the shapes that have a list of dependencies for each module. */
final class DependencyReader {
  private static final JsonPaths CATALOGUE_IDS = new JsonPaths("bom-ref id");
  private static final JsonPaths LABELS =
      new JsonPaths("label package.package_name package_name name");

  private final JsonWalk walk;
  private final Collector into;
  private final JsonShape.Dependencies shape;
  private final @Nullable DependencyRewriter copy;
  private final JsonPaths name;
  private final JsonPaths list;
  private final JsonPaths target;
  private final JsonWeights weights;

  /** The catalogue's entries by vertex, if they declare dependencies. */
  private final Map<Integer, JsonValue> packages = new LinkedHashMap<>();

  private final Set<Long> inTree = new HashSet<>();
  private final boolean isPlain;
  private boolean anyModule;

  DependencyReader(JsonWalk walk, JsonShape.Dependencies shape, @Nullable DependencyRewriter copy) {
    this.walk = walk;
    this.shape = shape;
    this.copy = copy;
    into = walk.into;
    name = new JsonPaths(shape.name());
    list = new JsonPaths(shape.list());
    target = new JsonPaths(shape.target());
    weights = new JsonWeights(walk);
    isPlain = copy == null && !has(Trait.TREE) && !has(Trait.DECLARED);
  }

  private boolean has(Trait trait) {
    return shape.traits().contains(trait);
  }

  void read() throws IOException {
    JsonWalk.Visitor modules = this::module;
    walk.on(new JsonPaths(shape.modules()), modules);
    walk.on(new JsonPaths(shape.catalogue()), this::catalogued);
    walk.run();
    if (!anyModule && !packages.isEmpty()) {
      readDeclared();
    } else if (!anyModule && !walk.found(modules)) {
      throw into.text.error(
          0,
          "found no graph: expected "
              + shape.title()
              + " at "
              + InputException.quote(shape.modules())
              + "; export the file with its dependencies");
    }
    if (has(Trait.HIDES_CYCLES)) {
      into.warn(
          "--json-tree leaves out the arcs that close cycles; read the output of 'pipdeptree --json' instead");
    }
    weights.finish();
    if (copy != null) {
      copy.finish(walk.listOf(modules).orElseThrow());
    }
  }

  /** Recurses on nested components, whose depth is limited. */
  private boolean catalogued(JsonValue entry) throws InputException {
    JsonValue id = CATALOGUE_IDS.nameIn(entry);
    String key = shape.name().isEmpty() ? entry.key : id == null ? null : id.text();
    if (key != null) {
      int vertex = into.names.intern(key);
      walk.describe(vertex, entry, LABELS);
      if (has(Trait.DECLARED)) {
        walk.keepValue();
        packages.put(vertex, entry);
      }
    }
    walk.each(entry.field("components"), this::catalogued);
    return true;
  }

  private boolean module(JsonValue module) throws InputException {
    anyModule = true;
    JsonValue own = module.key == null ? name.nameIn(module) : null;
    // A folder without a package.json has no name.
    String key =
        own != null ? own.text() : has(Trait.VERSIONED) && module.key == null ? "." : module.key;
    if (key == null) {
      throw walk.error(
          "each entry needs a "
              + InputException.quote(shape.name())
              + "; is this "
              + shape.title()
              + "?");
    }
    int vertex = vertex(key, module);
    if (shape.catalogue().isEmpty() && !shape.list().equals(".")) {
      walk.describe(vertex, module, LABELS);
    }
    JsonListPatch patch = dependencies(vertex, module);
    return copy == null || copy.module(vertex, patch);
  }

  private int vertex(String key, JsonValue details) {
    JsonValue version = has(Trait.VERSIONED) ? details.field("version") : null;
    return into.names.intern(version == null ? key : key + "@" + version.text());
  }

  private @Nullable JsonListPatch dependencies(int from, JsonValue module) throws InputException {
    JsonValue items = list.in(module);
    if (items != null && !items.isList() && !items.isObject()) {
      throw walk.error(
          "expected a list of dependencies for "
              + InputException.quote(into.names.get(from))
              + " but found "
              + InputException.quote(items.text()));
    }
    return walk.each(
        items,
        item ->
            (isPlain && item.key == null && item.isName())
                ? named(from, item)
                : dependency(from, item));
  }

  /** The commonest dependency is a name and nothing more. */
  private boolean named(int from, JsonValue item) {
    into.arc(from, item.intern(into.names));
    return true;
  }

  /** Recurses on a tree, whose depth is limited. */
  private boolean dependency(int from, JsonValue item) throws InputException {
    if (has(Trait.VERSIONED) && item.size() == 0) {
      into.note("without the optional packages that are not installed");
      return true;
    }
    JsonValue named =
        item.key != null
            ? null
            : item.isObject()
                ? target.nameIn(item)
                : item.isList() && item.size() > 0 ? item.get(0) : item;
    int to;
    if (item.key != null) {
      to = vertex(item.key, item);
    } else if (named != null && named.isName()) {
      to = named.intern(into.names);
    } else {
      throw walk.error(
          "a dependency of "
              + InputException.quote(into.names.get(from))
              + " has no name; is this "
              + shape.title()
              + "?");
    }
    if (has(Trait.TREE)) {
      if (inTree.add((long) from << Integer.SIZE | to)) {
        walk.describe(to, item, LABELS);
        arc(from, to, item);
      }
      dependencies(to, item);
      return true;
    } else if (item.key != null && item.isNumber() && Matrices.isZero(item.text())) {
      if (from == to) {
        into.warn(
            "each object was read as the arcs out of its key; if it is a column of a matrix, as pandas writes by default, export with orient='index'");
      }
      into.note("a 0 is no arc");
      return copy == null || copy.zero(to);
    } else if (item.key != null && areParallel(item)) {
      for (JsonValue parallel : item.items()) {
        arc(from, to, parallel);
      }
      if (copy != null) {
        throw copy.cannotCopy("a multigraph's dictionaries");
      }
      return true;
    }
    arc(from, to, item);
    return copy == null || copy.dependency(into.arcCount() - 1, item, named);
  }

  /** NetworkX numbers a multigraph's edges between two nodes. */
  private static boolean areParallel(JsonValue item) {
    return item.size() > 0
        && item.items().stream()
            .allMatch(
                edge -> edge.isObject() && edge.key != null && Decimals.wholeNumber(edge.key) >= 0);
  }

  private void arc(int from, int to, JsonValue item) throws InputException {
    int arc = into.arcCount();
    String weight = null;
    if (item.isObject() && (has(Trait.WEIGHTED) || into.options.weight() != null)) {
      weight = weights.among(item, item);
    } else if (item.isList() && item.size() > 1) {
      weight = weights.spelled(item.get(1));
    } else if (item.key != null && (item.isNumber() || item.is(JsonToken.VALUE_NULL))) {
      weight = weights.spelled(item);
    }
    weights.describe(arc, item);
    if (has(Trait.DECLARED) && !into.options.arcAttributes().isEmpty()) {
      describeDeclared(arc, from, to, item);
    }
    into.arc(from, to, weight, weights.lineOf(weight));
  }

  /**
   * A package that is needed in several ways has them all in one value, such as {@code normal,dev}.
   */
  private void describeDeclared(int arc, int from, int to, JsonValue item) {
    JsonValue kinds = item.field("dep_kinds");
    List<JsonValue> declarations =
        item.field("kind") != null
            ? List.of(item)
            : declared(from).stream()
                .filter(one -> nameOf(one).equals(nameOf(packages.get(to))))
                .toList();
    for (String attribute : into.options.arcAttributes()) {
      boolean isKind = attribute.equals("kind");
      String values =
          (isKind && kinds != null ? kinds.items() : declarations)
              .stream()
                  .flatMap(one -> Stream.ofNullable(one.attribute(attribute)))
                  .map(
                      value ->
                          isKind && value.is(JsonToken.VALUE_NULL) ? "normal" : value.asAttribute())
                  .distinct()
                  .collect(Collectors.joining(","));
      if (!values.isEmpty()) {
        into.arcAttribute(arc, attribute, values);
      }
    }
  }

  private List<JsonValue> declared(int vertex) {
    JsonValue entry = packages.get(vertex);
    JsonValue items = entry == null ? null : entry.field("dependencies");
    return items == null ? List.of() : items.items();
  }

  private static String nameOf(@Nullable JsonValue entry) {
    JsonValue field = entry == null ? null : entry.field("name");
    return field == null ? "" : field.text();
  }

  /**
   * With {@code --no-deps} nothing is resolved. A dependency without a source is a local package.
   */
  private void readDeclared() throws InputException {
    Map<String, Integer> local = new HashMap<>();
    packages.forEach((vertex, entry) -> local.put(nameOf(entry), vertex));
    for (int from : packages.keySet()) {
      for (JsonValue item : declared(from)) {
        JsonValue source = item.field("source");
        Integer to = source != null && source.isName() ? null : local.get(nameOf(item));
        arc(from, to == null ? into.names.intern(nameOf(item)) : to, item);
      }
    }
  }
}
