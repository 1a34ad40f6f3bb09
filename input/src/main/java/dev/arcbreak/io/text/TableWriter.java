package dev.arcbreak.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Writes a table's rows, cell by cell, so that no name turns into a spreadsheet formula. */
public final class TableWriter implements QuoteStrategy {
  private final CsvWriter csv;
  private final List<String> cells = new ArrayList<>();
  private final BitSet quoted = new BitSet();

  /** Starts a new table. */
  public TableWriter(Writer out, char delimiter) {
    this(out, delimiter, LineDelimiter.LF);
  }

  /** Starts a table with the delimiter and line ending of another. */
  public TableWriter(Writer out, Table like) {
    this(out, like.delimiter(), endingOf(like.text().head()));
  }

  private TableWriter(Writer out, char delimiter, LineDelimiter ending) {
    csv =
        CsvWriter.builder()
            .fieldSeparator(delimiter)
            .lineDelimiter(ending)
            .commentCharacter('\0')
            .quoteStrategy(this)
            .bufferSize(0)
            .build(out);
  }

  @Override
  public boolean quoteValue(int line, int cell, String value) {
    return quoted.get(cell);
  }

  @Override
  public boolean quoteEmpty(int line, int cell) {
    return quoted.get(cell);
  }

  private static LineDelimiter endingOf(String head) {
    return head.contains("\r\n")
        ? LineDelimiter.CRLF
        : head.contains("\n") || !head.contains("\r") ? LineDelimiter.LF : LineDelimiter.CR;
  }

  /** Adds a cell as it is. */
  public TableWriter cell(String text) {
    cells.add(text);
    return this;
  }

  /** Adds a name, in a form that {@link Table#name} reads back as itself. */
  public TableWriter name(String name) {
    boolean divided = name.indexOf(';') >= 0 || name.indexOf('\t') >= 0 || name.indexOf('|') >= 0;
    boolean plain = !divided && !name.startsWith("#") && Words.trim(name).equals(name);
    quoted.set(cells.size(), !plain);
    return cell(needsGuard(name) ? "'" + name : name);
  }

  /** Adds a cell of the table's current row as it stood there, padding and quotes included. */
  public TableWriter copy(Table table, int column) {
    Cells row = table.row();
    quoted.set(cells.size(), row.isQuoted(column));
    return cell(column < row.count() ? row.raw(column) : "");
  }

  /** The same for a cell that holds a name, which is guarded if it was a formula. */
  public TableWriter copyName(Table table, int column) {
    String text = table.cell(column);
    boolean unsafe = !text.isEmpty() && text.charAt(0) != '\'' && needsGuard(text);
    return unsafe || text.startsWith("#") ? name(text) : copy(table, column);
  }

  /** Adds all cells of the table's current row. */
  public TableWriter copyAll(Table table) {
    for (int column = 0; column < table.row().count(); column++) {
      copy(table, column);
    }
    return this;
  }

  /** Writes a row that holds one name and nothing else. */
  public void lone(String name, int column, int width) throws IOException {
    cells.addAll(Collections.nCopies(column, ""));
    name(name).cells.addAll(Collections.nCopies(width - column - 1, ""));
    endRow();
  }

  /** Writes the cells added so far as one row. */
  public void endRow() throws IOException {
    try {
      csv.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
    }
    cells.clear();
    quoted.clear();
  }

  /** Apostrophes already in front are counted in, so that removing one is always right. */
  private static boolean needsGuard(String name) {
    int at = 0;
    while (at < name.length() && name.charAt(at) == '\'') {
      at++;
    }
    return at == name.length() || "=+-@\t\r".indexOf(name.charAt(at)) >= 0;
  }

  /** Returns a name without the apostrophe that keeps it from being a formula. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }
}
