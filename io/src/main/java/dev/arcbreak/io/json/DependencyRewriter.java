package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes cut dependencies out of their lists, and puts turned ones into the lists of their heads.
 */
final class DependencyRewriter {
  private final Edit edit;
  private final Patch patch;
  private final String entry;
  private final Map<Integer, JsonListPatch> lists = new HashMap<>();
  private final Map<Integer, List<String>> gained = new TreeMap<>();
  private final Set<Integer> declared = new HashSet<>();

  private @Nullable BitSet gainers;

  DependencyRewriter(JsonShape.Dependencies shape, Edit edit, Patch patch) throws InputException {
    this.edit = edit;
    this.patch = patch;
    String template = shape.entry();
    if (template == null) {
      throw JsonCodec.cannotCopy(edit, shape.title());
    }
    entry = template;
  }

  /** Returns whether the module stays. */
  boolean module(int vertex, @Nullable JsonListPatch list) {
    if (list != null) {
      lists.put(vertex, list);
    }
    // One without a list gives way to a new entry if it gains a dependency.
    boolean gains = list == null && edit.turns() && gainers().get(vertex);
    if (!gains) {
      declared.add(vertex);
    }
    return !gains && !edit.removes(vertex);
  }

  private BitSet gainers() {
    if (gainers == null) {
      gainers = new BitSet();
      for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
        gainers.set(edit.tail(arc));
      }
    }
    return gainers;
  }

  /** Returns whether the dependency stays. It is named by a part of itself, or else by its key. */
  boolean dependency(int arc, JsonValue item, @Nullable JsonValue name) throws InputException {
    if (edit.marks()) {
      if (!item.isObject()) {
        throw edit.cannotHold("the flags of --mark");
      }
      JsonCodec.flag(patch, item, edit, arc);
    } else if (edit.fate(arc) == Edit.Fate.TURN && name == null && edit.isParallel(arc)) {
      edit.lose(
          "left out the turned arcs whose pairs already had an arc that way, since an object holds each key once");
    } else if (edit.fate(arc) == Edit.Fate.TURN) {
      String head = JsonTokens.quoted(edit.names.get(edit.head(arc)));
      String text =
          name == null
              ? head + ": " + patch.slice(item.start, item.end)
              : patch.slice(item.start, name.start) + head + patch.slice(name.end, item.end);
      gained.computeIfAbsent(edit.tail(arc), module -> new ArrayList<>()).add(text);
    }
    return edit.marks() || edit.fate(arc) == Edit.Fate.STAY;
  }

  /** Returns whether an entry that is no arc stays. A turned arc may need its key. */
  boolean zero(int to) {
    return !edit.turns() && !edit.removes(to);
  }

  InputException cannotCopy(String what) {
    return JsonCodec.cannotCopy(edit, what);
  }

  /** A module that was only depended on gets an entry of its own, so that it is not lost. */
  void finish(JsonListPatch modules) {
    for (int vertex : edit.isolated()) {
      if (!declared.contains(vertex)) {
        gained.put(vertex, List.of());
      }
    }
    gained.forEach(
        (vertex, items) -> {
          JsonListPatch list = lists.get(vertex);
          if (list == null) {
            modules.append(
                entry.formatted(
                    JsonTokens.quoted(edit.names.get(vertex)), String.join(", ", items)));
          } else {
            items.forEach(list::append);
          }
        });
  }
}
