package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.EdgeCopier;
import dev.arcbreak.io.codec.EdgeCopier.Edge;
import dev.arcbreak.io.codec.EdgeCopier.Version;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlParser.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces the edge elements that hold a cut arc, and leaves every other byte alone. */
final class XmlRewriter {
  final Patch patch;
  private final XmlDialect dialect;
  private final EdgeCopier copier;
  private String flagId = "";
  private String prefix = "";

  XmlRewriter(Patch patch, XmlDialect dialect) {
    this.patch = patch;
    this.dialect = dialect;
    copier = new EdgeCopier(patch, "");
  }

  /** Takes each tag before which all attributes have been declared. */
  void declareFlag(long at, Map<String, XmlParser.Key> keys) throws InputException {
    if (!flagId.isEmpty()) {
      return;
    }
    prefix = XmlTags.prefixOf(patch.slice(at, patch.indexOf('>', at)));
    for (XmlParser.Key key : keys.values()) {
      if (key.name().equalsIgnoreCase("cut")
          && patch.edit.replacesFlags(key.type().equals("boolean"))) {
        flagId = key.id();
        return;
      }
    }
    flagId = "cut";
    while (keys.containsKey(flagId)) {
      flagId += "_";
    }
    if (patch.edit.marks()) {
      patch.insert(at, dialect.flagKey(prefix, flagId) + patch.gapBefore(at));
    }
  }

  /** The tag that opens GEXF's nodes or edges has an optional count, which may no longer hold. */
  void dropCount(long start, long end) {
    if (patch.edit.removesVertices() || !patch.edit.allStay(0, patch.edit.graph.arcCount())) {
      patch.replace(start, end, XmlTags.with(patch.slice(start, end), "count", null));
    }
  }

  /** NetworkX tells parallel edges apart by their ids in GraphML, and by an attribute in GEXF. */
  void edge(
      long start, long end, int first, int arcs, @Nullable String id, Map<String, Value> values) {
    values.values().removeIf(value -> value.end() == 0);
    Value key = values.get("networkx_key");
    boolean hasFlag = patch.edit.marks() && values.containsKey("cut");
    Edge edge = new Edge(start, end, first, arcs, key == null ? id : key.text(), hasFlag);
    if (!copier.copy(edge, version -> spell(edge, version, id, values))) {
      patch.remove(start, end);
    }
  }

  private String spell(Edge edge, Version version, @Nullable String id, Map<String, Value> values) {
    Patch draft = patch.draft();
    String flag = dialect.value(prefix, flagId, version.flagged());
    Value old = values.get("cut");
    long last = values.values().stream().mapToLong(Value::end).max().orElse(0);
    if (edge.hasFlag() && old != null) {
      draft.replace(old.start(), old.end(), flag);
    } else if (version.flagged() && last > 0) {
      draft.insert(last, flag);
    }
    Value key = values.get("networkx_key");
    String fresh = version.freshKey();
    if (key != null && fresh != null) {
      draft.replace(key.start(), key.end(), dialect.value(prefix, key.keyId(), fresh));
    }
    String text = draft.result(edge.start(), edge.end());
    text =
        version.flagged() && last == 0 ? XmlTags.adding(text, dialect.listed(prefix, flag)) : text;
    text = version.swapsEnds() ? XmlTags.turned(text) : text;
    text = edge.arcs() > 1 ? XmlTags.with(text, dialect.edgeDirection(), dialect.directed()) : text;
    text = key == null && fresh != null ? XmlTags.with(text, "id", fresh) : text;
    return version.number() > 0 && id != null ? XmlTags.with(text, "id", id + "-back") : text;
  }
}
