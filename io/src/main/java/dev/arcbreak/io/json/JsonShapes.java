package dev.arcbreak.io.json;

import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.text.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of known shapes. The first that fits the beginning of a file is that file's. */
final class JsonShapes {
  /** The usual fields for a module's name, for its lists, and for the name of a dependency. */
  static final String NAME = "id name key";

  static final String LIST =
      "imports dependencies deps dependsOn depends_on requires needs workspaceDependencies devDependencies peerDependencies optionalDependencies";
  static final String TARGET = "target to id name key path";
  private static final JsonPaths NAMES = JsonPaths.of(NAME);
  private static final JsonPaths LISTS = JsonPaths.of(LIST);
  private static final JsonPaths HEADS = JsonPaths.of(TARGET + " *");

  /**
   * Each line of marks, one of which the file must have, stands above its shape. A mark lists paths
   * that must all be there, or after a {@code !} be absent. Brackets at a path's end ask for a list
   * or an object, and a colon for a value that {@linkplain #passes passes a test}.
   *
   * <p>A shape gives some words a value. {@link DependencyReader} explains those of the shapes that
   * have {@code modules}, and {@link LinkReader} the others.
   */
  private static final String TABLE =
      """
      :names
        modules * | lists . | entry %s: [%s]
      lockfileVersion, [] *.pkgid *.queryContext
        refusal this is npm's lock file or query; read the output of 'npm ls --all --json' instead
      [] *.package_name *.dependencies !*.package
        refusal --json-tree leaves out the arcs that close cycles; read the output of 'pipdeptree --json' instead
      spdxVersion
        refusal this is an SPDX document; export the bill of materials as CycloneDX
      [] *.cycle[], [] *.cycles[], [] :walks
        refusal this looks like a list of cycles or paths; export the whole graph, as 'madge --json' and 'depcruise -T json' do
      [] :twoColumns
        refusal these two lists look like all tails and all heads; write {"source": [...], "target": [...]}
      [] :pairsWithHeads
        refusal each pair looks like a vertex and its heads; write them as an object, {"a": ["b"]}
      metadata.dbt_version nodes{}
        tool dbt | lists depends_on.nodes | modules nodes.* exposures.* metrics.* semantic_models.* saved_queries.* unit_tests.* functions.*
      bomFormat, components.*.bom-ref
        tool CycloneDX | modules dependencies.* | name ref | lists dependsOn | target ref | catalogue metadata.component components.* services.*
      workspace_members, resolve.nodes, packages.*.manifest_path
        tool cargo | modules resolve.nodes.* | name id | lists deps dependencies | target pkg | catalogue packages.*
      graph.dependencies.* !nodes !links !edges, graph.nodes.*.data.root
        tool Nx | modules graph.dependencies.* | lists . | catalogue graph.nodes.*
      nodes{} dependencies{} !links !edges, nodes{} nodes.*.data.root
        tool Nx | modules dependencies.* | lists . | catalogue nodes.*
      modules.*.name modules.*.dependencies !modules.*.source !nodes !links !edges
        modules modules.*
      modules[] !nodes !links !edges, summary.violations !nodes !links !edges, modules.*.source modules.*.dependencies
        tool dependency-cruiser | modules modules.* | name source | lists dependencies | target resolved | entry {"source": %s, "dependencies": [%s]}
      entries[] tree{}, tree.*.*.issuer
        tool dpdm | modules tree.* | lists . | target id
      [] *.package.key
        tool pipdeptree | modules * | name package.key | lists dependencies | target key
      dependencies{} dependencies.*.resolved, dependencies{} dependencies.*.version !nodes !links !edges
        tool npm | modules . | name name | lists dependencies
      {} *.bacon, {} *.imported_by
        tool pydeps | modules * | lists imports
      options.compound !edges.*.source, nodes.*.v !nodes.*.id !nodes.*.name !edges.*.source !links
        tool graphlib | name v | from v | to w | key name | details value
      options.multi !links, nodes.*.key nodes.*.attributes edges
        tool graphology | details attributes
      children.*.id !nodes !links, edges.*.sources
        tool ELK | nodes children.* | links edges.* | from sources source | to targets target
      name children.*.name !nodes !links !edges !arcs !elements, name dependencies.*.dependencies.* !nodes !links !edges !arcs !elements, [] *.children.*.children.* !*.source !*.from !*.deps, [] *.dependencies.*.dependencies.*
        refusal this is a tree, which may hide cycles; export the whole graph as a list of links
      edges.* edges:names
        modules edges.* | lists . | entry %s: [%s]
      nodes[] nodes:needs !links !edges !arcs !adjacency
        modules nodes.* | unless links.* edges.* arcs.* adjacency.*
      links[], edges[], arcs[], nodes[], vertices[], edges.*.source, links.*.source
        adjacency adjacency.*
      elements.nodes, elements.edges
        tool Cytoscape | root elements.
      elements.*.data
        tool Cytoscape | root elements. | nodes * | links *
      [] *.data.source !*.source !*.from, [] *.data.id !*.source !*.from !*.id
        tool Cytoscape | nodes * | links *
      graph.nodes.*, graph.edges[], graph.links[]
        root graph. | details metadata
      data.nodes[], data.edges[], data.links[]
        root data.
      [] *.source *.target, [] *.from *.to, [] !*, [] *[]
        links *
      :needs
        modules *
      {} :objectsOfHeads
        modules * | lists . | entry %s: {%s}
      {} :listsOfHeads
        modules * | lists . | entry %s: [%s]
      graph.* graph:names
        modules graph.* | lists . | entry %s: [%s]
      dependencies.* dependencies:names
        modules dependencies.* | lists . | entry %s: [%s]
      services{} services:someNeeds, services{} services.*.image, services{} services.*.build, services{} services.*.links
        tool Compose | modules services.*
      jobs{} jobs:someNeeds
        modules jobs.*
      tasks{} tasks:someNeeds
        modules tasks.*
      inputs{} inputs:someNeeds
        modules inputs.*
      """;

