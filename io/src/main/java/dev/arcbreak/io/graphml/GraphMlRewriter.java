package dev.arcbreak.io.graphml;

import dev.arcbreak.io.codec.EdgeKeys;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.xml.XmlTags;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces the edge elements that hold a cut arc, and leaves every other byte alone. */
final class GraphMlRewriter {
  private final Edit edit;
  private final Patch patch;
  private final EdgeKeys ids;
  private String key = "cut";
  private boolean markedBefore;

  GraphMlRewriter(Edit edit, Patch patch) {
    this.edit = edit;
    this.patch = patch;
    ids = new EdgeKeys(edit);
  }

  /** The outermost graph begins, so all keys have been declared. */
  void graph(long start, Map<String, GraphMlParser.Key> keys) throws InputException {
    if (!edit.marks()) {
      return;
    }
    for (GraphMlParser.Key old : keys.values()) {
      if (old.isFor("edge") && old.name().equals("cut")) {
        if (!old.type().equals("boolean")) {
          throw edit.ownsCut();
        }
        edit.replaceFlags();
        key = old.id();
        markedBefore = true;
        return;
      }
    }
    while (keys.containsKey(key)) {
      key += "_";
    }
    String prefix = XmlTags.prefixOf(patch.slice(start, patch.indexOf('>', start)));
    patch.insert(
        start, GraphMlCodec.cutKey(prefix, key) + patch.slice(patch.blanksBefore(start), start));
  }

  void node(int vertex, long start, long end) {
    if (edit.removes(vertex)) {
      patch.remove(start, end);
    }
  }

  /** An edge element, which made one arc, or two opposite ones. */
  void edge(int firstArc, int arcs, boolean directed, @Nullable String id, long start, long end) {
    if (edit.allStay(firstArc, arcs) && !markedBefore) {
      ids.stay(firstArc, id);
      return;
    }
    List<String> copies = new ArrayList<>();
    for (int arc = firstArc; arc < firstArc + arcs; arc++) {
      if (edit.fate(arc) != Edit.Fate.DROP) {
        String copy = patch.slice(start, end);
        copy = (arc > firstArc) != (edit.fate(arc) == Edit.Fate.TURN) ? XmlTags.turned(copy) : copy;
        copy = directed ? copy : XmlTags.with(copy, "directed", "true");
        // An id must be unique, so the second copy of an undirected edge goes without.
        copy = copies.isEmpty() ? copy : XmlTags.with(copy, "id", null);
        copies.add(edit.marks() ? flagged(copy, edit.fate(arc) == Edit.Fate.FLAG) : copy);
      }
    }
    if (id != null && arcs == 1 && edit.fate(firstArc) == Edit.Fate.TURN) {
      // NetworkX repeats ids, and takes them for keys.
      ids.turn(
          firstArc,
          id,
          free ->
              patch.replace(
                  start,
                  end,
                  free.equals(id) ? copies.get(0) : XmlTags.with(copies.get(0), "id", free)));
    } else {
      patch.replace(start, end, copies, "");
    }
  }

  private String flagged(String element, boolean cut) {
    String prefix = XmlTags.prefixOf(element);
    String bare =
        !markedBefore
            ? element
            : element.replaceAll(
                "<"
                    + Pattern.quote(prefix)
                    + "data\\s+key=[\"']"
                    + Pattern.quote(key)
                    + "[\"']\\s*>[^<]*</[^>]*>",
                "");
    return cut ? XmlTags.adding(bare, GraphMlCodec.data(prefix, key, "true")) : bare;
  }

  void writeTo(Writer out) throws IOException {
    ids.settle();
    patch.writeTo(out);
  }
}
