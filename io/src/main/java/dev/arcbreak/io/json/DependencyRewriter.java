package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Arrays;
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

  private final BitSet gainers = new BitSet();

  /** The entry is the format of a new module; without one, the file cannot be copied. */
  DependencyRewriter(Patch patch, @Nullable String entry, String title) throws InputException {
    if (entry == null) {
      throw patch.edit.cannotCopy(title, ".csv or .dot");
    }
    this.patch = patch;
    this.entry = entry;
    edit = patch.edit;
    Arrays.stream(edit.written())
        .filter(edit::isTurned)
        .forEach(arc -> gainers.set(edit.tail(arc)));
  }

  /** Returns whether the module stays. */
  boolean module(int vertex, @Nullable JsonListPatch list) {
    if (list != null) {
      lists.put(vertex, list);
    }
    // One without a list gives way to a new entry if it gains a dependency.
    boolean gains = list == null && gainers.get(vertex);
    if (!gains) {
      declared.add(vertex);
    }
    return !gains && !edit.removes(vertex);
  }

  /** Returns whether the dependency stays. It is named by a part of itself, or else by its key. */
  boolean dependency(int arc, JsonValue item, @Nullable JsonValue name) throws InputException {
    JsonValue flag = item.field("cut");
    Patch changed = edit.isTurned(arc) ? patch.draft() : patch;
    if (!item.isObject()) {
      edit.refuseMarks();
    } else if (flag != null ? edit.replacesFlags(flag.isBoolean()) : edit.isFlagged(arc)) {
      item.set("cut", Boolean.toString(edit.isFlagged(arc)), changed);
    }
    if (edit.isTurned(arc) && name == null && edit.isParallel(arc)) {
      edit.loseMergedArcs();
    } else if (edit.isTurned(arc)) {
      String head = JsonTokens.quoted(edit.names.get(edit.head(arc)));
      changed.replace(
          name == null ? item.start : name.start,
          name == null ? item.start : name.end,
          name == null ? head + ": " : head);
      gained
          .computeIfAbsent(edit.tail(arc), module -> new ArrayList<>())
          .add(changed.result(item.start, item.end));
    }
    return edit.isWritten(arc) && !edit.isTurned(arc);
  }

  /** Returns whether an entry that is no arc stays. A turned arc may need its key. */
  boolean zero(int to) {
    return !edit.turns() && !edit.removes(to);
  }

  /** A module that was only depended on gets an entry of its own, so that it is not lost. */
  void finish(JsonListPatch modules) {
    for (int vertex : edit.isolated().stream().toArray()) {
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
