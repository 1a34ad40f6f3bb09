package dev.arcbreak.io.json;

import dev.arcbreak.io.json.JsonShape.Dependencies;
import dev.arcbreak.io.json.JsonShape.Fields;
import dev.arcbreak.io.json.JsonShape.Kind;
import dev.arcbreak.io.json.JsonShape.Links;
import dev.arcbreak.io.json.JsonShape.Refused;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of known shapes. The first row that fits the beginning of a file gives its shape. */
final class JsonShapes {
  private record Row(JsonShape shape, Predicate<JsonValue> fits) {}

  private static final String NAMES = "id name key";
  private static final String LISTS =
      "imports dependencies deps dependsOn depends_on requires needs workspaceDependencies";
  private static final String TARGETS = "target to id name key path";
  private static final String NO_LISTS = " !nodes !links !edges";
  private static final List<Row> ROWS = new ArrayList<>();

  static final Links NODE_LINK = nodeLink("", "", "", Fields.USUAL);
  static final Links LINK_LIST = new Links("", "", "", "*", "", Fields.USUAL);
  static final Dependencies NODES_WITH_NEEDS = needs(Kind.OWN, "nodes.*");
  static final Set<String> LINK_FIELDS = Set.of("links", "edges", "arcs", "adjacency");

  static {
    add(names("*", "%s: [%s]"), JsonShapes::listsNames);
    addRefusals();
    addReports();
    addLinks();
    add(needs(Kind.OWN, "*"), JsonShapes::listsNeeds);
    add(names("*", "%s: {%s}"), head -> namesItsKeys(head, JsonValue::isObject));
    add(names("*", "%s: [%s]"), head -> namesItsKeys(head, JsonValue::isList));
    addWrapped("graph", names("graph.*", "%s: [%s]"), JsonShapes::listsNames);
    addWrapped("dependencies", names("dependencies.*", "%s: [%s]"), JsonShapes::listsNames);
    addWrapped(
        "services",
        needs(Kind.COMPOSE, "services.*"),
        map -> hasAny(map, LISTS + " image build links"));
    for (String field : List.of("jobs", "tasks", "inputs")) {
      addWrapped(field, needs(Kind.OWN, field + ".*"), map -> hasAny(map, LISTS));
    }
  }

  private JsonShapes() {}

  private static void addRefusals() {
    add(
        new Refused(
            "this is npm's lock file or query; read the output of 'npm ls --all --json' instead"),
        "lockfileVersion|[] *.pkgid *.queryContext");
    add(
        new Refused(
            "--json-tree leaves out the arcs that close cycles; read the output of 'pipdeptree --json' instead"),
        "[] *.package_name *.dependencies !*.package");
    add(
        new Refused("this is an SPDX document; export the bill of materials as CycloneDX"),
        "spdxVersion");
    Refused cycles =
        new Refused(
            "this looks like a list of cycles or paths; export the whole graph, as 'madge --json' and 'depcruise -T json' do");
    add(cycles, "[] *.cycle[]|[] *.cycles[]");
    add(cycles, JsonShapes::listsWalks);
    add(
        new Refused(
            "these two lists look like all tails and all heads; write {\"source\": [...], \"target\": [...]}"),
        head ->
            head.size() == 2
                && head.get(0).size() > 4
                && hasRows(head, row -> row.items().stream().allMatch(JsonValue::isNumber)));
    add(
        new Refused(
            "each pair looks like a vertex and its heads; write them as an object, {\"a\": [\"b\"]}"),
        head ->
            hasRows(
                head, pair -> pair.size() == 2 && pair.get(0).isName() && pair.get(1).isList()));
  }

