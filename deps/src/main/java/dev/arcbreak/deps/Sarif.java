package dev.arcbreak.deps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** References to remove as SARIF 2.1.0, which code hosts and editors show beside the lines. */
final class Sarif {
  private static final String RULE = "dependency-cycle";

  /** The level is SARIF's, and the kind of cycle completes each message. */
  static String of(Dependencies found, int[] cut, String level, String kindOfCycle) {
    List<String> results = new ArrayList<>();
    for (int arc : cut) {
      found
          .references(arc)
          .forEach(r -> results.add(Json.of(result(found, arc, r, level, kindOfCycle))));
    }
    return """
        {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [{
          "tool": {"driver": {"name": "arcbreak", "rules": [{"id": "%s",
            "shortDescription": {"text": "A reference closes a dependency cycle"},
            "fullDescription": {"text": "A reference closes a dependency cycle."},
            "help": {"text": "Remove the reference, or move what it uses to where both sides may depend on it."}}]}},
          "results": %s
        }]}
        """
        .formatted(RULE, Json.lines(results.stream()));
  }

  private static Map<String, Object> result(
      Dependencies found, int arc, Reference reference, String level, String kindOfCycle) {
    String dependency = Phrases.path(found.graph(), new int[] {arc}, found.names()::get);
    String message = reference + ". The dependency " + dependency + " closes " + kindOfCycle + ".";
    // In a message, square brackets make a link and braces a placeholder.
    String plain =
        Phrases.safe(message).replaceAll("[\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    List<Object> places = List.of(location(found, reference));
    return Json.object(
        "ruleId", RULE, "level", level, "message", Map.of("text", plain), "locations", places);
  }

  private static Map<String, Object> location(Dependencies found, Reference reference) {
    if (found.reading.source() == Reading.Source.DOTTED_NAMES && reference.sourceFile().isEmpty()) {
      return Map.of("logicalLocations", List.of(Map.of("fullyQualifiedName", reference.holder())));
    }
    String path = found.sources.pathOf(reference);
    String uri = URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    Map<String, Object> file =
        path.startsWith("/")
            ? Map.of("uri", "file://" + uri)
            : Json.object("uri", uri, "uriBaseId", "%SRCROOT%");
    Map<String, Object> place = Json.object("artifactLocation", file);
    int line = found.sources.lineOf(reference, path);
    if (line > 0) {
      place.put("region", Map.of("startLine", line));
    }
    return Map.of("physicalLocation", place);
  }
}
