package dev.arcbreak.io.xml;

import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Fields;
import dev.arcbreak.io.codec.Fields.Field;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlParser.Declared;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces the edge elements that hold a cut arc, and leaves every other byte alone. An element is
 * given by the starts of its first and last tags, which are one if it is empty.
 */
final class XmlRewriter {
  private static final Pattern TAG = Pattern.compile("(?:[^\"'>]++|\"[^\"]*+\"|'[^']*+')*+>");
  private static final Pattern NAME = Pattern.compile("[^\\s/>]++");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(([\"'])(?s:(.*?))\\3)");

  /** NetworkX tells parallel edges apart by this attribute in GEXF, and by their ids in GraphML. */
  private static final String KEY = "networkx_key";

  private final Patch patch;
  private final XmlCodec dialect;
  private final Map<String, Declared> keys;
  private final Edges edges;
  private String prefix = "";
  private String flagId = "";
  private String keyId = "";

  /** The elements that hold the open edge's values. */
  private Fields values = new Fields("%2$s");

  XmlRewriter(Patch patch, XmlCodec dialect, Map<String, Declared> edgeKeys, Edges edges) {
    this.edges = edges;
    this.patch = patch;
    this.dialect = dialect;
    keys = edgeKeys;
  }

  /** Takes a tag that holds nodes and edges. GEXF's may have a count, which no longer holds. */
  void opening(String name, long start) throws InputException {
    if (patch.edit.removesVertices() || !patch.edit.allStay(0, patch.edit.graph.arcCount())) {
      tag(start).remove(patch, "count");
    }
    if (flagId.isEmpty() && name.matches(dialect.isGexf() ? "nodes|edges" : "graph")) {
      prefix = patch.slice(start + 1, patch.skip(NAME, start) - name.length());
      declareFlag(start);
    }
  }

  private void declareFlag(long at) throws InputException {
    for (Declared key : keys.values()) {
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
    patch.insert(
        at, patch.edit.marks() ? dialect.flagKey(prefix, flagId) + patch.gapBefore(at) : "");
  }

  private Fields tag(long start) {
    Fields tag = new Fields(" %s=%s");
    tag.end = patch.skip(NAME, start);
    for (Matcher next = patch.matcher(ATTRIBUTE, tag.end); next.lookingAt(); ) {
      tag.end = next.end();
      tag.all.add(new Field(next.group(1), next.group(4), next.start(1), next.start(2), tag.end));
      next.region(next.end(), next.regionEnd());
    }
    return tag;
  }

  void node(long start, long lastTag, int vertex) {
    if (patch.edit.removes(vertex)) {
      patch.remove(start, patch.skip(TAG, lastTag));
    }
  }

  void value(Declared key, String text, long start, long lastTag) {
    values.end = patch.skip(TAG, lastTag);
    values.all.add(new Field(key.name().toLowerCase(Locale.ROOT), text, start, start, values.end));
    keyId = key.name().equalsIgnoreCase(KEY) ? key.id() : keyId;
  }

  void edge(long start, long lastTag) {
    Fields own = values;
    values = new Fields("%2$s");
    boolean needsId =
        own.get(KEY) == null && patch.edit.turns() && patch.edit.isParallel(edges.first);
    String key = needsId ? tag(start).get("id") : own.get(KEY);
    boolean hasFlag = patch.edit.marks() && own.get("cut") != null;
    long end = patch.skip(TAG, lastTag);
    if (!edges.copy(start, end, key, hasFlag, version -> change(version, own, start, lastTag))) {
      patch.remove(start, end);
    }
  }

  private void change(Edges.Version version, Fields own, long start, long lastTag) {
    Patch draft = version.draft();
    Fields tag = tag(start);
    if (version.swapsEnds()) {
      tag.swap(draft, "source", "target");
      tag.swap(draft, "sourceport", "targetport");
    }
    if (version.arcs() > 1) {
      tag.set(draft, dialect.edgeDirection(), dialect.isGexf() ? "\"directed\"" : "\"true\"");
    }
    Field id = tag.field("id");
    if (version.key() != null && own.get(KEY) != null) {
      own.set(draft, KEY, dialect.value(prefix, keyId, version.key(), false));
    } else if (version.key() != null) {
      tag.set(draft, "id", '"' + version.key() + '"');
    } else if (version.number() > 0 && id != null) {
      draft.insert(id.end() - 1, "-back");
    }
    if (version.flag() == null) {
      return;
    }
    String flag = dialect.value(prefix, flagId, version.flag(), own.all.isEmpty());
    if (!own.all.isEmpty()) {
      own.set(draft, "cut", flag);
    } else if (lastTag > start) {
      draft.insert(lastTag, flag);
    } else {
      long end = patch.skip(TAG, start);
      draft.replace(end - "/>".length(), end, ">" + flag + "</" + prefix + "edge>");
    }
  }
}
