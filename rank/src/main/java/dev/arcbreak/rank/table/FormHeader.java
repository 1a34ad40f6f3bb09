package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a table's rows under one header, where a survey tool spreads that over two or three. */
public final class FormHeader {
  private static final int MOST_TITLES = 5;

  private FormHeader() {}

  /** Returns null for any other table. */
  public static @Nullable Sample find(Table table, Reading reading) {
    List<List<String>> rows = table.sample();
    for (int top = 0; top < Math.min(MOST_TITLES, rows.size() - 2); top++) {
      // Qualtrics gives codes, then the questions, then its own keys.
      boolean qualtrics = rows.get(top + 2).get(0).startsWith("{\"ImportId\"");
      List<String> header =
          qualtrics
              ? rows.get(top + 1)
              : joined(rows.get(top), rows.get(top + 1), rows.get(top + 2));
      if (!header.isEmpty()) {
        int last = top + (qualtrics ? 2 : 1);
        table.startAfter(last, header);
        table.allowAnyWidth();
        String kind = qualtrics ? "an export from Qualtrics" : "a header of two rows";
        table.text().findings().note(kind);
        return Sample.from(last + 1, table, reading);
      }
    }
    return null;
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
