package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shapes that have lists of dependencies for each module. A shape gives the paths of the
 * {@code modules}, of a module's {@code name} and {@code lists}, and of a dependency's name, its
 * {@code target}. In an object, both go by their keys. A {@code tool} has no weights, and may
 * describe its vertices in a {@code catalogue}. A file is copied only if its shape has the format
 * of a new module, its {@code entry}.
 */
final class DependencyReader extends JsonWalk {
  private static final JsonPaths CATALOGUE_IDS = JsonPaths.of("bom-ref id");
  private static final JsonPaths LABELS =
      JsonPaths.of("label package.package_name package_name name");
  private static final JsonPaths SHARED_WITH_SERVICES =
      JsonPaths.of("links volumes_from network_mode ipc pid uts cgroup");

  private final Map<String, String> shape;
  private final String tool;
  private final String title;
  private final @Nullable DependencyRewriter copy;
  private final JsonPaths name;
  private final JsonPaths lists;
  private final JsonPaths target;
  private final JsonWeights weights = new JsonWeights(this);
  private final @Nullable CargoPackages cargo;
  private final BitSet modules = new BitSet();

  /** The names of modules that go by an id. */
  private final Set<String> otherNames = new HashSet<>();

  /** The arcs so far, where one may be listed again. */
  private final Set<Long> listed = new HashSet<>();

  /** In npm's tree, each dependency is a module too, has a version, and may recur. */
  private @Nullable JsonValue npmRoot;

  DependencyReader(Collector into, Map<String, String> shape) throws IOException {
    super(into);
    this.shape = shape;
    tool = shape.getOrDefault("tool", "");
    title = tool.isEmpty() ? "lists of dependencies" : "the dependencies of " + tool;
    if (into.patch != null && !shape.containsKey("entry")) {
      throw into.patch.edit.cannotCopy(title, ".csv or .dot");
    }
    copy = into.patch == null ? null : new DependencyRewriter(into.patch);
    String usualName = shape.getOrDefault("name", JsonShapes.NAME);
    name = JsonPaths.of(Objects.requireNonNullElse(into.reading.get("from"), usualName));
    lists = JsonPaths.of(shape.getOrDefault("lists", JsonShapes.LIST));
    target = JsonPaths.of(shape.getOrDefault("target", JsonShapes.TARGET));
    cargo = tool.equals("cargo") ? new CargoPackages() : null;
  }

  void read() throws IOException {
    into.note(title);
    String paths = shape.getOrDefault("modules", "");
    Visitor visitor = on(paths, this::module);
    on(shape.getOrDefault("catalogue", ""), this::catalogued);
    run();
    if (modules.isEmpty() && cargo != null && !cargo.byVertex.isEmpty()) {
      cargo.addDeclared(into);
    } else if (modules.isEmpty() && !found.containsKey(visitor)) {
      String cause = "found no graph: expected %s at {}; export the file with its dependencies";
      throw into.text.error(cause.formatted(title), paths);
    }
    for (String other : otherNames) {
      if (into.names.contains(other) && !modules.get(into.names.indexOf(other))) {
        throw into.text.ask(
            "the dependency " + InputException.quote(other) + " is no module's id, but a name",
            Choice.of("modules that go by name", "from", "name"),
            Choice.of("modules that go by id", "from", "id"));
      }
    }
    weights.finish();
    if (copy != null) {
      copy.finish(Objects.requireNonNull(found.get(visitor)), shape.getOrDefault("entry", ""));
    }
  }

  /** Recurses on nested components, whose depth is limited. */
  private void catalogued(JsonValue entry) {
    JsonValue id = CATALOGUE_IDS.nameIn(entry);
    String key = !shape.containsKey("name") ? entry.key : id == null ? null : id.text();
    if (key != null) {
      describe(into.names.intern(key), entry, LABELS);
      if (cargo != null) {
        keepValue();
        cargo.byVertex.put(into.names.intern(key), entry);
      }
    }
    entry.itemsOf("components").forEach(this::catalogued);
  }

  private void module(JsonValue module) throws InputException {
    npmRoot = tool.equals("npm") ? module : null;
    JsonValue own = module.key == null ? name.nameIn(module) : null;
    // A folder without a package.json has no name.
    String key = own != null ? own.text() : npmRoot != null ? "." : module.key;
    if (key == null) {
      throw error(
          "each entry needs a {}; is this " + title + "?", shape.getOrDefault("name", "name"));
    }
    int vertex = vertex(key, module);
    modules.set(vertex);
    JsonValue other = own != null && tool.isEmpty() ? module.field("name") : null;
    if (other != null && !other.equals(own) && into.reading.get("from") == null) {
      otherNames.add(other.text());
    }
    if (!shape.containsKey("catalogue") && !".".equals(shape.get("lists"))) {
      describe(vertex, module, LABELS);
    }
    JsonValue list = dependencies(vertex, module);
    if (tool.equals("Compose")) {
      SHARED_WITH_SERVICES.allIn(module).forEach(field -> addSharedServices(vertex, field));
    } else if (copy != null) {
      copy.module(vertex, module, list);
    }
  }

