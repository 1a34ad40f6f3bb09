package dev.arcbreak.rank.table;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's rows under one header, where a survey tool spreads that over two or three rows. */
public final class FormHeader implements Rows {
  private final Table table;
  private @Nullable List<String> header;

  private FormHeader(Table table, List<String> header) {
    this.table = table;
    this.header = header;
  }

  /** Returns any other table as it is. */
  public static Table merged(Table table) throws IOException {
    List<List<String>> rows = table.sample();
    for (int top = 0; top < Math.min(5, rows.size() - 2); top++) {
      if (rows.get(top + 2).get(0).startsWith("{\"ImportId\"")) {
        // Qualtrics gives codes, then the questions, then its own keys.
        return under(rows.get(top + 1), table, top + 3, "an export from Qualtrics");
      } else if (continues(rows.get(top), rows.get(top + 1), rows.get(top + 2))) {
        return under(
            joined(rows.get(top), rows.get(top + 1)), table, top + 2, "a header of two rows");
      }
    }
    return table;
  }

  private static Table under(List<String> header, Table table, int firstRow, String kind)
      throws IOException {
    table.startAfter(firstRow - 1);
    table.allowAnyWidth();
    return Table.of(table.text(), new FormHeader(table, header), true, kind);
  }

  /** SurveyMonkey writes a question once, and its items in the row below. */
  private static boolean continues(List<String> top, List<String> second, List<String> data) {
    return second.get(0).isEmpty()
        && top.stream().filter(cell -> !cell.isEmpty()).count() > 1
        && Stream.concat(top.stream(), second.stream()).noneMatch(Decimals::isNumber)
        && IntStream.range(1, second.size())
            .anyMatch(
                c ->
                    cell(top, c).isEmpty()
                        && !second.get(c).isEmpty()
                        && cell(data, c).matches("\\d.*"));
  }

  private static List<String> joined(List<String> top, List<String> second) {
    List<String> cells = new ArrayList<>();
    String question = "";
    for (int column = 0; column < Math.max(top.size(), second.size()); column++) {
      question = cell(top, column).isEmpty() ? question : top.get(column);
      String item = cell(second, column);
      cells.add(item.isEmpty() ? cell(top, column) : question + " [" + item + "]");
    }
    return cells;
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  @Override
  public @Nullable Row next() throws IOException {
    List<String> row = header;
    header = null;
    if (row == null && table.next()) {
      row = new ArrayList<>();
      for (int column = 0; column < Math.max(table.width(), table.count()); column++) {
        row.add(table.name(column));
      }
    }
    return row == null ? null : new Row(row, table.line());
  }
}
