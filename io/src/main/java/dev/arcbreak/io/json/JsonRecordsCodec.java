package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.records.JsonPlace;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.table.TableArcs;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JSON with a record for each arc. New files are JSON Lines. */
public final class JsonRecordsCodec implements Codec {
  private static TableArcs open(Collector into, @Nullable Consumer<JsonPlace> places)
      throws IOException {
    List<String> paths = new ArrayList<>(into.options.fields());
    paths.addAll(into.options.arcAttributes());
    Table table = Records.json(into.text, paths, places);
    return new TableArcs(table, into.layOut(table), into);
  }

  @Override
  public void read(Collector into) throws IOException {
    if (!into.text.head().isBlank()) {
      open(into, null).readAll();
    }
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    if (again.text.head().isBlank()) {
      return;
    }
    Patch patch = new Patch(again, edit);
    Deque<JsonPlace> places = new ArrayDeque<>();
    TableArcs arcs = open(again, places::add);
    Table table = arcs.table;
    if (places.isEmpty()
        || arcs.layout.lists() != null
        || (edit.marks() && !table.declaresHeader())) {
      throw edit.cannotCopy("these JSON lists", ".jsonl or .csv");
    } else if (table.header().contains("cut")) {
      edit.replacesFlags(false);
    }
    boolean inList = places.element().inList();
    JsonListPatch list = new JsonListPatch(inList ? patch : null, places.element().start());
    if (table.declaresHeader()) {
      table.nextOfAnyKind();
    }
    while (table.nextOfAnyKind()) {
      JsonPlace place = places.remove();
      int arc = again.arcCount();
      boolean isCut = table.isData() && arcs.addRow() && edit.isCut(arc);
      boolean stays = !isCut || edit.isWritten(arc);
      list.item(place.start(), place.end(), stays);
      if (!inList && !stays) {
        // Up to the next record, whose first bracket is the next one of its kind.
        char bracket = patch.slice(place.start(), place.start() + 1).charAt(0);
        patch.replace(place.start(), patch.indexOf(bracket, place.end()), "");
      }
      if (isCut && edit.isTurned(arc)) {
        swap(arcs.layout.columns(), table, place, patch);
      }
      if (isCut && stays && edit.marks()) {
        if (!patch.slice(place.end() - 1, place.end()).equals("}")) {
          edit.refuseMarks();
        }
        patch.insert(patch.blanksBefore(place.end() - 1), ", " + JsonCodec.CUT);
      }
    }
    list.close();
    edit.loseIsolatedNames();
    patch.writeTo(out);
  }

  private static void swap(Columns columns, Table table, JsonPlace place, Patch patch) {
    List<String> keys = table.declaresHeader() ? table.header() : List.of();
    JsonPlace.Span from = place.field(keys, columns.from());
    JsonPlace.Span to = place.field(keys, columns.to());
    patch.replace(from.start(), from.end(), patch.slice(to.start(), to.end()));
    patch.replace(to.start(), to.end(), patch.slice(from.start(), from.end()));
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    for (int arc : edit.written()) {
      out.append(JsonCodec.link(edit, arc) + "\n");
    }
    for (int vertex : edit.isolated().stream().toArray()) {
      out.append(
          "{\"source\": " + JsonTokens.quoted(edit.names.get(vertex)) + ", \"target\": null}\n");
    }
  }
}
