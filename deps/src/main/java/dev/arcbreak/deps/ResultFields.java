package dev.arcbreak.deps;

import java.util.List;
import java.util.Map;

/** What a JSON result says of references, as maps and lists. */
final class ResultFields {
  private ResultFields() {}

  static Map<String, Object> options(Dependencies found) {
    Map<String, Object> options = Json.object();
    if (found.reading.isOfClasses()) {
      options.put("format", Dependencies.FORMAT);
    }
    options.put("unweighted", found.weights() == Dependencies.Weights.ONE_EACH);
    options.putAll(found.scope().recorded());
    if (found.reading.source() == Reading.Source.MODULES) {
      options.put("project", true);
    }
    return options;
  }

  static Map<String, Object> ofMove(Move move) {
    return Json.object(
        "class", move.className(),
        "to", move.toPackage(),
        "weight", move.weight(),
        "with", move.companions(),
        "place", move.place(),
        "makePublic", move.madePublic());
  }

  static Map<String, Object> ofArc(Dependencies found, int arc) {
    String from = found.names().get(found.graph().from(arc));
    String to = found.names().get(found.graph().to(arc));
    return Json.object("arc", arc, "from", from, "to", to, "references", references(found, arc));
  }

  static List<Map<String, Object>> references(Dependencies found, int arc) {
    return found.references(arc).stream().map(each -> ofReference(found, each)).toList();
  }

  private static Map<String, Object> ofReference(Dependencies found, Reference reference) {
    Integer line = reference.line().isPresent() ? reference.line().getAsInt() : null;
    if (reference.imported != null) {
      boolean isPath = found.reading.source() == Reading.Source.PATHS;
      return Json.object(
          "arc", reference.imported.id() < 0 ? null : reference.imported.id(),
          "from", reference.fromClass(),
          "to", reference.toClass(),
          "sourceFile", reference.sourceFile().orElse(isPath ? reference.fromClass() : null),
          "line", line);
    }
    return Json.object(
        "fromClass", reference.fromClass(),
        "fromMember", reference.fromMember().orElse(null),
        "kind", Scope.idOf(reference.kind()),
        "toClass", reference.toClass(),
        "toMember", reference.toMember().orElse(null),
        "sourceFile", reference.sourceFile().orElse(null),
        "line", line);
  }
}
