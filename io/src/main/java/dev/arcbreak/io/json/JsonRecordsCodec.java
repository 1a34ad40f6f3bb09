package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.records.JsonRows;
import dev.arcbreak.io.records.JsonRows.Place;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.table.TableArcs;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** JSON with a record for each arc. New files are JSON Lines. */
public final class JsonRecordsCodec implements Codec {
  private final Deque<Place> places = new ArrayDeque<>();

  @Override
  public void read(Collector into) throws IOException {
    if (into.text.head().isBlank()) {
      return;
    }
    List<String> paths = new ArrayList<>(into.reading.fields());
    paths.addAll(into.options.arcAttributes());
    Table table = JsonRows.open(into.text, paths, into.patch == null ? null : places);
    TableArcs arcs = new TableArcs(table, into.reading, into);
    if (into.patch == null) {
      arcs.readAll();
    } else {
      copy(arcs, into, into.patch);
    }
  }

  private void copy(TableArcs arcs, Collector again, Patch patch) throws IOException {
    Edit edit = patch.edit;
    Table table = arcs.table;
    if (places.isEmpty()
        || arcs.layout.lists() != null
        || (edit.marks() && !table.declaresHeader())) {
      throw edit.cannotCopy("these JSON lists", ".jsonl or .csv");
    } else if (table.header().contains("cut")) {
      edit.replacesFlags(false);
    }
    if (table.declaresHeader()) {
      table.nextOfAnyKind();
    }
    while (table.nextOfAnyKind()) {
      Place place = places.remove();
      int arc = again.arcCount();
      if (!table.isData() || !arcs.addRow()) {
        continue;
      } else if (!edit.isWritten(arc)) {
        JsonEdits.remove(patch, place.whole());
      } else if (edit.isFlagged(arc) && place.whole().isList()) {
        edit.refuseMarks();
      } else if (edit.isFlagged(arc)) {
        JsonEdits.append(patch, place.whole().end, JsonEdits.CUT);
      }
      if (edit.isTurned(arc)) {
        JsonValue from = cell(place, table, arcs.layout.columns().from());
        JsonValue to = cell(place, table, arcs.layout.columns().to());
        patch.replace(from.start, from.end, patch.slice(to.start, to.end));
        patch.replace(to.start, to.end, patch.slice(from.start, from.end));
      }
    }
    edit.loseIsolatedNames();
  }

  private static JsonValue cell(Place place, Table table, int column) {
    String name = table.declaresHeader() ? table.header().get(column) : "" + (column + 1);
    return Objects.requireNonNull(place.fields().get(name));
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    for (int arc : edit.written()) {
      out.append(JsonCodec.link(edit, arc) + "\n");
    }
    for (int vertex : edit.isolated().stream().toArray()) {
      String name = JsonEdits.quoted(edit.names.get(vertex));
      out.append("{\"source\": " + name + ", \"target\": null}\n");
    }
  }
}
