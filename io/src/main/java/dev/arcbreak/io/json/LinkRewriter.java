package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.EdgeKeys;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces the links that hold a cut arc, and leaves every other byte alone. */
final class LinkRewriter {
  private static final Map<String, String> OPPOSITE_PORT =
      Map.of("sourcePort", "targetPort", "targetPort", "sourcePort");

  private final JsonShape.Links shape;
  private final Edit edit;
  private final Patch patch;
  private EdgeKeys keys;

  LinkRewriter(JsonShape.Links shape, Edit edit, Patch patch) {
    this.shape = shape;
    this.edit = edit;
    this.patch = patch;
    keys = new EdgeKeys(edit);
  }

  boolean keeps(int vertex) {
    return !edit.removes(vertex);
  }

  boolean multigraph(JsonValue flag) {
    if (flag.is(JsonToken.VALUE_FALSE) && edit.turns() && edit.hasParallelArcs()) {
      patch.replace(flag.start, flag.end, "true");
    }
    return true;
  }

  /** Returns whether anything is left of the link. */
  boolean link(Link link, int first) throws InputException {
    int arcs = (int) link.arcCount();
    JsonValue whole = link.whole;
    JsonValue keyField = link.holder.field(shape.key());
    // To graphlib, two edges without a name are one.
    String key = keyField != null ? keyField.text() : shape.key().equals("name") ? "" : null;
    if (edit.allStay(first, arcs) && !(edit.marks() && attributes(link).field("cut") != null)) {
      if (arcs == 1) {
        keys.stay(first, key);
      }
      return true;
    } else if (arcs == 1 && key != null && edit.fate(first) == Edit.Fate.TURN) {
      turnWithKey(link, first, key, keyField);
      return true;
    }
    List<String> copies = new ArrayList<>();
    for (int i = 0; i < arcs; i++) {
      if (edit.fate(first + i) != Edit.Fate.DROP) {
        Patch draft = changed(link, i, first + i);
        for (String name : copies.isEmpty() ? List.<String>of() : List.of("id", "key")) {
          JsonValue id = link.holder.field(name);
          if (id != null && id.isName()) {
            draft.replace(id.start, id.end, JsonTokens.quoted(id.text() + "-" + copies.size()));
          }
        }
        copies.add(draft.result(whole.start, whole.end));
      }
    }
    if (copies.size() > 1 && whole.key != null) {
      throw cannotCopy("an object of undirected links");
    } else if (!copies.isEmpty()) {
      patch.replace(whole.start, whole.end, String.join(", ", copies));
    }
    return !copies.isEmpty();
  }

  private void turnWithKey(Link link, int arc, String key, @Nullable JsonValue field)
      throws InputException {
    // The link is reused, so all that is needed later is taken now.
    Patch draft = changed(link, 0, arc);
    long start = link.whole.start;
    long end = link.whole.end;
    long keyStart = field == null ? patch.blanksBefore(link.holder.end - 1) : field.start;
    long keyEnd = field == null ? keyStart : field.end;
    String form =
        field == null ? ", \"" + shape.key() + "\": \"%s\"" : field.isNumber() ? "%s" : "\"%s\"";
    keys.turn(
        arc,
        key,
        free -> {
          if (!free.equals(key)) {
            draft.replace(keyStart, keyEnd, form.formatted(free));
          }
          patch.replace(start, end, draft.result(start, end));
        });
  }

  private Patch changed(Link link, int index, int arc) throws InputException {
    Patch draft = patch.draft();
    boolean turned = edit.fate(arc) == Edit.Fate.TURN;
    setEnd(draft, link.from, turned ? link.head(index) : link.tail(index), link.many);
    setEnd(draft, link.to, turned ? link.tail(index) : link.head(index), link.many);
    for (JsonValue field : link.whole.items()) {
      String opposite = turned && field.key != null ? OPPOSITE_PORT.get(field.key) : null;
      if (opposite != null) {
        draft.replace(field.memberStart, field.start, JsonTokens.quoted(opposite) + ": ");
      }
    }
    JsonValue undirected = link.undirected;
    if (undirected != null) {
      draft.replace(
          undirected.start, undirected.end, Boolean.toString(undirected.is(JsonToken.VALUE_FALSE)));
    }
    if (edit.marks()) {
      JsonValue attributes = attributes(link);
      boolean lacksWrapper =
          !shape.details().isEmpty() && link.whole.field(shape.details()) == null;
      if (attributes.isObject() && !lacksWrapper) {
        JsonCodec.flag(draft, attributes, edit, arc);
      } else if (edit.fate(arc) == Edit.Fate.FLAG) {
        String name = attributes.isObject() ? JsonTokens.quoted(shape.details()) + ": " : "";
        draft.insert(
            patch.blanksBefore(attributes.end - 1), ", " + name + "{" + JsonCodec.CUT + "}");
      }
    }
    return draft;
  }

  private void setEnd(Patch draft, JsonValue field, JsonValue end, boolean inList) {
    String text = patch.slice(end.start, end.end);
    draft.replace(field.start, field.end, inList ? "[" + text + "]" : text);
  }

  /** The part of a link that holds its attributes. */
  private JsonValue attributes(Link link) {
    JsonValue whole = link.whole;
    JsonValue details =
        whole.isList()
            ? (whole.size() > 2 ? whole.get(whole.size() - 1) : null)
            : whole.field(shape.details());
    return details != null && details.isObject() ? details : link.holder;
  }

  void endList() {
    keys.settle();
    keys = new EdgeKeys(edit);
  }

  InputException cannotCopy(String what) {
    return JsonCodec.cannotCopy(edit, what);
  }
}