  private JsonShapes() {}

  /** The shape that a file's beginning shows, if any. */
  static @Nullable Map<String, String> of(JsonValue head) {
    List<String> lines = TABLE.lines().toList();
    for (int row = 0; row < lines.size(); row += 2) {
      if (Stream.of(lines.get(row).split(", ", -1)).anyMatch(mark -> has(head, mark))) {
        Map<String, String> shape = new HashMap<>();
        for (String part : lines.get(row + 1).split("\\|", -1)) {
          String[] wordAndValue = part.strip().split(" ", 2);
          shape.put(wordAndValue[0], wordAndValue[1]);
        }
        return shape;
      }
    }
    return null;
  }

  private static boolean has(JsonValue head, String mark) {
    for (String word : mark.split(" ", -1)) {
      String[] parts = word.replace("[]", ":list").replace("{}", ":object").split(":", -1);
      String path = parts[0].replace("!", "");
      JsonValue found = path.isEmpty() ? head : head.at(path.split("\\."), 0);
      if ((found != null && (parts.length == 1 || passes(found, parts[1])))
          == word.startsWith("!")) {
        return false;
      }
    }
    return true;
  }

  private static boolean passes(JsonValue value, String test) {
    return switch (test) {
      case "list" -> value.isList();
      case "object" -> value.isObject();
      case "names" -> listsNames(value);
      case "needs" -> listsNeeds(value);
      case "someNeeds" -> value.items().stream().anyMatch(item -> !LISTS.allIn(item).isEmpty());
      case "objectsOfHeads" -> namesItsKeys(value, JsonValue::isObject);
      case "listsOfHeads" -> namesItsKeys(value, JsonValue::isList);
      case "walks" -> listsWalks(value);
      case "twoColumns" -> value.size() == 2 && hasRows(value, JsonShapes::isColumn);
      case "pairsWithHeads" ->
          hasRows(value, row -> row.size() == 2 && row.get(0).isName() && row.get(1).isList());
      default -> throw new IllegalArgumentException(test);
    };
  }

  private static boolean isColumn(JsonValue list) {
    return list.size() > 4 && list.items().stream().allMatch(JsonValue::isNumber);
  }

  /** Tells whether the items are such lists. The last may be cut off, and is not looked at. */
  private static boolean hasRows(JsonValue head, Predicate<JsonValue> test) {
    Stream<JsonValue> rows = head.items().stream().limit(Math.max(0, head.size() - 1));
    return head.size() > 1 && rows.allMatch(row -> row.isList() && test.test(row));
  }

  /** Lists of names of which some is longer than the first, or has a third that is an end too. */
  private static boolean listsWalks(JsonValue head) {
    List<List<String>> rows =
        head.items().stream()
            .filter(JsonValue::isList)
            .map(row -> row.items().stream().filter(JsonValue::isName).map(JsonValue::text))
            .map(Stream::toList)
            .toList();
    Set<String> ends =
        rows.stream().flatMap(row -> row.stream().limit(2)).collect(Collectors.toSet());
    boolean hasPairs =
        rows.stream().limit(Math.max(1, rows.size() - 1)).anyMatch(row -> row.size() == 2);
    return rows.stream()
        .filter(row -> row.size() > 2 && !Decimals.isNumber(row.get(2)))
        .anyMatch(row -> hasPairs || (!row.equals(rows.get(0)) && ends.contains(row.get(2))));
  }

  /** {@code {"a": ["b"]}}, as madge writes it. */
  private static boolean listsNames(JsonValue map) {
    Set<String> reserved = Set.of("nodes", "vertices", "links", "edges", "modules");
    boolean hasList = map.items().stream().anyMatch(JsonValue::isList);
    return map.isObject()
        && (map.size() == 0 || (hasList && !reserved.containsAll(map.keys())))
        && map.items().stream().allMatch(list -> list.isNull() || list.isList())
        && inner(map).noneMatch(JsonValue::isNested);
  }

  /** {@code [{"name": "a", "deps": ["b"]}]}. */
  private static boolean listsNeeds(JsonValue modules) {
    Set<String> names =
        modules.items().stream().map(JsonShapes::headOf).collect(Collectors.toSet());
    return modules.items().stream().allMatch(JsonValue::isObject)
        && modules.items().stream()
            .filter(module -> module.key != null || NAMES.nameIn(module) != null)
            .flatMap(module -> LISTS.allIn(module).stream())
            .anyMatch(list -> list.isList() || list.keys().stream().anyMatch(names::contains));
  }

  /** {@code {"a": {"b": {"weight": 2}}}}, {@code {"a": [["b", 2]]}} and the like. */
  private static boolean namesItsKeys(JsonValue map, Predicate<JsonValue> holdsHeads) {
    Predicate<JsonValue> isArc = item -> has(item, "{} !*") || has(item, "weight");
    return map.items().stream().allMatch(holdsHeads)
        && (inner(map).map(JsonShapes::headOf).anyMatch(Set.copyOf(map.keys())::contains)
            || inner(map).allMatch(item -> item.key != null && isArc.test(item)));
  }

  private static String headOf(JsonValue item) {
    return item.key != null
        ? item.key
        : Objects.requireNonNullElse(HEADS.nameIn(item), item).text();
  }

  private static Stream<JsonValue> inner(JsonValue map) {
    return map.items().stream().flatMap(row -> row.items().stream());
  }
}
