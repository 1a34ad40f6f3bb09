package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Edges;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One link of a node-link file: an object, or a list that begins with its ends. */
final class Link {
  private static final Map<String, String> OPPOSITE =
      Map.of("sourcePort", "targetPort", "targetPort", "sourcePort");

  final JsonValue whole;
  final JsonValue from;
  final JsonValue to;

  /** The field that makes this link undirected, if any. */
  final @Nullable JsonValue undirected;

  /** The object that has the ends, which in Cytoscape is a part of the whole. */
  private final JsonValue holder;

  /** Whether the ends are lists, each tail of which has an arc to each head. */
  private final boolean many;

  Link(JsonValue whole, JsonValue from, JsonValue to, boolean mayHaveMany) {
    this.whole = whole;
    this.from = from;
    this.to = to;
    JsonValue data = whole.field("data");
    JsonValue yes = whole.field("undirected");
    JsonValue no = whole.field("directed");
    undirected = yes != null && yes.is(true) ? yes : no != null && no.is(false) ? no : null;
    holder = data != null && data.items().contains(from) ? data : whole;
    many = mayHaveMany && from.isList() && to.isList();
  }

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
  private JsonValue attributes(String field) {
    JsonValue part =
        whole.isList() && whole.size() > 2 ? whole.get(whole.size() - 1) : whole.field(field);
    return part != null && part.isObject() ? part : holder;
  }

  /** In a list, the ends are followed by a weight, or perhaps a key and then the attributes. */
  @Nullable String weight(JsonWeights weights) throws InputException {
    if (whole.isObject()) {
      return weights.among(whole, holder);
    }
    JsonValue last = attributes("");
    if (last.isObject() && (last.field("cut") == null || last.size() > 1)) {
      return weights.among(last, last);
    }
    boolean hasWeight = whole.size() > 2 && (whole.get(2).isName() || whole.get(2).isNull());
    return hasWeight ? weights.spelled(whole.get(2)) : null;
  }

  /** Copies the link, which is the latest edge, and tells whether that will need its value. */
  boolean copy(Patch patch, Edges edges, Map<String, String> shape) throws InputException {
    String details = shape.getOrDefault("details", "");
    String keyName = shape.getOrDefault("key", "key");
    boolean hasFlag = JsonEdits.hasOldFlag(patch, attributes(details));
    boolean changes = hasFlag || !patch.edit.allStay(edges.first, edges.count);
    if (changes && edges.count > 1 && whole.key != null) {
      throw patch.edit.cannotCopy("an object of undirected links", ".csv or .dot");
    }
    JsonValue field = holder.field(keyName);
    // To graphlib, two edges without a name are one.
    String key = field != null ? field.text() : shape.containsKey("key") ? "" : null;
    if (!edges.copy(whole.start, whole.end, key, hasFlag, copy -> change(copy, keyName, details))) {
      JsonEdits.remove(patch, whole);
    }
    return changes;
  }

  /** Makes this link one of its copies, in which every other byte is left alone. */
  private void change(Edges.Version version, String key, String details) {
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
