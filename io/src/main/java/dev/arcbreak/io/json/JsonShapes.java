package dev.arcbreak.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.json.JsonShape.Dependencies;
import dev.arcbreak.io.json.JsonShape.Links;
import dev.arcbreak.io.json.JsonShape.Refused;
import dev.arcbreak.io.json.JsonShape.Trait;
import dev.arcbreak.io.records.JsonLimits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of known shapes. Paths are written as {@link JsonPaths} describes. */
final class JsonShapes {
  private record Row(Predicate<JsonValue> fits, JsonShape shape) {}

  private static final String IDS = "id key name label data.id";
  private static final String FROM = "source from data.source";
  private static final String TO = "target to data.target";
  private static final String LISTS =
      "imports dependencies deps dependsOn depends_on requires needs workspaceDependencies";
  private static final String TARGETS = "target to id name key path";
  private static final String NO_LISTS = " !nodes !links !edges";
  private static final Set<String> LIST_NAMES =
      Set.of("nodes", "vertices", "links", "edges", "modules");

  static final Links NODE_LINK = nodeLink("", "", "");
  static final Dependencies NODES_WITH_NEEDS = needsOf("nodes.*");
  static final Set<String> LINK_FIELDS = Set.of("links", "edges", "arcs", "adjacency");
  static final Links LINK_LIST = new Links("", "", "", "*", IDS, FROM, TO, "key", "", false);

  /** The first row that fits the beginning of a file gives its shape. */
  private static final List<Row> ROWS =
      List.of(
          new Row(JsonShapes::listsNames, namesOf("*", "%s: [%s]")),
          row(
              new Refused(
                  "this is a lock file of npm; read the output of 'npm ls --all --json' instead"),
              "lockfileVersion"),
          row(
              new Refused(
                  "this is what 'npm query' writes; read the output of 'npm ls --all --json' instead"),
              "[] *.pkgid *.queryContext"),
          new Row(
              JsonShapes::isTransposed,
              new Refused(
                  "these two lists look like all tails and all heads; write {\"source\": [...], \"target\": [...]}")),
          new Row(
              JsonShapes::pairsNamesWithLists,
              new Refused(
                  "each pair looks like a vertex and its heads; write them as an object, {\"a\": [\"b\"]}")),
          row(
              new Refused("this is a matrix with labels; write it with to_csv"),
              "columns[] index[] data[]"),
          row(
              report("dbt", "nodes.*", "", "depends_on.nodes", "", ""),
              "metadata.dbt_version nodes{}"),
          row(
              new Refused("this is an SPDX document; export the bill of materials as CycloneDX"),
              "spdxVersion"),
          row(
              report(
                  "CycloneDX",
                  "dependencies.*",
                  "ref",
                  "dependsOn",
                  "ref",
                  "metadata.component components.* services.*"),
              "bomFormat",
              "components.*.bom-ref"),
          row(
              report(
                  "cargo",
                  "resolve.nodes.*",
                  "id",
                  "deps dependencies",
                  "pkg",
                  "packages.*",
                  Trait.DECLARED),
              "workspace_members",
              "resolve.nodes",
              "packages.*.manifest_path"),
          row(
              report("Nx", "graph.dependencies.*", "", ".", TARGETS, "graph.nodes.*"),
              "graph.dependencies.*" + NO_LISTS,
              "graph.nodes.*.data.root"),
          row(
              report("Nx", "dependencies.*", "", ".", TARGETS, "nodes.*"),
              "nodes{} dependencies{} !links !edges",
              "nodes{} nodes.*.data.root"),
          row(
              needsOf("modules.*"),
              "modules.*.name modules.*.dependencies !modules.*.source" + NO_LISTS),
          row(
              new Dependencies(
                  "dependency-cruiser's modules",
                  "modules.*",
                  "source",
                  "dependencies",
                  "resolved",
                  "{\"source\": %s, \"dependencies\": [%s]}",
                  "",
                  Set.of()),
              "modules[]" + NO_LISTS,
              "modules.*.source modules.*.dependencies",
              "summary.violations" + NO_LISTS),
          row(
              new Links(
                  "graphlib", "", "nodes.*", "edges.*", "v", "v", "w", "name", "value", false),
              "options.compound !edges.*.source",
              "nodes.*.v !nodes.*.id !nodes.*.name !edges.*.source !links"),
          row(
              new Links(
                  "graphology",
                  "",
                  "nodes.*",
                  "edges.*",
                  IDS,
                  FROM,
                  TO,
                  "key",
                  "attributes",
                  false),
              "options.multi !links",
              "nodes.*.key nodes.*.attributes edges"),
          row(
              new Links(
                  "ELK",
                  "",
                  "children.*",
                  "edges.*",
                  "id",
                  "sources source",
                  "targets target",
                  "",
                  "",
                  true),
              "children.*.id !nodes !links",
              "edges.*.sources"),
          new Row(head -> isWrapped(head, "edges"), namesOf("edges.*", "%s: [%s]")),
          row(
              NODE_LINK,
              "links[]",
              "edges[]",
              "arcs[]",
              "nodes[]",
              "vertices[]",
              "edges.*.source",
              "links.*.source"),
          row(nodeLink("Cytoscape", "elements.", ""), "elements.nodes", "elements.edges"),
          row(
              new Links(
                  "Cytoscape", "", "elements.*", "elements.*", IDS, FROM, TO, "key", "", false),
              "elements.*.data"),
          row(
              new Links("Cytoscape", "", "*", "*", IDS, FROM, TO, "key", "", false),
              "[] *.data.source !*.source !*.from",
              "[] *.data.id !*.source !*.from !*.id"),
          row(
              nodeLink("", "graph.", "metadata"),
              "graph.nodes.*",
              "graph.edges[]",
              "graph.links[]"),
          row(nodeLink("", "data.", ""), "data.nodes[]", "data.edges[]", "data.links[]"),
          row(
              report("pipdeptree", "*", "package.key", "dependencies", "key", ""),
              "[] *.package.key"),
          row(
              report(
                  "pipdeptree",
                  "*",
                  "key",
                  "dependencies",
                  "key",
                  "",
                  Trait.TREE,
                  Trait.HIDES_CYCLES),
              "[] *.package_name *.dependencies"),
          row(
              report("npm", ".", "name", "dependencies", "", "", Trait.TREE, Trait.VERSIONED),
              "dependencies{} dependencies.*.version"),
          row(report("pydeps", "*", "name", "imports", "", ""), "*.bacon", "*.imported_by"),
          row(LINK_LIST, "[] *.source *.target", "[] *.from *.to", "[] !*"),
          new Row(head -> head.isList() && head.get(0).isList(), LINK_LIST),
          new Row(JsonShapes::listsNeeds, needsOf("*")),
          new Row(JsonShapes::mapsNames, namesOf("*", "%s: {%s}")),
          new Row(JsonShapes::listsDetails, namesOf("*", "%s: [%s]")),
          new Row(head -> isWrapped(head, "graph"), namesOf("graph.*", "%s: [%s]")),
          new Row(head -> isWrapped(head, "dependencies"), namesOf("dependencies.*", "%s: [%s]")),
          wrappedNeeds("services"),
          wrappedNeeds("jobs"),
          wrappedNeeds("tasks"),
          wrappedNeeds("inputs"));

