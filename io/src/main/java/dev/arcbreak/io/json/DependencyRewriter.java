package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes cut dependencies out of their lists, and puts turned ones into those of their heads. */
final class DependencyRewriter {
  private final Edit edit;
  private final Patch patch;

  /** Where each module's list ends. */
  private final Map<Integer, Long> lists = new HashMap<>();

  private final Map<Integer, List<String>> gained = new TreeMap<>();
  private final BitSet gainers = new BitSet();

  DependencyRewriter(Patch patch) {
    this.patch = patch;
    edit = patch.edit;
    IntStream.of(edit.written()).filter(edit::isTurned).map(edit::tail).forEach(gainers::set);
    // A module that was only depended on gets an entry of its own, so that it is not lost.
    edit.isolated().stream().forEach(vertex -> gained.put(vertex, List.of()));
  }

  /** One without a list gives way to a new entry if it gains a dependency. */
  void module(int vertex, JsonValue module, @Nullable JsonValue list) {
    if (edit.removes(vertex) || (list == null && gainers.get(vertex))) {
      JsonEdits.remove(patch, module);
    } else {
      lists.put(vertex, list == null ? 0 : list.end);
    }
  }

  /** A dependency is named by a part of itself, or else by its key. */
  void dependency(int arc, JsonValue item, @Nullable JsonValue name) throws InputException {
    Patch changed = edit.isTurned(arc) ? new Patch(patch) : patch;
    if (!item.isObject()) {
      edit.refuseMarks();
    } else if (JsonEdits.hasOldFlag(patch, item) || edit.isFlagged(arc)) {
      JsonEdits.set(changed, item, "cut", edit.isFlagged(arc));
    }
    if (edit.isTurned(arc) && name == null && edit.isParallel(arc)) {
      edit.loseMergedArcs();
    } else if (edit.isTurned(arc)) {
      String head = JsonEdits.quoted(edit.names.get(edit.head(arc)));
      if (name != null) {
        changed.replace(name.start, name.end, head);
      }
      String text = (name == null ? head + ": " : "") + changed.result(item.start, item.end);
      gained.computeIfAbsent(edit.tail(arc), module -> new ArrayList<>()).add(text);
    }
    if (!edit.isWritten(arc) || edit.isTurned(arc)) {
      JsonEdits.remove(patch, item);
    }
  }

  /** Takes an entry that is no arc. A turned arc may need its key. */
  void zero(int to, JsonValue item) {
    if (edit.turns() || edit.removes(to)) {
      JsonEdits.remove(patch, item);
    }
  }

  /** Takes the end of the list of modules, and the format of a new one with its dependencies. */
  void finish(long end, String entry) {
    gained.forEach(
        (vertex, items) -> {
          Long list = lists.get(vertex);
          String name = JsonEdits.quoted(edit.names.get(vertex));
          if (list == null) {
            JsonEdits.append(patch, end, entry.formatted(name, String.join(", ", items)));
          } else {
            items.forEach(item -> JsonEdits.append(patch, list, item));
          }
        });
  }
}