  private int vertex(String key, JsonValue details) {
    JsonValue version = npmRoot == null ? null : details.field("version");
    return into.names.intern(version == null ? key : key + "@" + version.text());
  }

  /** Takes all of a module's lists and returns one. Cargo's second only repeats its first. */
  private @Nullable JsonValue dependencies(int from, JsonValue module) throws InputException {
    List<JsonValue> all = lists.allIn(module);
    boolean mayRepeat = all.size() > 1 || npmRoot != null || tool.equals("Compose");
    for (JsonValue list : cargo != null && all.size() > 1 ? all.subList(0, 1) : all) {
      for (JsonValue item : list.items()) {
        dependency(from, item, item.key, mayRepeat);
      }
      if (list.isName() && list.text().matches("[^\\s,;]+") && !list.equals(module)) {
        dependency(from, list, null, mayRepeat);
      } else if (!list.isNested() && !list.text().isEmpty()) {
        String owner = into.names.get(from);
        throw error("expected a list of dependencies for {} but found {}", owner, list.text());
      }
    }
    return all.isEmpty() || !all.get(0).isNested() ? null : all.get(0);
  }

  /** Such as {@code "links": ["db:alias"]} and {@code "network_mode": "service:db"}. */
  private void addSharedServices(int from, JsonValue field) {
    for (String item : field.asAttribute().split("\n", -1)) {
      String prefix = field.isList() ? "(?!container:)" : "service:";
      String used = item.replaceFirst("^(?:" + prefix + "([^:]*))?.*", "$1");
      if (!used.isEmpty() && isNew(from, into.names.intern(used))) {
        into.arc(from, into.names.intern(used));
      }
    }
  }

  private boolean isNew(int from, int to) {
    return listed.add((long) from << Integer.SIZE | to);
  }

  /** Recurses on npm's tree, whose depth is limited. */
  private void dependency(int from, JsonValue item, @Nullable String key, boolean mayRepeat)
      throws InputException {
    JsonValue first = item.isList() && item.size() > 0 ? item.get(0) : item;
    JsonValue named = key != null ? null : item.isObject() ? target.nameIn(item) : first;
    if (isAbsent(item, key)) {
      into.note("without what is not installed or not resolved");
      return;
    } else if (key == null && (named == null || !named.isName())) {
      throw error("a dependency of {} has no name; is this " + title + "?", into.names.get(from));
    }
    int to = named == null ? vertex(String.valueOf(key), item) : named.intern(into.names);
    boolean isZero = key != null && item.isNumber() && Matrices.isZero(item.text());
    if (isZero && from == to && !into.reading.verbatim()) {
      throw into.text.ask(
          "this looks like a matrix, and pandas writes one by columns unless it is given orient='index'",
          Choice.verbatim("an object of the arcs out of each key"));
    } else if (isZero || (key != null && item.is(false))) {
      into.note("a 0 or false is no arc");
      if (copy != null) {
        copy.zero(to, item);
      }
    } else if (key != null && areParallel(item)) {
      if (into.patch != null) {
        throw into.patch.edit.cannotCopy("a multigraph's dictionaries", ".csv or .dot");
      }
      for (JsonValue parallel : item.items()) {
        arc(from, to, parallel, null);
      }
    } else if (!mayRepeat || isNew(from, to)) {
      arc(from, to, item, named);
    }
    if (npmRoot != null) {
      describe(to, item, LABELS);
      dependencies(to, item);
    }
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
            .allMatch(edge -> edge.isObject() && Decimals.wholeNumber("" + edge.key) >= 0);
  }

  /** Takes the part of the item that names it, or null if its key does. */
  private void arc(int from, int to, JsonValue item, @Nullable JsonValue named)
      throws InputException {
    String weight = null;
    if (item.isObject() && (tool.isEmpty() || into.reading.weight() != null)) {
      weight = weights.among(item, item);
    } else if (item.isList() && item.size() > 1) {
      weight = weights.spelled(item.get(1));
    } else if (named == null && (item.isNumber() || item.isNull())) {
      weight = weights.spelled(item);
    }
    int arc = into.arcCount();
    into.ofArcs.putAll(arc, item::textOf);
    if (cargo != null) {
      into.ofArcs.putAll(arc, attribute -> cargo.valueOf(attribute, from, to, item));
    }
    into.arc(from, to, weight, weight == null ? 0 : json.line());
    if (copy != null) {
      copy.dependency(arc, item, named);
    }
  }
}
