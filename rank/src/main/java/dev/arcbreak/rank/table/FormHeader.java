package dev.arcbreak.rank.table;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a table's rows under one header, where a survey tool spreads that over two or three. */
public final class FormHeader {
  private static final int MOST_TITLES = 5;

  private FormHeader() {}

  /** Returns any other table as it is. */
  public static Table merged(Table table) throws IOException {
    List<List<String>> rows = table.sample();
    for (int top = 0; top < Math.min(MOST_TITLES, rows.size() - 2); top++) {
      List<String> joined = joined(rows.get(top), rows.get(top + 1), rows.get(top + 2));
      if (rows.get(top + 2).get(0).startsWith("{\"ImportId\"")) {
        // Qualtrics gives codes, then the questions, then its own keys.
        return under(rows.get(top + 1), table, top + 2, "an export from Qualtrics");
      } else if (!joined.isEmpty()) {
        return under(joined, table, top + 1, "a header of two rows");
      }
    }
    return table;
  }

  private static Table under(List<String> header, Table table, int last, String kind)
      throws IOException {
    table.startAfter(last);
    table.allowAnyWidth();
    Queue<Rows.Row> first = new ArrayDeque<>(List.of(new Rows.Row(header, 0)));
    Rows rows = () -> first.isEmpty() && table.next() ? rowOf(table) : first.poll();
    return Table.of(table.text(), rows, true, kind);
  }

  private static Rows.Row rowOf(Table table) {
    int width = Math.max(table.width(), table.count());
    return new Rows.Row(IntStream.range(0, width).mapToObj(table::name).toList(), table.line());
  }

  /** SurveyMonkey writes a question once, and its items in the row below. Empty if not so. */
  private static List<String> joined(List<String> top, List<String> second, List<String> data) {
    List<String> cells = new ArrayList<>();
    String question = "";
    boolean continued = false;
    for (int at = 0; at < Math.max(top.size(), second.size()); at++) {
      question = cell(top, at).isEmpty() ? question : top.get(at);
      String item = cell(second, at);
      cells.add(item.isEmpty() ? cell(top, at) : question + " [" + item + "]");
      continued |= cell(top, at).isEmpty() && !item.isEmpty() && cell(data, at).matches("\\d.*");
    }
    boolean words = Stream.concat(top.stream(), second.stream()).noneMatch(Decimals::isNumber);
    boolean titled = Words.filled(top) < 2;
    return continued && second.get(0).isEmpty() && words && !titled ? cells : List.of();
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
