package dev.arcbreak.io.gexf;

import dev.arcbreak.io.codec.EdgeKeys;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.gexf.GexfParser.Column;
import dev.arcbreak.io.gexf.GexfParser.Edge;
import dev.arcbreak.io.gexf.GexfParser.Span;
import dev.arcbreak.io.gexf.GexfParser.Value;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlTags;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces the edge elements that hold a cut arc, and leaves every other byte alone. */
final class GexfRewriter {
  /** The attribute by which NetworkX tells parallel edges apart. */
  private static final String KEY = "networkx_key";

  private final Edit edit;
  private final Patch patch;
  private final EdgeKeys keys;
  private String flagId = "cut";
  private boolean declared;
  private boolean markedBefore;

  GexfRewriter(Edit edit, Patch patch) {
    this.edit = edit;
    this.patch = patch;
    keys = new EdgeKeys(edit);
  }

  /** The tag that opens a list of nodes or edges. Its optional count may no longer hold. */
  void list(Span tag, Map<String, Column> edgeColumns, boolean counted) throws InputException {
    String text = patch.slice(tag.start(), tag.end());
    if (edit.marks() && !declared) {
      declareFlag(tag.start(), XmlTags.prefixOf(text), edgeColumns);
    }
    if (counted && (edit.removesVertices() || !edit.allStay(0, edit.graph.arcCount()))) {
      patch.replace(tag.start(), tag.end(), XmlTags.with(text, "count", null));
    }
  }

  private void declareFlag(long at, String prefix, Map<String, Column> columns)
      throws InputException {
    declared = true;
    for (Column old : columns.values()) {
      if (old.title().equals("cut")) {
        if (!old.type().equals("boolean")) {
          throw edit.ownsCut();
        }
        edit.replaceFlags();
        flagId = old.id();
        markedBefore = true;
        return;
      }
    }
    while (columns.containsKey(flagId)) {
      flagId += "_";
    }
    String list =
        XmlTags.adding(
            "<" + prefix + "attributes class=\"edge\"/>", GexfCodec.cutAttribute(prefix, flagId));
    patch.insert(at, list + patch.slice(patch.blanksBefore(at), at));
  }

  void node(int vertex, Span span) {
    if (edit.removes(vertex)) {
      patch.remove(span.start(), span.end());
    }
  }

  void edge(Edge edge) {
    int first = edge.firstArc();
    String key =
        edge.values().stream()
            .filter(value -> value.title().equals(KEY))
            .map(Value::text)
            .findFirst()
            .orElse(null);
    if (edit.allStay(first, edge.arcs()) && !markedBefore) {
      keys.stay(first, key);
    } else if (key != null && edge.arcs() == 1 && edit.fate(first) == Edit.Fate.TURN) {
      keys.turn(first, key, free -> replace(edge, free));
    } else {
      replace(edge, key);
    }
  }

  private void replace(Edge edge, @Nullable String key) {
    List<String> copies = new ArrayList<>();
    for (int arc = edge.firstArc(); arc < edge.firstArc() + edge.arcs(); arc++) {
      if (edit.fate(arc) != Edit.Fate.DROP) {
        String copy = withValues(edge, key, edit.fate(arc) == Edit.Fate.FLAG);
        boolean turned = (arc > edge.firstArc()) != (edit.fate(arc) == Edit.Fate.TURN);
        copy = turned ? XmlTags.turned(copy) : copy;
        copy = edge.directed() ? copy : XmlTags.with(copy, "type", "directed");
        boolean repeatsId = !copies.isEmpty() && edge.id() != null;
        copies.add(repeatsId ? XmlTags.with(copy, "id", edge.id() + "-back") : copy);
      }
    }
    patch.replace(edge.span().start(), edge.span().end(), copies, "");
  }

  private String withValues(Edge edge, @Nullable String key, boolean flagged) {
    String element = patch.slice(edge.span().start(), edge.span().end());
    String prefix = XmlTags.prefixOf(element);
    String flag = GexfCodec.flag(prefix, flagId);
    Span list = edge.list();
    if (list == null) {
      return flagged
          ? XmlTags.adding(element, XmlTags.adding("<" + prefix + "attvalues/>", flag))
          : element;
    }
    Patch draft = patch.draft();
    for (Value value : edge.values()) {
      Span at = value.span();
      if (markedBefore && value.id().equals(flagId)) {
        draft.remove(at.start(), at.end());
      } else if (value.title().equals(KEY) && !value.text().equals(key)) {
        draft.replace(
            at.start(), at.end(), XmlTags.with(patch.slice(at.start(), at.end()), "value", key));
      }
    }
    String values = draft.result(list.start(), list.end());
    return patch.slice(edge.span().start(), list.start())
        + (flagged ? XmlTags.adding(values, flag) : values)
        + patch.slice(list.end(), edge.span().end());
  }

  void writeTo(Writer out) throws IOException {
    keys.settle();
    patch.writeTo(out);
  }
}
