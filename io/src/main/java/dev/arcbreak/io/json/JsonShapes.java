package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of known shapes. The first row that fits the beginning of a file gives its shape. */
final class JsonShapes {
  /** Where one tool's JSON keeps its vertices and arcs, in paths as {@link JsonPaths} has them. */
  interface Shape {
    void read(Collector into) throws IOException;
  }

  /**
   * A row fits if one of its marks does, which stand between bars. A mark lists paths that must all
   * be there, or after a {@code !} be absent. Brackets at a path's end ask for a list or an object.
   * The test is then put to the file, or to the field that the first mark begins with.
   */
  private record Row(String marks, Predicate<JsonValue> test, Shape shape) {}

  private static final String NAMES = "id name key";
  private static final String LISTS =
      "imports dependencies deps dependsOn depends_on requires needs workspaceDependencies";
  private static final String TARGETS = "target to id name key path";
  private static final String NO_LISTS = " !nodes !links !edges";
  private static final List<Row> ROWS = new ArrayList<>();

  static final Shape NODE_LINK = nodeLink("", "", "");
  static final Shape LINK_LIST = new LinkReader.Shape("", "", "", "*", "");

  static {
    add("{}", JsonShapes::listsNames, names("*", "[%s]"));
    addRefusals();
    addReports();
    addLinks();
    add("", JsonShapes::listsNeeds, needs("", "*"));
    add("{}", head -> namesItsKeys(head, JsonValue::isObject), names("*", "{%s}"));
    add("{}", head -> namesItsKeys(head, JsonValue::isList), names("*", "[%s]"));
    addNamesIn("graph");
    addNamesIn("dependencies");
    addNeedsIn("services", LISTS + " image build links", "Compose");
    List.of("jobs", "tasks", "inputs").forEach(field -> addNeedsIn(field, LISTS, ""));
  }

  private JsonShapes() {}

  private static void addRefusals() {
    String lock =
        "this is npm's lock file or query; read the output of 'npm ls --all --json' instead";
    add("lockfileVersion|[] *.pkgid *.queryContext", refusal(lock));
    String tree =
        "--json-tree leaves out the arcs that close cycles; read the output of 'pipdeptree --json' instead";
    add("[] *.package_name *.dependencies !*.package", refusal(tree));
    add(
        "spdxVersion",
        refusal("this is an SPDX document; export the bill of materials as CycloneDX"));
    String cycles =
        "this looks like a list of cycles or paths; export the whole graph, as 'madge --json' and 'depcruise -T json' do";
    add("[] *.cycle[]|[] *.cycles[]", refusal(cycles));
    add("[]", JsonShapes::listsWalks, refusal(cycles));
    String columns =
        "these two lists look like all tails and all heads; write {\"source\": [...], \"target\": [...]}";
    Predicate<JsonValue> isLong =
        row -> row.size() > 4 && row.items().stream().allMatch(JsonValue::isNumber);
    add("[]", head -> head.size() == 2 && hasRows(head, isLong), refusal(columns));
    String pairs =
        "each pair looks like a vertex and its heads; write them as an object, {\"a\": [\"b\"]}";
    Predicate<JsonValue> hasHeads =
        row -> row.size() == 2 && row.get(0).isName() && row.get(1).isList();
    add("[]", head -> hasRows(head, hasHeads), refusal(pairs));
  }

  /** No tool reads its report again, so most have no entry for a copy. */
  private static void addReports() {
    String dbt =
        "nodes.* exposures.* metrics.* semantic_models.* saved_queries.* unit_tests.* functions.*";
    add("metadata.dbt_version nodes{}", report("dbt", dbt, "", "depends_on.nodes", "", ""));
    String parts = "metadata.component components.* services.*";
    add(
        "bomFormat|components.*.bom-ref",
        report("CycloneDX", "dependencies.*", "ref", "dependsOn", "ref", parts));
    add(
        "workspace_members|resolve.nodes|packages.*.manifest_path",
        report("cargo", "resolve.nodes.*", "id", "deps dependencies", "pkg", "packages.*"));
    add(
        "graph.dependencies.*" + NO_LISTS + "|graph.nodes.*.data.root",
        report("Nx", "graph.dependencies.*", "", ".", TARGETS, "graph.nodes.*"));
    add(
        "nodes{} dependencies{} !links !edges|nodes{} nodes.*.data.root",
        report("Nx", "dependencies.*", "", ".", TARGETS, "nodes.*"));
    add(
        "modules.*.name modules.*.dependencies !modules.*.source" + NO_LISTS,
        needs("", "modules.*"));
    String module = "{\"source\": %s, \"dependencies\": [%s]}";
    add(
        "modules[]%1$s|summary.violations%1$s|modules.*.source modules.*.dependencies"
            .formatted(NO_LISTS),
        report("dependency-cruiser", "modules.*", "source", "dependencies", "resolved", module));
    add("entries[] tree{}|tree.*.*.issuer", report("dpdm", "tree.*", "", ".", "id", ""));
    add("[] *.package.key", report("pipdeptree", "*", "package.key", "dependencies", "key", ""));
    add(
        "dependencies{} dependencies.*.resolved|dependencies{} dependencies.*.version" + NO_LISTS,
        report("npm", ".", "name", "dependencies", "", ""));
    add("{} *.bacon|{} *.imported_by", report("pydeps", "*", "name", "imports", "", ""));
  }

