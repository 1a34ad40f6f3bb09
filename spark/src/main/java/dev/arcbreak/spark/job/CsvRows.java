package dev.arcbreak.spark.job;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Comments;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.LineRange;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * A task's rows of text, parsed by the same code as on one machine. An empty cell becomes null, and
 * a weight gets a decimal point and no grouping.
 */
final class CsvRows implements AutoCloseable {
  private final CsvRange range;
  private final Configuration hadoop;
  private final CsvLayout layout;
  private final List<String> folderValues;

  private final Table table;
  private final Decimals decimals;
  private final Comments comments = new Comments();

  CsvRows(CsvRange range, CsvLayout layout, String root, Configuration hadoop) throws IOException {
    this.range = range;
    this.hadoop = hadoop;
    this.layout = layout;
    folderValues = layout.folderValues(root, range.file());
    Table top = layout.open(CsvFiles.open(range.path(), hadoop, layout.reading())).table();
    table = range.start() == 0 && range.end() == CsvRange.NO_END ? top : rangeOf(top);
    decimals = table.decimals(layout.reading().decimalMark());
  }

  private Table rangeOf(Table top) throws IOException {
    top.text().close();
    try {
      InputStream part = new LineRange(stored(), range.start(), range.end());
      return top.like(
          new Lines(Text.open(Source.of(range.file(), part), Reading.OPEN)), range.start() == 0);
    } catch (InputException fault) {
      throw located(fault);
    }
  }

  private InputStream stored() throws IOException {
    return range.path().getFileSystem(hadoop).open(range.path());
  }

  private InputException located(InputException fault) throws IOException {
    return range.start() == 0 ? fault : LineRange.inWholeFile(fault, stored(), range.start());
  }

  Iterator<Row> iterator() {
    return Stream.generate(this::next).takeWhile(Objects::nonNull).iterator();
  }

  private @Nullable Row next() {
    try {
      try {
        if (table.next()) {
          return row();
        }
        comments.checkPart(table);

        return null;
      } catch (InputException fault) {
        throw located(fault);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Row row() throws InputException {
    if (table.isBetweenBlanks() && table.count() > layout.width()) {
      throw table.error(
          "this line has more fields than the first ones; give each line the same fields");
    }
    Object[] cells = new Object[layout.width() + folderValues.size()];
    for (int column = 0; column < cells.length; column++) {
      boolean own = column < layout.width();
      String cell = own ? table.name(column) : folderValues.get(column - layout.width());
      if (column == layout.columns().weight()) {
        cell = weight(own ? Objects.requireNonNullElse(table.weight(column), "1") : cell);
      } else if (column == layout.columns().from() || column == layout.columns().to()) {
        comments.addName(cell);
      }
      cells[column] = cell.isEmpty() && !(own && !table.isEmpty(column)) ? null : cell;
    }
    return RowFactory.create(cells);
  }

  /** What is no number at all is left for the solver's check, which shows a sample of such rows. */
  private String weight(String text) throws InputException {
    try {
      return decimals.parse(text).toString();
    } catch (NumberFormatException unclear) {
      if (Decimals.isNumber(text)) {
        throw table.error("the weight " + unclear.getMessage());
      }
      return text;
    }
  }

  @Override
  public void close() {
    try {
      table.text().close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
