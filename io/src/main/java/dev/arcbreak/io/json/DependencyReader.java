package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.json.JsonShape.Kind;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the shapes that have lists of dependencies for each module. */
final class DependencyReader {
  private static final JsonPaths CATALOGUE_IDS = new JsonPaths("bom-ref id");
  private static final JsonPaths LABELS =
      new JsonPaths("label package.package_name package_name name");
  private static final JsonPaths SHARED_WITH_SERVICES =
      new JsonPaths("links volumes_from network_mode ipc pid uts cgroup");

  private final JsonWalk walk;
  private final Collector into;
  private final JsonShape.Dependencies shape;
  private final String title;
  private final @Nullable DependencyRewriter copy;
  private final JsonPaths name;
  private final JsonPaths lists;
  private final JsonPaths target;
  private final JsonWeights weights;
  private final CargoPackages packages = new CargoPackages();
  private final BitSet modules = new BitSet();

  /** The names of modules that go by an id. */
  private final Set<String> otherNames = new HashSet<>();

  /** The arcs so far, where one may be listed again. */
  private final Set<Long> listed = new HashSet<>();

  private @Nullable JsonValue npmRoot;

  DependencyReader(JsonWalk walk, JsonShape.Dependencies shape) throws InputException {
    this.walk = walk;
    this.shape = shape;
    into = walk.into;
    title =
        shape.title().isEmpty() ? "lists of dependencies" : "the dependencies of " + shape.title();
    copy = walk.patch == null ? null : new DependencyRewriter(walk.patch, shape.entry(), title);
    name = new JsonPaths(Objects.requireNonNullElse(into.reading.from(), shape.name()));
    lists = new JsonPaths(shape.lists());
    target = new JsonPaths(shape.target());
    weights = new JsonWeights(walk);
  }

  void read() throws IOException {
    into.note(title);
    JsonWalk.Visitor visitor = this::module;
    walk.on("", shape.modules(), visitor);
    walk.on("", shape.catalogue(), this::catalogued);
    walk.run();
    if (modules.isEmpty() && !packages.addDeclared(into) && !walk.found(visitor)) {
      throw into.error(
          0,
          "found no graph: expected " + title + " at {}; export the file with its dependencies",
          shape.modules());
    }
    for (String other : otherNames) {
      if (into.names.contains(other) && !modules.get(into.names.indexOf(other))) {
        throw into.ask(
            0,
            "the dependency "
                + InputException.quote(other)
                + " is no module's id, but is one's name",
            Choice.of("modules that go by name", "from", "name"),
            Choice.of("modules that go by id", "from", "id"));
      }
    }
    weights.finish();
    if (copy != null) {
      copy.finish(Objects.requireNonNull(walk.lists.get(visitor)));
    }
  }

  /** Recurses on nested components, whose depth is limited. */
  private boolean catalogued(JsonValue entry) throws InputException {
    JsonValue id = CATALOGUE_IDS.nameIn(entry);
    String key = shape.name().isEmpty() ? entry.key : id == null ? null : id.text();
    if (key != null) {
      walk.describe(into.names.intern(key), entry, LABELS);
      if (shape.kind() == Kind.CARGO) {
        walk.keepValue();
        packages.put(into.names.intern(key), entry);
      }
    }
    JsonValue parts = entry.field("components");
    if (parts != null) {
      walk.each(parts, this::catalogued);
    }
    return true;
  }

  private boolean module(JsonValue module) throws InputException {
    JsonValue own = module.key == null ? name.nameIn(module) : null;
    // A folder without a package.json has no name.
    String key = own != null ? own.text() : shape.kind() == Kind.NPM ? "." : module.key;
    if (key == null) {
      throw walk.error("each entry needs a {}; is this " + title + "?", shape.name());
    }
    npmRoot = shape.kind() == Kind.NPM ? module : null;
    int vertex = vertex(key, module);
    modules.set(vertex);
    JsonValue other =
        own != null && shape.kind() == Kind.OWN && into.reading.from() == null
            ? module.field("name")
            : null;
    if (other != null && !other.equals(own)) {
      otherNames.add(other.text());
    }
    if (shape.catalogue().isEmpty() && !shape.lists().equals(".")) {
      walk.describe(vertex, module, LABELS);
    }
    JsonListPatch patch = dependencies(vertex, module);
    if (shape.kind() == Kind.COMPOSE) {
      addSharedServices(vertex, module);
    }
    return copy == null || copy.module(vertex, patch);
  }

  private int vertex(String key, JsonValue details) {
    JsonValue version = npmRoot == null ? null : details.field("version");
    return into.names.intern(version == null ? key : key + "@" + version.text());
  }

