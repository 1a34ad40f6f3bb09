package dev.arcbreak.spark.job;

import dev.arcbreak.io.ReadOptions;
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
  private final Decimals decimals;

  /** Whether lines count from the file's start, so that a message can name one. */
  private final boolean wholeFile;

  private @Nullable Row next;

  private CsvRows(Table table, CsvLayout layout, boolean wholeFile) {
    this.table = table;
    this.layout = layout;
    this.wholeFile = wholeFile;
    decimals = table.decimals(layout.decimalMark());
    next = read();
  }

  static Iterator<Row> ofFile(Text text, CsvLayout layout, ReadOptions options) throws IOException {
    Table table = new Table(text, layout.delimiter());
    if (!table.sample().isEmpty()) {
      CsvLayout.columnsOf(table, options.header(!layout.header().isEmpty()));
      if (!table.header().equals(layout.header()) || table.width() != layout.width()) {
        throw text.error(0, "its columns differ from the first file's; give all the same header");
      }
    }
    return new CsvRows(table, layout, true);
  }

  /** Reads any run of a plain file's lines, by putting a header above them. */
  static Iterator<Row> ofLines(String file, Iterator<String> lines, CsvLayout layout)
      throws IOException {
    List<String> header =
        layout.header().isEmpty()
            ? IntStream.range(0, layout.width()).mapToObj(column -> "column " + column).toList()
            : layout.header();
    StringWriter top = new StringWriter();
    TableWriter row = new TableWriter(top, layout.delimiter());
    header.forEach(row::cell);
    row.endRow();
    Source source = Source.of(file, new SequenceInputStream(chunks(top.toString(), lines)));
    Table table = new Table(Text.open(source, StandardCharsets.UTF_8), layout.delimiter());
    table.startAfter(0);
    return new CsvRows(table, layout, false);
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
      Object[] cells = new Object[layout.width()];
      for (int column = 0; column < cells.length; column++) {
        if (!table.isEmpty(column)) {
          cells[column] = column == layout.weight() ? weight() : table.name(column);
        }
      }
      return RowFactory.create(cells);
    } catch (InputException fault) {
      throw new UncheckedIOException(wholeFile ? fault : withoutLine(fault));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What is no number at all is left for the solver's check, which shows a sample of such rows. */
  private String weight() throws InputException {
    String text = table.cell(layout.weight()).strip();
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
    String[] parts = String.valueOf(fault.getMessage()).split("(, line \\d+)?: ", 2);
    String start = InputException.quote(table.cell(0) + layout.delimiter() + table.cell(1));
    return new InputException(parts[0] + ", at or after the row that begins " + start, parts[1]);
  }
}
