package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.EdgeCopier.Version;
import dev.arcbreak.io.codec.Patch;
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
    if (many) {
      return (long) from.size() * to.size();
    }
    return undirected == null || (from.isName() && from.text().equals(to.text())) ? 1 : 2;
  }

  JsonValue tail(int index) {
    return many ? from.get(index / to.size()) : index == 0 ? from : to;
  }

  JsonValue head(int index) {
    return many ? to.get(index % to.size()) : index == 0 ? to : from;
  }

  /** The part that holds the attributes. */
  JsonValue attributes(JsonShape.Links shape) {
    JsonValue details =
        whole.isList() && whole.size() > 2
            ? whole.get(whole.size() - 1)
            : whole.field(shape.details());
    return details != null && details.isObject() ? details : holder;
  }

  /** The text of a copy of this link, in which every other byte is left alone. */
  String spell(Version version, JsonShape.Links shape, Patch draft) {
    int index = version.index();
    setEnd(draft, from, version.turned() ? head(index) : tail(index));
    setEnd(draft, to, version.turned() ? tail(index) : head(index));
    for (JsonValue field : holder.items()) {
      String name = String.valueOf(field.key);
      if (version.turned() && OPPOSITE.containsKey(name)) {
        draft.replace(field.memberStart, field.start, '"' + OPPOSITE.get(name) + "\": ");
      } else if (version.number() > 0 && field.isName() && name.matches("id|key")) {
        draft.replace(
            field.start, field.end, JsonTokens.quoted(field.text() + "-" + version.number()));
      }
    }
    if (undirected != null) {
      draft.replace(
          undirected.start, undirected.end, Boolean.toString(undirected.is(JsonToken.VALUE_FALSE)));
    }
    String fresh = version.freshKey();
    if (fresh != null) {
      JsonValue key = holder.field(shape.fields().key());
      holder.set(
          shape.fields().key(), key != null && key.isNumber() ? fresh : '"' + fresh + '"', draft);
    }
    JsonValue attributes = attributes(shape);
    String flag = "{" + JsonCodec.CUT + "}";
    if (version.flagged() && attributes.isList()) {
      draft.insert(draft.blanksBefore(attributes.end - 1), ", " + flag);
    } else if (version.flagged()
        && !shape.details().isEmpty()
        && whole.isObject()
        && whole.field(shape.details()) == null) {
      whole.set(shape.details(), flag, draft);
    } else if (version.flagged() || (draft.edit.marks() && attributes.field("cut") != null)) {
      attributes.set("cut", Boolean.toString(version.flagged()), draft);
    }
    return draft.result(whole.start, whole.end);
  }

  private void setEnd(Patch draft, JsonValue field, JsonValue end) {
    String text = draft.slice(end.start, end.end);
    draft.replace(field.start, field.end, many ? "[" + text + "]" : text);
  }
}