  /** Takes all of a module's lists, but of cargo's only the first, which the second repeats. */
  private @Nullable JsonListPatch dependencies(int from, JsonValue module) throws InputException {
    List<JsonValue> all = lists.allIn(module);
    boolean mayRepeat = all.size() > 1 || npmRoot != null || shape.kind() == Kind.COMPOSE;
    JsonListPatch patch = null;
    for (JsonValue items : shape.kind() == Kind.CARGO && all.size() > 1 ? all.subList(0, 1) : all) {
      if (items.isList() || items.isObject()) {
        patch = walk.each(items, item -> dependency(from, item, item.key, mayRepeat));
      } else if (items.isName() && items.text().matches("[^\\s,;]+") && !items.equals(module)) {
        dependency(from, items, null, mayRepeat);
      } else if (!items.text().isEmpty()) {
        throw walk.error(
            "expected a list of dependencies for {} but found {}",
            into.names.get(from),
            items.text());
      }
    }
    return patch;
  }

  /** Such as {@code "links": ["db:alias"]} and {@code "network_mode": "service:db"}. */
  private void addSharedServices(int from, JsonValue service) {
    for (JsonValue field : SHARED_WITH_SERVICES.allIn(service)) {
      for (String item : field.asAttribute().split("\n", -1)) {
        String[] parts = item.split(":", -1);
        String used =
            field.isList()
                ? parts[0]
                : parts[0].equals("service") && parts.length > 1 ? parts[1] : "";
        if (!used.isEmpty()
            && !item.startsWith("container:")
            && isNew(from, into.names.intern(used))) {
          into.arc(from, into.names.intern(used));
        }
      }
    }
  }

  private boolean isNew(int from, int to) {
    return listed.add((long) from << Integer.SIZE | to);
  }

  /** Returns whether it stays in a copy. Recurses on npm's tree, whose depth is limited. */
  private boolean dependency(int from, JsonValue item, @Nullable String key, boolean mayRepeat)
      throws InputException {
    JsonValue named =
        key != null
            ? null
            : item.isObject()
                ? target.nameIn(item)
                : item.isList() && item.size() > 0 ? item.get(0) : item;
    if (isAbsent(item, key)) {
      into.note("without what is not installed or not resolved");
      return true;
    } else if (key == null && (named == null || !named.isName())) {
      throw walk.error(
          "a dependency of {} has no name; is this " + title + "?", into.names.get(from));
    }
    int to = named == null ? vertex(String.valueOf(key), item) : named.intern(into.names);
    boolean isZero = key != null && item.isNumber() && Matrices.isZero(item.text());
    if (isZero && from == to && !into.reading.verbatim()) {
      throw into.ask(
          0,
          "this looks like a matrix, and pandas writes one by columns unless it is given orient='index'",
          Choice.of("an object of the arcs out of each key", "verbatim", "true"));
    } else if (isZero || (key != null && item.is(JsonToken.VALUE_FALSE))) {
      into.note("a 0 or false is no arc");
      return copy == null || copy.zero(to);
    } else if (key != null && areParallel(item)) {
      if (walk.patch != null) {
        throw walk.patch.edit.cannotCopy("a multigraph's dictionaries", ".csv or .dot");
      }
      walk.each(item, parallel -> arc(from, to, parallel, key));
    } else if (!mayRepeat || isNew(from, to)) {
      arc(from, to, item, key);
    }
    if (npmRoot != null) {
      walk.describe(to, item, LABELS);
      dependencies(to, item);
    }
    return copy == null || copy.dependency(into.arcCount() - 1, item, named);
  }

  /**
   * dpdm has no id for an import that it cannot resolve. npm writes an empty object for an optional
   * package that is missing, but also where a workspace without a version recurs.
   */
  private boolean isAbsent(JsonValue item, @Nullable String key) {
    if (npmRoot == null || key == null) {
      return item.field("issuer") != null && target.nameIn(item) == null;
    }
    JsonValue top = npmRoot.at(new String[] {"dependencies", key}, 0);
    return item.size() == 0 && (top == null || top.size() == 0 || top.field("version") != null);
  }

  /** NetworkX numbers a multigraph's edges between two nodes. */
  private static boolean areParallel(JsonValue item) {
    return item.size() > 0
        && item.items().stream()
            .allMatch(
                edge -> edge.isObject() && edge.key != null && Decimals.wholeNumber(edge.key) >= 0);
  }

  private boolean arc(int from, int to, JsonValue item, @Nullable String key)
      throws InputException {
    String weight = null;
    if (item.isObject() && (shape.title().isEmpty() || into.options.weight() != null)) {
      weight = weights.among(item, item);
    } else if (item.isList() && item.size() > 1) {
      weight = weights.spelled(item.get(1));
    } else if (key != null && (item.isNumber() || item.isNull())) {
      weight = weights.spelled(item);
    }
    into.ofArcs.putAll(into.arcCount(), item::textOf);
    if (shape.kind() == Kind.CARGO) {
      into.ofArcs.putAll(into.arcCount(), attribute -> packages.valueOf(attribute, from, to, item));
    }
    into.arc(from, to, weight, weights.lineOf(weight));
    return true;
  }
}