  /** No tool reads its report again, so most have no entry for a copy. */
  private static void addReports() {
    String dbt =
        "nodes.* exposures.* metrics.* semantic_models.* saved_queries.* unit_tests.* functions.*";
    add(report("dbt", dbt, "", "depends_on.nodes", "", ""), "metadata.dbt_version nodes{}");
    String parts = "metadata.component components.* services.*";
    add(
        report("CycloneDX", "dependencies.*", "ref", "dependsOn", "ref", parts),
        "bomFormat|components.*.bom-ref");
    add(
        new Dependencies(
            "cargo", Kind.CARGO, "resolve.nodes.*", "id", "deps dependencies", "pkg", "packages.*"),
        "workspace_members|resolve.nodes|packages.*.manifest_path");
    add(
        report("Nx", "graph.dependencies.*", "", ".", TARGETS, "graph.nodes.*"),
        "graph.dependencies.*" + NO_LISTS + "|graph.nodes.*.data.root");
    add(
        report("Nx", "dependencies.*", "", ".", TARGETS, "nodes.*"),
        "nodes{} dependencies{} !links !edges|nodes{} nodes.*.data.root");
    add(
        needs(Kind.OWN, "modules.*"),
        "modules.*.name modules.*.dependencies !modules.*.source" + NO_LISTS);
    String module = "{\"source\": %s, \"dependencies\": [%s]}";
    add(
        report("dependency-cruiser", "modules.*", "source", "dependencies", "resolved", module),
        "modules[]"
            + NO_LISTS
            + "|modules.*.source modules.*.dependencies|summary.violations"
            + NO_LISTS);
    add(report("dpdm", "tree.*", "", ".", "id", ""), "entries[] tree{}|tree.*.*.issuer");
    add(report("pipdeptree", "*", "package.key", "dependencies", "key", ""), "[] *.package.key");
    add(
        new Dependencies("npm", Kind.NPM, ".", "name", "dependencies", "", ""),
        "dependencies.*.version dependencies{}"
            + NO_LISTS
            + "|dependencies.*.resolved dependencies{}");
    add(report("pydeps", "*", "name", "imports", "", ""), "{} *.bacon|{} *.imported_by");
  }

  private static void addLinks() {
    add(
        nodeLink("graphlib", "", "value", Fields.GRAPHLIB),
        "options.compound !edges.*.source|nodes.*.v !nodes.*.id !nodes.*.name !edges.*.source !links");
    add(
        nodeLink("graphology", "", "attributes", Fields.USUAL),
        "options.multi !links|nodes.*.key nodes.*.attributes edges");
    add(
        new Links("ELK", "", "children.*", "edges.*", "", Fields.ELK),
        "children.*.id !nodes !links|edges.*.sources");
    addWrapped("edges", names("edges.*", "%s: [%s]"), JsonShapes::listsNames);
    add(NODE_LINK, "links[]|edges[]|arcs[]|nodes[]|vertices[]|edges.*.source|links.*.source");
    add(nodeLink("Cytoscape", "elements.", "", Fields.USUAL), "elements.nodes|elements.edges");
    add(new Links("Cytoscape", "elements.", "*", "*", "", Fields.USUAL), "elements.*.data");
    add(
        new Links("Cytoscape", "", "*", "*", "", Fields.USUAL),
        "[] *.data.source !*.source !*.from|[] *.data.id !*.source !*.from !*.id");
    add(
        nodeLink("", "graph.", "metadata", Fields.USUAL),
        "graph.nodes.*|graph.edges[]|graph.links[]");
    add(nodeLink("", "data.", "", Fields.USUAL), "data.nodes[]|data.edges[]|data.links[]");
    add(LINK_LIST, "[] *.source *.target|[] *.from *.to|[] !*|[] *[]");
  }

  /** An object of modules within a field. */
  private static void addWrapped(String field, JsonShape shape, Predicate<JsonValue> fits) {
    add(
        shape,
        head ->
            has(head, field + "{} " + field + ".*")
                && fits.test(Objects.requireNonNull(head.field(field))));
  }

  private static boolean hasAny(JsonValue modules, String fields) {
    return Stream.of(fields.split(" ")).anyMatch(field -> has(modules, "*." + field));
  }

  private static void add(JsonShape shape, Predicate<JsonValue> fits) {
    ROWS.add(new Row(shape, fits));
  }

  /**
   * A row fits if one of its marks does, which stand between bars. A mark lists paths that must all
   * be there, or after a {@code !} be absent. Brackets at a path's end ask for a list or an object.
   */
  private static void add(JsonShape shape, String marks) {
    add(shape, head -> Arrays.stream(marks.split("\\|", -1)).anyMatch(mark -> has(head, mark)));
  }

  private static boolean has(JsonValue head, String mark) {
    for (String word : mark.split(" ", -1)) {
      String path = word.replace("!", "").replace("[]", "").replace("{}", "");
      JsonValue found = path.isEmpty() ? head : head.at(JsonPaths.steps(path), 0);
      boolean there =
          found != null
              && (!word.endsWith("[]") || found.isList())
              && (!word.endsWith("{}") || found.isObject());
      if (there == word.startsWith("!")) {
        return false;
      }
    }
    return true;
  }

