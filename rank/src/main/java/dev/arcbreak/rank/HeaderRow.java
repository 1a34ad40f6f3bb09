package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Headers;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.Headings.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a match table's header among its first rows. */
final class HeaderRow {
  private HeaderRow() {}

  /** Its place in the table's sample, or -1. */
  static int index(Table table, RankOptions options) {
    if (Boolean.FALSE.equals(options.reading().header())) {
      return -1;
    }
    if (table.declaresHeader()) {
      return 0;
    }
    int first = table.firstWideRow();
    List<String> names =
        givenColumns(options).filter(name -> Decimals.wholeNumber(name.strip()) < 0).toList();
    int known =
        table.findHeader(
            row ->
                names.isEmpty()
                    ? isUsual(row)
                    : row.size() > 1
                        && names.stream().allMatch(name -> Headers.indexOf(row, name) >= 0));
    if (known >= 0) {
      return known;
    } else if (!names.isEmpty() || Boolean.TRUE.equals(options.reading().header())) {
      return first;
    }
    List<String> top = table.sample().get(first);
    Survey below = new Survey(table.sample().subList(first + 1, table.sample().size()), top.size());
    return below.columns().anyMatch(column -> headsOtherCells(top, column, below)) ? first : -1;
  }

  private static boolean headsOtherCells(List<String> top, int column, Survey below) {
    String cell = top.get(column);
    if (Score.isUnplayed(cell) || Decimals.isNumber(cell) || Score.inOneCell(cell) != null) {
      return false;
    }
    Pair sides = below.sides();
    return below.holdsNumbers(column)
        || below.holdsScores(column)
        || (sides != null
            && below.holdsVerdicts(column, sides)
            && !Survey.isVerdict(top, column, sides));
  }

  static boolean isUsual(List<String> row) {
    if (row.stream().anyMatch(cell -> Decimals.isNumber(cell) || Score.inOneCell(cell) != null)) {
      return false;
    }
    Headings headings = new Headings(row);
    boolean hasResult =
        !headings.scores().isEmpty() || !headings.columns(Headings.VERDICT).isEmpty();
    // Items are often called a and b, or "Team A" and "Team B".
    return headings.winnerAndLoser().stream().anyMatch(p -> headings.key(p.first()).length() > 1)
        || headings.sides().stream()
            .anyMatch(p -> hasResult || headings.key(p.first()).startsWith("home"));
  }

  private static Stream<String> givenColumns(RankOptions options) {
    List<@Nullable String> given = new ArrayList<>(options.sides());
    given.addAll(options.scores());
    given.add(options.verdict());
    given.add(options.reading().from());
    given.add(options.reading().to());
    given.add(options.reading().weight());
    return given.stream().filter(Objects::nonNull).map(Objects::requireNonNull);
  }
}
