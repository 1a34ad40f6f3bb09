package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet that are not empty, all of one width. */
final class SheetRows {
  private record Place(long line, int column) {}

  private static final int MAX_CELLS = 1 << 27;

  private final Text file;
  final String name;
  private final NavigableMap<Integer, @Nullable String[]> rows = new TreeMap<>();
  private final Map<Place, String> faults = new HashMap<>();
  private int width;

  SheetRows(
      Text file, String name, Iterator<Row> read, SheetCells cells, List<CellRangeAddress> merged)
      throws InputException {
    this.file = file;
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
    String shown = fault == null || text.startsWith("#") ? text : "=" + cell.getFormula();
    rows.put(number, with(rows.getOrDefault(number, new String[0]), column, shown));
    if ((long) width * rows.size() > MAX_CELLS) {
      throw file.error(number, "a sheet may span at most 134 million cells");
    }
  }

  private @Nullable String[] with(@Nullable String[] row, int column, @Nullable String text) {
    @Nullable String[] wide = column < row.length ? row : Arrays.copyOf(row, width);
    wide[column] = text;
    return wide;
  }

  /** Starts from the first row. */
  Rows rows() {
    return Rows.of(
        rows.entrySet().stream()
            .map(row -> new Rows.Row(padded(row.getValue()), row.getKey()))
            .iterator());
  }

  private List<String> padded(@Nullable String[] row) {
    return Stream.of(Arrays.copyOf(row, width)).map(cell -> Objects.toString(cell, "")).toList();
  }

  /**
   * Fails if a cell holds an error, or a formula without a value. Call it for each that is used.
   */
  void check(long line, int column) throws InputException {
    String fault = faults.isEmpty() ? null : faults.get(new Place(line, column));
    if (fault != null) {
      throw file.error(line, fault);
    }
  }
}
