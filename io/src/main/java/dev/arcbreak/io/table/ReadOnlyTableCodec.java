package dev.arcbreak.io.table;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.io.Writer;

/** A table that is made for the eye, and so is read but not written: a print, or a sheet. */
public final class ReadOnlyTableCodec implements Codec {
  private final boolean printed;

  private ReadOnlyTableCodec(boolean printed) {
    this.printed = printed;
  }

  public static Codec ofPrints() {
    return new ReadOnlyTableCodec(true);
  }

  public static Codec ofSheets() {
    return new ReadOnlyTableCodec(false);
  }

  private TableArcs open(Collector into) throws IOException {
    if (!printed && !into.text.isSheet()) {
      throw into.text.error(0, "this is no xlsx workbook; leave out --format");
    }
    Table table = printed ? Records.printed(into.text) : new Table(into.text, ',');
    return new TableArcs(table, into.layOut(table), into);
  }

  @Override
  public void read(Collector into) throws IOException {
    open(into).readAll();
  }

  @Override
  public long lineOf(Collector again, int arc) throws IOException {
    return open(again).lineOf(arc);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    throw edit.error(
        (printed ? "a printed table" : "a workbook") + " can only be read; write .csv instead");
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    write(edit, out);
  }
}
