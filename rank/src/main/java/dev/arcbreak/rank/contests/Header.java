package dev.arcbreak.rank.contests;

import dev.arcbreak.io.text.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a table of rankings, which survey tools spread over up to three rows.
 *
 * @param cells empty if there is no header
 * @param firstRow where the data begin in the table's sample
 */
record Header(List<String> cells, int firstRow) {
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}(?:[ T,].*+)?");

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  static Header of(Table table, @Nullable Boolean given) {
    List<List<String>> rows = table.sample();
    int top = table.declaresHeader() ? 0 : firstFullRow(table);
    List<List<String>> below = rows.subList(top + 1, rows.size());
    if (below.size() > 1 && below.get(1).get(0).startsWith("{\"ImportId\"")) {
      // Qualtrics gives codes, then the questions, then its own keys.
      return new Header(below.get(0), top + 3);
    } else if (!(table.declaresHeader() || (given == null ? heads(rows.get(top), below) : given))) {
      return new Header(List.of(), top);
    } else if (below.size() > 1 && continues(rows.get(top), below.get(0), below.get(1))) {
      return new Header(merged(rows.get(top), below.get(0)), top + 2);
    }
    List<String> cells = new ArrayList<>(rows.get(top));
    if (below.size() > 1
        && below.stream()
            .allMatch(
                row ->
                    row.size() == cells.size() + 1
                        && !row.get(cells.size()).isEmpty()
                        && Marks.isMark(row.get(1)))) {
      // R and pandas leave the column of row names without a heading.
      cells.add(0, "");
    }
    return new Header(cells, top + 1);
  }

  /** A title may have a separator or two in it, but it has fewer cells than the header below it. */
  private static int firstFullRow(Table table) {
    int top = table.firstWideRow();
    int cued =
        table.findHeader(
            row ->
                row.stream().filter(cell -> Cue.anyFits(cell) || Ordinals.placeIn(cell) > 0).count()
                        > 0
                    && row.stream().noneMatch(cell -> cell.isEmpty() || isDate(cell)));
    return cued > top
            && filled(table.sample().get(top)) + 1 < filled(table.sample().get(cued))
            && !table.sample().get(top).get(0).isEmpty()
            && table.sample().get(top).stream().noneMatch(Cue::anyFits)
        ? cued
        : top;
  }

  private static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static boolean heads(List<String> top, List<List<String>> below) {
    Set<String> data = new HashSet<>();
    below.forEach(row -> row.forEach(cell -> data.addAll(ListColumn.names(cell))));
    data.remove("");
    if (top.stream()
        .anyMatch(
            cell -> !data.contains(cell) && (Cue.anyFits(cell) || Ordinals.placeIn(cell) > 0))) {
      return true;
    }
    boolean numbersOverNames =
        !below.isEmpty()
            && IntStream.range(0, top.size())
                    .filter(
                        c -> Marks.isMark(top.get(c)) && !Marks.isMark(Sheet.cell(below.get(0), c)))
                    .count()
                > 1
            && data.stream().noneMatch(Marks::isMark);
    return numbersOverNames
        || top.stream()
            .noneMatch(
                cell ->
                    Marks.isMark(cell)
                        || isDate(cell)
                        || ListColumn.names(cell).stream().anyMatch(data::contains));
  }

  /** SurveyMonkey writes a question once, and its items in the row below. */
  private static boolean continues(List<String> top, List<String> second, List<String> data) {
    return second.get(0).isEmpty()
        && second.stream().noneMatch(Marks::isMark)
        && IntStream.range(1, second.size())
            .anyMatch(
                c ->
                    Sheet.cell(top, c).isEmpty()
                        && !second.get(c).isEmpty()
                        && Marks.isMark(Sheet.cell(data, c)));
  }

  private static List<String> merged(List<String> top, List<String> second) {
    List<String> cells = new ArrayList<>();
    String question = "";
    for (int column = 0; column < Math.max(top.size(), second.size()); column++) {
      question = Sheet.cell(top, column).isEmpty() ? question : top.get(column);
      String item = Sheet.cell(second, column);
      cells.add(item.isEmpty() ? Sheet.cell(top, column) : question + " [" + item + "]");
    }
    return cells;
  }
}