  private static void addLinks() {
    add(
        "options.compound !edges.*.source|nodes.*.v !nodes.*.id !nodes.*.name !edges.*.source !links",
        nodeLink("graphlib", "", "value"));
    add(
        "options.multi !links|nodes.*.key nodes.*.attributes edges",
        nodeLink("graphology", "", "attributes"));
    add(
        "children.*.id !nodes !links|edges.*.sources",
        new LinkReader.Shape("ELK", "", "children.*", "edges.*", ""));
    addNamesIn("edges");
    add("nodes[] !links !edges !arcs !adjacency", JsonShapes::listsNeeds, JsonShapes::readNodes);
    add("links[]|edges[]|arcs[]|nodes[]|vertices[]|edges.*.source|links.*.source", NODE_LINK);
    add("elements.nodes|elements.edges", nodeLink("Cytoscape", "elements.", ""));
    add("elements.*.data", new LinkReader.Shape("Cytoscape", "elements.", "*", "*", ""));
    add(
        "[] *.data.source !*.source !*.from|[] *.data.id !*.source !*.from !*.id",
        new LinkReader.Shape("Cytoscape", "", "*", "*", ""));
    add("graph.nodes.*|graph.edges[]|graph.links[]", nodeLink("", "graph.", "metadata"));
    add("data.nodes[]|data.edges[]|data.links[]", nodeLink("", "data.", ""));
    add("[] *.source *.target|[] *.from *.to|[] !*|[] *[]", LINK_LIST);
  }

  /** Links may follow far below the nodes, so a long text is passed over once more if it can be. */
  private static void readNodes(Collector into) throws IOException {
    boolean hasLinks = !into.text.isAllInHead();
    if (hasLinks && into.text.source().isReplayable()) {
      try (Text again = into.reopen()) {
        JsonWalk walk = new JsonWalk(new Collector(again, into.options));
        walk.on("links.* edges.* arcs.* adjacency.*", link -> {});
        walk.run();
        hasLinks = !walk.found.isEmpty();
      }
    }
    (hasLinks ? NODE_LINK : needs("", "nodes.*")).read(into);
  }

  private static void addNamesIn(String field) {
    add(field + "{} " + field + ".*", JsonShapes::listsNames, names(field + ".*", "[%s]"));
  }

  /** An object of modules, some of which have one of these fields. */
  private static void addNeedsIn(String field, String signs, String tool) {
    String marks = signs.replace(' ', '|').replaceAll("\\w+", field + "{} " + field + ".*.$0");
    add(marks, needs(tool, field + ".*"));
  }

  private static void add(String marks, Shape shape) {
    ROWS.add(new Row(marks, head -> true, shape));
  }

  private static void add(String marks, Predicate<JsonValue> test, Shape shape) {
    String field = marks.split("\\W", -1)[0];
    ROWS.add(
        new Row(
            marks,
            head ->
                test.test(
                    Objects.requireNonNullElse(field.isEmpty() ? null : head.field(field), head)),
            shape));
  }

  /** The shape that a file's beginning shows, if any. */
  static @Nullable Shape of(JsonValue head) {
    for (Row row : ROWS) {
      for (String mark : row.marks.split("\\|", -1)) {
        if (has(head, mark) && row.test.test(head)) {
          return row.shape;
        }
      }
    }
    return null;
  }

  private static boolean has(JsonValue head, String mark) {
    for (String word : mark.split(" ", -1)) {
      String path = word.replace("!", "").replace("[]", "").replace("{}", "");
      JsonValue found = path.isEmpty() ? head : head.at(path.split("\\."), 0);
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

  private static Shape nodeLink(String library, String root, String details) {
    String links = "links.* edges.* arcs.*";
    return new LinkReader.Shape(library, root, "nodes.* vertices.*", links, details);
  }

  private static Shape names(String modules, String list) {
    return report("", modules, "", ".", TARGETS, "%s: " + list);
  }

  private static Shape needs(String tool, String modules) {
    return report(tool, modules, NAMES, LISTS, TARGETS, "");
  }

  private static Shape report(
      String tool, String modules, String name, String lists, String target, String more) {
    return new DependencyReader.Shape(tool, modules, name, lists, target, more);
  }

  /** A file that is recognised only to say what to do. */
  private static Shape refusal(String advice) {
    return into -> {
      throw into.ask(0, advice);
    };
  }

  /** Tells whether the items are such lists. The last may be cut off, and is not looked at. */
  static boolean hasRows(JsonValue head, Predicate<JsonValue> test) {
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
    return (map.size() == 0 || (hasList && !reserved.containsAll(map.keys())))
        && map.items().stream().allMatch(list -> list.isNull() || list.isList())
        && inner(map).noneMatch(JsonValue::isNested);
  }

  /** {@code [{"name": "a", "deps": ["b"]}]}. */
  private static boolean listsNeeds(JsonValue modules) {
    JsonPaths lists = JsonPaths.of(LISTS);
    JsonPaths names = JsonPaths.of(NAMES);
    return modules.items().stream().allMatch(JsonValue::isObject)
        && modules.items().stream()
            .filter(module -> module.key != null || names.nameIn(module) != null)
            .anyMatch(module -> lists.allIn(module).stream().anyMatch(JsonValue::isList));
  }

  /** {@code {"a": {"b": {"weight": 2}}}}, {@code {"a": [["b", 2]]}} and the like. */
  private static boolean namesItsKeys(JsonValue map, Predicate<JsonValue> holdsHeads) {
    JsonPaths targets = JsonPaths.of(TARGETS + " *");
    Stream<String> heads =
        inner(map)
            .map(
                item ->
                    item.key != null
                        ? item.key
                        : Objects.requireNonNullElse(targets.nameIn(item), item).text());
    return map.items().stream().allMatch(holdsHeads)
        && (heads.anyMatch(Set.copyOf(map.keys())::contains)
            || inner(map)
                .allMatch(item -> item.key != null && (has(item, "{} !*") || has(item, "weight"))));
  }

  private static Stream<JsonValue> inner(JsonValue map) {
    return map.items().stream().flatMap(row -> row.items().stream());
  }
}
