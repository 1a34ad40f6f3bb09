package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet that are not empty, all of one width. */
public final class SheetRows implements Rows {
  private record Place(long line, int column) {}

  private static final int MAX_CELLS = 1 << 27;

  private final Source source;
  private final String name;
  private final NavigableMap<Integer, @Nullable String[]> rows = new TreeMap<>();
  private final Map<Place, String> faults = new HashMap<>();
  private int width;
  private int line;

  SheetRows(
      Source source,
      String name,
      Iterator<Row> read,
      SheetCells cells,
      List<CellRangeAddress> merged)
      throws InputException {
    this.source = source;
    this.name = name;
    while (read.hasNext()) {
      for (Cell cell : read.next()) {
        if (SheetCells.isFilled(cell)) {
          put(cell.getAddress().getRow() + 1, cell, cells);
        }
      }
    }
    // Cells that are merged downwards each hold the value; one across is a title or a heading.
    for (CellRangeAddress range : merged) {
      int column = range.getFirstColumn();
      var first = rows.get(range.getFirstRow() + 1);
      if (first != null && column < first.length) {
        rows.subMap(range.getFirstRow() + 1, false, range.getLastRow() + 1, true)
            .replaceAll((number, row) -> with(row, column, first[column]));
      }
    }
  }

  private void put(int number, Cell cell, SheetCells cells) throws InputException {
    String fault = cells.fault(cell);
    int column = cell.getColumnIndex();
    if (fault != null) {
      faults.put(new Place(number, column), "the cell " + cell.getAddress() + " " + fault);
    }
    String text = cells.text(cell);
    width = Math.max(width, column + 1);
    rows.put(
        number,
        with(
            rows.getOrDefault(number, new String[0]),
            column,
            fault == null || text.startsWith("#") ? text : "=" + cell.getFormula()));
    if ((long) width * rows.size() > MAX_CELLS) {
      throw new InputException(source.name(), number, "a sheet may span at most 134 million cells");
    }
  }

  private @Nullable String[] with(@Nullable String[] row, int column, @Nullable String text) {
    @Nullable String[] wide = column < row.length ? row : Arrays.copyOf(row, width);
    wide[column] = text;
    return wide;
  }

  /** Returns the sheet's name. */
  public String name() {
    return name;
  }

  @Override
  public @Nullable List<@Nullable String> next() {
    var row = rows.higherEntry(line);
    if (row == null) {
      return null;
    }
    line = row.getKey();
    List<@Nullable String> cells = new ArrayList<>(width);
    for (String cell : Arrays.copyOf(row.getValue(), width)) {
      cells.add(cell == null ? "" : cell);
    }
    return cells;
  }

  /** Starts again from the first row. */
  public void rewind() {
    line = 0;
  }

  @Override
  public long line() {
    return line;
  }

  /**
   * Fails if a cell holds an error, or a formula without a value. Call it for each that is used.
   */
  public void check(long line, int column) throws InputException {
    String fault = faults.isEmpty() ? null : faults.get(new Place(line, column));
    if (fault != null) {
      throw new InputException(source.name(), line, fault);
    }
  }
}