  private JsonShapes() {}

  /** The shape that a file's beginning shows, if any. */
  static @Nullable JsonShape of(JsonValue head) {
    for (Row row : ROWS) {
      if (row.fits.test(head)) {
        return row.shape;
      }
    }
    return null;
  }

  /** As much of a text's first value as there is. */
  static JsonValue parse(String head) throws IOException {
    JsonValue value = new JsonValue();
    // As bytes, so that the hot loop only ever sees one class of parser.
    try (JsonParser parser = JsonLimits.factory().createParser(head.getBytes(UTF_8))) {
      if (parser.nextToken() != null) {
        value.read(new JsonTokens(parser, false));
      }
    } catch (JsonProcessingException endOfHead) {
      // The walk over the whole file reports a real fault, with its line.
    }
    return value;
  }

  private static Links nodeLink(String title, String root, String details) {
    return new Links(
        title,
        root,
        root + "nodes.* " + root + "vertices.*",
        root + "links.* " + root + "edges.* " + root + "arcs.*",
        IDS,
        FROM + " src sourceId source_id fromNode",
        TO + " dst targetId target_id toNode",
        "key",
        details,
        false);
  }

  private static Dependencies namesOf(String modules, String entry) {
    return new Dependencies(
        "lists of dependencies", modules, "", ".", TARGETS, entry, "", Set.of(Trait.WEIGHTED));
  }

  private static Dependencies needsOf(String modules) {
    return new Dependencies(
        "lists of dependencies",
        modules,
        "id name key",
        LISTS,
        TARGETS,
        null,
        "",
        Set.of(Trait.WEIGHTED));
  }

  /** An object of modules within a field, as in the files of Compose and esbuild. */
  private static Row wrappedNeeds(String field) {
    JsonPaths lists = new JsonPaths(LISTS);
    return new Row(
        head -> {
          JsonValue modules = head.field(field);
          return modules != null
              && modules.isObject()
              && modules.items().stream().anyMatch(module -> lists.in(module) != null);
        },
        needsOf(field + ".*"));
  }

