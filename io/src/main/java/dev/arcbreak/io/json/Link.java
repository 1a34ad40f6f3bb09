package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Edges.Version;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One link of a node-link file.
 *
 * @param whole the link as written: an object, or a list that begins with its ends
 * @param holder the object that has the ends, which in Cytoscape is a part of the whole
 * @param many whether the ends are lists, each tail of which has an arc to each head
 * @param undirected the field that makes this link undirected, if any
 */
record Link(
    JsonValue whole,
    JsonValue holder,
    JsonValue from,
    JsonValue to,
    boolean many,
    @Nullable JsonValue undirected) {
  private static final Map<String, String> OPPOSITE =
      Map.of("sourcePort", "targetPort", "targetPort", "sourcePort");

  long arcCount() {
    boolean isOneWay = undirected == null || (from.isName() && from.text().equals(to.text()));
    return many ? (long) from.size() * to.size() : isOneWay ? 1 : 2;
  }

  JsonValue tail(int index) {
    return many ? from.get(index / to.size()) : index == 0 ? from : to;
  }

  JsonValue head(int index) {
    return many ? to.get(index % to.size()) : index == 0 ? to : from;
  }

  /** The part that holds the attributes: a list's last item, or a field of this name. */
  JsonValue attributes(String field) {
    JsonValue part =
        whole.isList() && whole.size() > 2 ? whole.get(whole.size() - 1) : whole.field(field);
    return part != null && part.isObject() ? part : holder;
  }

  /** Makes this link one of its copies, in which every other byte is left alone. */
  void change(Version version, String key, String details) {
    Patch draft = version.draft();
    int index = version.index();
    setEnd(draft, from, version.turned() ? head(index) : tail(index));
    setEnd(draft, to, version.turned() ? tail(index) : head(index));
    for (JsonValue field : holder.items()) {
      String name = String.valueOf(field.key);
      if (version.turned() && OPPOSITE.containsKey(name)) {
        draft.replace(field.memberStart, field.start, '"' + OPPOSITE.get(name) + "\": ");
      } else if (version.number() > 0 && field.isName() && name.matches("id|key")) {
        JsonEdits.set(draft, holder, name, JsonEdits.quoted(field.text() + "-" + version.number()));
      }
    }
    if (undirected != null) {
      draft.replace(undirected.start, undirected.end, Boolean.toString(undirected.is(false)));
    }
    if (version.key() != null) {
      JsonValue old = holder.field(key);
      String quote = old != null && old.isNumber() ? "" : "\"";
      JsonEdits.set(draft, holder, key, quote + version.key() + quote);
    }
    JsonValue attributes = attributes(details);
    boolean lacksDetails = !details.isEmpty() && whole.isObject() && whole.field(details) == null;
    if (version.flag() != null && (attributes.isList() || lacksDetails)) {
      String name = whole.isList() ? "" : JsonEdits.quoted(details) + ": ";
      JsonEdits.append(draft, whole.end, name + "{\"cut\": " + version.flag() + "}");
    } else if (version.flag() != null) {
      JsonEdits.set(draft, attributes, "cut", version.flag());
    }
  }

  private void setEnd(Patch draft, JsonValue field, JsonValue end) {
    String text = draft.slice(end.start, end.end);
    draft.replace(field.start, field.end, many ? "[" + text + "]" : text);
  }
}
