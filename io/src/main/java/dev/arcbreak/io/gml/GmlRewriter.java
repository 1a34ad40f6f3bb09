package dev.arcbreak.io.gml;

import dev.arcbreak.io.codec.EdgeKeys;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.gml.GmlParser.Field;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces the edges that hold a cut arc, and leaves every other byte alone. */
final class GmlRewriter {
  private final Edit edit;
  private final Patch patch;
  private final EdgeKeys keys;

  GmlRewriter(Edit edit, Patch patch) {
    this.edit = edit;
    this.patch = patch;
    keys = new EdgeKeys(edit);
  }

  void node(int vertex, long start, long end) {
    if (edit.removes(vertex)) {
      patch.remove(start, end);
    }
  }

  /** An edge, which made one arc or two opposite ones. */
  void edge(int first, int arcs, Map<String, Field> fields, long start, long end)
      throws InputException {
    Field flag = edit.marks() ? fields.get("cut") : null;
    if (flag != null) {
      if (!flag.value().equals("0") && !flag.value().equals("1")) {
        throw edit.ownsCut();
      }
      edit.replaceFlags();
    }
    Field key = fields.get("key");
    if (edit.allStay(first, arcs) && flag == null) {
      keys.stay(first, key == null ? null : key.value());
    } else if (key != null && arcs == 1 && edit.fate(first) == Edit.Fate.TURN) {
      Patch draft = changed(first, false, fields, end);
      keys.turn(
          first,
          key.value(),
          free -> {
            if (!free.equals(key.value())) {
              draft.replace(key.valueStart(), key.end(), free);
            }
            patch.replace(start, end, draft.result(start, end));
          });
    } else {
      List<String> copies = new ArrayList<>();
      for (int arc = first; arc < first + arcs; arc++) {
        if (edit.fate(arc) != Edit.Fate.DROP) {
          Patch draft = changed(arc, arc > first, fields, end);
          if (arcs == 2) {
            makeOneWay(draft, fields, !copies.isEmpty(), end);
          }
          copies.add(draft.result(start, end));
        }
      }
      patch.replace(start, end, copies, " ");
    }
  }

  private Patch changed(int arc, boolean isOpposite, Map<String, Field> fields, long end) {
    Patch draft = patch.draft();
    if (isOpposite != (edit.fate(arc) == Edit.Fate.TURN)) {
      long source = Objects.requireNonNull(fields.get("source")).start();
      long target = Objects.requireNonNull(fields.get("target")).start();
      draft.replace(source, source + "source".length(), "target");
      draft.replace(target, target + "target".length(), "source");
    }
    Field flag = fields.get("cut");
    if (edit.marks() && flag != null) {
      draft.replace(flag.valueStart(), flag.end(), edit.flag(arc));
    } else if (edit.fate(arc) == Edit.Fate.FLAG) {
      draft.insert(end - 1, " cut 1 ");
    }
    return draft;
  }

  /** The second copy of an undirected edge goes without the id and key, which must be unique. */
  private static void makeOneWay(
      Patch draft, Map<String, Field> fields, boolean isSecond, long end) {
    for (String name : isSecond ? List.of("directed", "id", "key") : List.of("directed")) {
      Field field = fields.get(name);
      if (field != null) {
        draft.replace(field.start(), field.end(), "");
      }
    }
    draft.insert(end - 1, " directed 1 ");
  }

  /** NetworkX refuses parallel edges unless the graph says that it has them. */
  void graph(long bodyStart, @Nullable Field multigraph) {
    keys.settle();
    if (!edit.turns() || !edit.hasParallelArcs()) {
      return;
    }
    if (multigraph == null) {
      patch.insert(bodyStart, " multigraph 1");
    } else {
      patch.replace(multigraph.valueStart(), multigraph.end(), "1");
    }
  }
}
