package dev.arcbreak.spark.job;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * A task's rows of text, parsed by the same code as on one machine. An empty cell becomes null, and
 * a weight gets a decimal point and no grouping.
 */
final class CsvRows implements Iterator<Row> {
  private static final int CHARACTERS_PER_CHUNK = 1 << 16;

  private final Table table;
  private final CsvLayout layout;
  private final List<String> folderValues;
  private final Decimals decimals;

  /** Whether lines count from the file's start, so that a message can name one. */
  private final boolean wholeFile;

  private @Nullable Row next;

  private CsvRows(Table table, CsvLayout layout, List<String> folderValues, boolean wholeFile) {
    this.folderValues = folderValues;
    this.table = table;
    this.layout = layout;
    this.wholeFile = wholeFile;
    decimals = table.decimals(layout.dialect().decimalMark());
    next = read();
  }

  static Iterator<Row> ofFile(Table table, CsvLayout layout, List<String> folderValues) {
    return new CsvRows(table, layout, folderValues, true);
  }

  /** Reads any run of a plain file's lines, by putting a header above them. */
  static Iterator<Row> ofLines(
      String file, Iterator<String> lines, CsvLayout layout, List<String> folderValues)
      throws IOException {
    List<String> header =
        layout.header().isEmpty()
            ? IntStream.range(0, layout.width()).mapToObj(column -> "column-" + column).toList()
            : layout.header();
    StringWriter top = new StringWriter();
    char delimiter = layout.dialect().delimiter();
    TableWriter row = new TableWriter(top, delimiter);
    header.forEach(row::cell);
    row.endRow();
    Source source = Source.of(file, new SequenceInputStream(chunks(top.toString(), lines)));
    Text text = Text.open(source, StandardCharsets.UTF_8);
    Table table = delimiter == ' ' ? Table.ofBlanks(text) : new Table(text, delimiter);
    table.startAfter(0);
    if (delimiter == ' ') {
      table.allowAnyWidth();
    }
    return new CsvRows(table, layout, folderValues, false);
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  private static Enumeration<InputStream> chunks(String top, Iterator<String> lines) {
    StringBuilder chunk = new StringBuilder(top);
    return new Enumeration<>() {
      @Override
      public boolean hasMoreElements() {
        return !chunk.isEmpty() || lines.hasNext();
      }

      @Override
      public InputStream nextElement() {
        while (chunk.length() < CHARACTERS_PER_CHUNK && lines.hasNext()) {
          chunk.append(lines.next()).append('\n');
        }
        byte[] bytes = chunk.toString().getBytes(StandardCharsets.UTF_8);
        chunk.setLength(0);
        return new ByteArrayInputStream(bytes);
      }
    };
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public Row next() {
    Row row = next;
    if (row == null) {
      throw new NoSuchElementException();
    }
    next = read();
    return row;
  }

  private @Nullable Row read() {
    try {
      if (!table.next()) {
        return null;
      }
      if (table.isBetweenBlanks() && table.count() > layout.width()) {
        throw table.error(
            "this line has more fields than the first ones; give each line the same fields");
      }
      Object[] cells = new Object[layout.width() + folderValues.size()];
      for (int column = 0; column < cells.length; column++) {
        boolean own = column < layout.width();
        String cell = own ? table.name(column) : folderValues.get(column - layout.width());
        if (column == layout.columns().weight()) {
          cell = own && table.isAbsent(column) ? "1" : weight(cell.strip());
        }
        cells[column] = cell.isEmpty() && !(own && !table.isEmpty(column)) ? null : cell;
      }
      return RowFactory.create(cells);
    } catch (InputException fault) {
      throw new UncheckedIOException(wholeFile ? fault : withoutLine(fault));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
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

  private InputException withoutLine(InputException fault) {
    String start =
        InputException.quote(table.cell(0) + layout.dialect().delimiter() + table.cell(1));
    return new InputException(
        fault.file() + ", at or after the row that begins " + start, fault.detail());
  }
}