  /** The shape that a file's beginning shows, if any. */
  static @Nullable JsonShape of(JsonValue head) {
    return ROWS.stream()
        .filter(row -> row.fits.test(head))
        .map(Row::shape)
        .findFirst()
        .orElse(null);
  }

  private static Links nodeLink(String title, String root, String details, Fields fields) {
    return new Links(title, root, "nodes.* vertices.*", "links.* edges.* arcs.*", details, fields);
  }

  private static Dependencies names(String modules, String entry) {
    return new Dependencies("", Kind.OWN, modules, "", ".", TARGETS, entry);
  }

  private static Dependencies needs(Kind kind, String modules) {
    return new Dependencies("", kind, modules, NAMES, LISTS, TARGETS, "");
  }

  private static Dependencies report(
      String tool, String modules, String name, String list, String target, String more) {
    return new Dependencies(tool, Kind.REPORT, modules, name, list, target, more);
  }

  /**
   * Tells whether it is a list of such lists. The last one may be cut off, and is not looked at.
   */
  private static boolean hasRows(JsonValue head, Predicate<JsonValue> test) {
    return head.isList()
        && head.size() > 1
        && head.items().stream()
            .limit(head.size() - 1L)
            .allMatch(row -> row.isList() && test.test(row));
  }

  /** Lists of names of which some is longer than the first, or has a third that is an end too. */
  private static boolean listsWalks(JsonValue head) {
    List<List<String>> rows =
        head.items().stream()
            .filter(JsonValue::isList)
            .map(
                row -> row.items().stream().filter(JsonValue::isName).map(JsonValue::text).toList())
            .toList();
    Set<String> ends =
        rows.stream().flatMap(row -> row.stream().limit(2)).collect(Collectors.toSet());
    boolean hasPairs =
        rows.stream().limit(Math.max(1, rows.size() - 1)).anyMatch(row -> row.size() == 2);
    return head.isList()
        && rows.stream()
            .anyMatch(
                row ->
                    row.size() > 2
                        && !Decimals.isNumber(row.get(2))
                        && (hasPairs || (!row.equals(rows.get(0)) && ends.contains(row.get(2)))));
  }

  /** {@code {"a": ["b"]}}, as madge writes it. */
  private static boolean listsNames(JsonValue map) {
    Set<String> reserved = Set.of("nodes", "vertices", "links", "edges", "modules");
    return map.isObject()
        && (map.size() == 0
            || (!reserved.containsAll(keys(map))
                && map.items().stream().anyMatch(JsonValue::isList)))
        && map.items().stream().allMatch(list -> list.isNull() || list.isList())
        && inner(map).noneMatch(item -> item.isList() || item.isObject());
  }

  /** {@code [{"name": "a", "deps": ["b"]}]}. */
  static boolean listsNeeds(JsonValue modules) {
    JsonPaths lists = new JsonPaths(LISTS);
    JsonPaths names = new JsonPaths(NAMES);
    return modules.items().stream().allMatch(JsonValue::isObject)
        && modules.items().stream()
            .filter(module -> module.key != null || names.nameIn(module) != null)
            .anyMatch(module -> lists.allIn(module).stream().anyMatch(JsonValue::isList));
  }

  /**
   * {@code {"a": {"b": {"weight": 2}}}}, {@code {"a": [["b", 2]]}} or {@code {"a": [{"to": "b"}]}}.
   */
  private static boolean namesItsKeys(JsonValue map, Predicate<JsonValue> holdsHeads) {
    Set<String> keys = keys(map);
    JsonPaths targets = new JsonPaths(TARGETS + " *");
    return map.isObject()
        && map.items().stream().allMatch(holdsHeads)
        && (inner(map)
                .anyMatch(
                    item ->
                        keys.contains(
                            item.key != null
                                ? item.key
                                : Objects.requireNonNullElse(targets.nameIn(item), item).text()))
            || inner(map)
                .allMatch(item -> item.key != null && (has(item, "{} !*") || has(item, "weight"))));
  }

  private static Stream<JsonValue> inner(JsonValue map) {
    return map.items().stream().flatMap(row -> row.items().stream());
  }

  static Set<String> keys(JsonValue map) {
    return map.items().stream().map(field -> String.valueOf(field.key)).collect(Collectors.toSet());
  }
}
