package dev.arcbreak.stream.source;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Cells;
import dev.arcbreak.io.text.Comments;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.stream.ArcSink;
import java.io.IOException;
import java.util.function.DoubleSupplier;

/** Turns the rows of any part of one file into arcs. Several threads may do so at once. */
final class ArcRows {
  private final Table head;
  private final Columns columns;
  private final char decimalMark;
  private final boolean absolute;
  private final Comments comments = new Comments();

  ArcRows(Layout layout, Reading reading) {
    head = layout.table();
    Columns found = layout.columns();
    columns = reading.unweighted() ? new Columns(found.from(), found.to(), -1) : found;
    decimalMark = layout.decimalMark();
    absolute = reading.is("absolute");
  }

  Excerpt read(Lines lines, boolean fromTop, ArcSink sink, DoubleSupplier share)
      throws IOException {
    long firstLine = fromTop ? head.firstLine() : 0;
    Sweep sweep = new Sweep(head, columns, decimalMark, sink, share);
    // A parser of quoted cells reads ahead, so the sweep must come first and cannot go on after it.
    if (!head.isBetweenBlanks() && !head.spansLines()) {
      while (lines.number() < firstLine - 1 && lines.next()) {
        // This passes over the title and the header.
      }
      sweep.take(lines);
    }
    Table table = head.like(lines, fromTop);
    Cells row = table.row();
    Decimals decimals = table.decimals(decimalMark);
    while (table.next()) {
      if (table.isEmpty(columns.from()) || table.isEmpty(columns.to())) {
        throw table.error(
            "a stream needs both ends of an arc in each row; complete or remove this one");
      }
      double weight = weight(table, decimals);
      long from = key(table, columns.from(), sink);
      long to = key(table, columns.to(), sink);
      sink.add(from, to, weight);
      sweep.excerpt.note(from, to);
      sweep.excerpt.noteLast(0, row.bytes(), row.start(columns.from()), row.end(columns.from()));
      sweep.excerpt.noteLast(1, row.bytes(), row.start(columns.to()), row.end(columns.to()));
      if (head.isBetweenBlanks()) {
        sweep.take(lines);
      }
      sink.reached(share.getAsDouble());
    }
    comments.checkPart(table);
    return sweep.excerpt;
  }

  private long key(Table table, int column, ArcSink sink) {
    Cells row = table.row();
    byte first = row.bytes()[row.start(column)];
    if (first == '#' || first == '%') {
      comments.addName(table.name(column));
    }
    return first == '\''
        ? sink.keyOf(table.name(column))
        : sink.keyOf(row.bytes(), row.start(column), row.end(column));
  }

  private double weight(Table table, Decimals decimals) throws InputException {
    String text = columns.weight() < 0 ? null : table.weight(columns.weight());
    if (text == null) {
      return 1;
    }
    double weight;
    try {
      weight = decimals.parse(text).doubleValue();
    } catch (NumberFormatException unclear) {
      String advice =
          Decimals.isNumber(text) ? "" : "; correct it, or give --unweighted to count arcs";
      throw table.error("the weight " + unclear.getMessage() + advice);
    }
    if ((weight < 0 && !absolute) || Math.abs(weight) > ArcSink.MAX_WEIGHT) {
      throw table.error(
          "the weight "
              + InputException.quote(text)
              + (weight < 0 && !absolute
                  ? " is negative; correct it, or give --absolute or --unweighted"
                  : " is above 9e15, a stream's limit; scale the weights down"));
    }
    return Math.abs(weight);
  }
}