  /** Two long lists of numbers, as PyTorch Geometric has its {@code edge_index}. */
  private static boolean isTransposed(JsonValue head) {
    return head.isList()
        && head.size() == 2
        && head.get(0).size() > 4
        && head.items().stream()
            .allMatch(row -> row.isList() && row.items().stream().allMatch(JsonValue::isNumber));
  }

  /** {@code [["a", ["b"]]]}. A list at both ends of a link is a name, as NetworkX's tuples are. */
  private static boolean pairsNamesWithLists(JsonValue head) {
    return head.isList()
        && head.size() > 1
        && head.items().stream()
            .limit(head.size() - 1L)
            .allMatch(
                pair ->
                    pair.isList()
                        && pair.size() == 2
                        && pair.get(0).isName()
                        && pair.get(1).isList());
  }

  /** What a tool reports and never reads again, so that a changed copy would serve nobody. */
  private static Dependencies report(
      String tool,
      String modules,
      String name,
      String list,
      String target,
      String catalogue,
      Trait... traits) {
    return new Dependencies(
        "the dependencies of " + tool,
        modules,
        name,
        list,
        target,
        null,
        catalogue,
        Set.of(traits));
  }

  /**
   * A row fits if one of its marks does. A mark lists paths that must all be there, or after a
   * {@code !} be absent. {@code []} or <code>{}</code> at a path's end asks for a list or object.
   */
  private static Row row(JsonShape shape, String... marks) {
    return new Row(head -> Arrays.stream(marks).anyMatch(mark -> has(head, mark)), shape);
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

  /** {@code {"a": ["b"]}}, as madge writes it. */
  private static boolean listsNames(JsonValue map) {
    return map.isObject()
        && (map.size() == 0
            || (!LIST_NAMES.containsAll(keys(map))
                && map.items().stream().anyMatch(JsonValue::isList)))
        && map.items().stream()
            .allMatch(
                list ->
                    list.is(JsonToken.VALUE_NULL)
                        || (list.isList()
                            && list.items().stream()
                                .allMatch(item -> !item.isList() && !item.isObject())));
  }

  private static boolean isWrapped(JsonValue head, String field) {
    JsonValue map = head.field(field);
    return map != null && map.size() > 0 && listsNames(map);
  }

  /** {@code [{"name": "a", "deps": ["b"]}]}. */
  private static boolean listsNeeds(JsonValue head) {
    JsonPaths lists = new JsonPaths(LISTS);
    JsonPaths names = new JsonPaths("id name key");
    return head.items().stream().allMatch(JsonValue::isObject)
        && head.items().stream()
            .anyMatch(
                module -> {
                  JsonValue list = lists.in(module);
                  return list != null
                      && list.isList()
                      && (module.key != null || names.nameIn(module) != null);
                });
  }

  /**
   * <code>{"nodes": [{"id": "a", "deps": ["b"]}]}</code>, with no links as far as the head goes.
   */
  static boolean nodesListNeeds(JsonValue head) {
    JsonValue nodes = head.field("nodes");
    return nodes != null
        && keys(head).stream().noneMatch(LINK_FIELDS::contains)
        && listsNeeds(nodes);
  }

  /** {@code {"a": {"b": {"weight": 2}}}}, as NetworkX has it. */
  private static boolean mapsNames(JsonValue map) {
    Set<String> keys = keys(map);
    List<JsonValue> inner = map.items().stream().flatMap(row -> row.items().stream()).toList();
    return map.isObject()
        && map.items().stream().allMatch(JsonValue::isObject)
        && (inner.stream().anyMatch(item -> keys.contains(item.key))
            || inner.stream()
                .allMatch(
                    item -> item.isObject() && (item.size() == 0 || item.field("weight") != null)));
  }

  /** {@code {"a": [["b", 2]]}} or {@code {"a": [{"to": "b"}]}}. */
  private static boolean listsDetails(JsonValue map) {
    Set<String> keys = keys(map);
    JsonPaths targets = new JsonPaths(TARGETS);
    return map.isObject()
        && map.items().stream().allMatch(JsonValue::isList)
        && map.items().stream()
            .flatMap(list -> list.items().stream())
            .map(item -> item.isList() && item.size() > 0 ? item.get(0) : targets.nameIn(item))
            .anyMatch(name -> name != null && keys.contains(name.text()));
  }

  private static Set<String> keys(JsonValue map) {
    return map.items().stream().map(field -> String.valueOf(field.key)).collect(Collectors.toSet());
  }
}
