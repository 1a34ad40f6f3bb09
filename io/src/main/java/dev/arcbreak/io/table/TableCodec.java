package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A table with a row for each arc. A row with only one end declares a vertex. */
public record TableCodec(char delimiterToWrite) implements Codec {
  /** In place of a delimiter, for the tables that are made for the eye and so are only read. */
  public static final char PRINT = 0;

  public static final char SHEET = 1;

  private TableArcs open(Collector into) throws IOException {
    Text text = into.text;
    if (delimiterToWrite == SHEET && !text.isSheet()) {
      throw text.error("this is no xlsx workbook; leave out --format");
    }
    Table table = delimiterToWrite == PRINT ? Records.printed(text) : Table.of(text);
    return new TableArcs(table, into.reading, into);
  }

  @Override
  public void read(Collector into) throws IOException {
    open(into).readAll();
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    refuseToWrite(edit, again.text.isSheet());
    new TableCopy(open(again), edit, out).run(again);
  }

  private void refuseToWrite(Edit edit, boolean sheet) throws InputException {
    if (sheet || delimiterToWrite <= SHEET) {
      throw edit.error(
          (delimiterToWrite == PRINT ? "a printed table" : "a workbook")
              + " can only be read; write .csv instead");
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    refuseToWrite(edit, false);
    TableWriter rows = new TableWriter(out, delimiterToWrite);
    List<String> header = new ArrayList<>(List.of("from", "to"));
    header.addAll(edit.graph.isWeighted() ? List.of("weight") : List.of());
    header.addAll(edit.marks() ? List.of("cut") : List.of());
    header.forEach(rows::cell);
    rows.endRow();
    for (int arc : edit.written()) {
      rows.name(edit.names.get(edit.tail(arc))).name(edit.names.get(edit.head(arc)));
      for (String more : header.subList(2, header.size())) {
        rows.cell(more.equals("cut") ? edit.flag(arc) : edit.weight(arc));
      }
      rows.endRow();
    }
    for (int vertex : edit.isolated().stream().toArray()) {
      rows.lone(edit.names.get(vertex), 0, header.size());
    }
  }
}
