package dev.arcbreak.rank.contests;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cells that name the items, best first: a ballot in each row under headings such as {@code First
 * choice}, or a list in each column.
 */
record ChoiceColumns(Sheet sheet, List<Integer> columns, boolean downward) implements Shape {
  private static final Pattern TIE = Pattern.compile("\\h*+[=|]\\h*+");

  /** Where the headings name places. */
  static @Nullable Shape byHeadings(Sheet sheet) {
    List<Integer> placed = sheet.columns(column -> placeOf(sheet, column) > 0);
    List<List<Integer>> questions = new ArrayList<>();
    Set<Integer> places = new HashSet<>();
    for (int column : placed) {
      if (questions.isEmpty() || !places.add(placeOf(sheet, column))) {
        questions.add(new ArrayList<>());
        places.clear();
        places.add(placeOf(sheet, column));
      }
      questions.get(questions.size() - 1).add(column);
    }
    questions.forEach(columns -> columns.sort(Comparator.comparingInt(c -> placeOf(sheet, c))));
    questions.removeIf(
        columns ->
            columns.size() < 2
                || placeOf(sheet, columns.get(0)) != 1
                || placeOf(sheet, columns.get(1)) != 2);
    // Beside the names of the winners, Rank1 and Rank2 are figures about them.
    if (!placed.containsAll(sheet.columnsSharingNames())
        && placed.stream().noneMatch(sheet::holdsNames)) {
      return null;
    }
    List<Integer> columns = sheet.onlyQuestion(questions);
    return columns.isEmpty() ? null : new ChoiceColumns(sheet, columns, false);
  }

  private static int placeOf(Sheet sheet, int column) {
    String heading = sheet.heading(column);
    String key = Words.key(heading);
    long bare = Decimals.wholeNumber(Words.key(Question.of(heading).item()));
    if (bare >= 0) {
      return sheet.holdsMarks(column) || bare > sheet.width() ? 0 : (int) bare;
    } else if (key.equals("winner") || key.equals("runnerup")) {
      return key.equals("winner") ? 1 : 2;
    }
    return Ordinals.placeIn(heading);
  }

  /** Where three or more columns draw on the same names, and no row or no column repeats one. */
  static @Nullable Shape byCells(Sheet sheet, List<Integer> columns) {
    boolean acrossFits =
        5 * sheet.rows().stream().filter(row -> repeats(row, columns)).count()
            <= sheet.rows().size();
    boolean downFits = columns.stream().allMatch(sheet::hasNoRepeats);
    boolean placesDown = sheet.headed(Cue.PLACE).stream().anyMatch(sheet::holdsMarks);
    boolean votersAcross =
        columns.stream().allMatch(c -> Cue.CONTEST.isNumberedIn(sheet.heading(c)));
    if (downFits
        && (placesDown
            || votersAcross
            || (!acrossFits
                && sheet.isHeaded()
                && columns.size() > 2
                && areAlike(sheet, columns)))) {
      return new ChoiceColumns(sheet, columns, true);
    } else if (!sheet.wishes().demanded() && (columns.size() < 3 || !acrossFits)) {
      return null;
    } else if (sheet.isHeaded() && sheet.wishes().values().isEmpty()) {
      sheet
          .findings()
          .warn(
              "took each row for a ballot with its best on the left, which the headings do not say; "
                  + Sheet.flagFor(columns)
                  + " confirms that, and takes any other order of columns");
    }
    return new ChoiceColumns(sheet, columns, false);
  }

  /** Games have a winner's column, which repeats one of the two sides in every row. */
  private static boolean areAlike(Sheet sheet, List<Integer> columns) {
    return columns.size() > 3
        || columns.stream().map(c -> Set.copyOf(sheet.cells(c))).distinct().count() == 1;
  }

  private static boolean repeats(List<String> row, List<Integer> columns) {
    Set<String> seen = new HashSet<>();
    return columns.stream()
        .map(c -> Sheet.cell(row, c))
        .anyMatch(cell -> !Marks.isAbsent(cell) && !seen.add(cell));
  }

  @Override
  public void read(Poll poll) throws IOException {
    int count = downward ? -1 : sheet.countColumn(columns);
    FilledBallots ballots = new FilledBallots(sheet, poll);
    if (downward) {
      readDownward(ballots);
    } else {
      // Without a header, a later ballot may be longer than any of the first.
      boolean open = !sheet.isHeaded() && sheet.wishes().values().isEmpty();
      int last = columns.get(columns.size() - 1);
      sheet.forEachRow(
          true,
          () -> {
            List<List<String>> tiers = new ArrayList<>();
            columns.forEach(column -> tiers.add(tierIn(column)));
            for (int column = sheet.width(); column < sheet.cellsInRow(); column++) {
              if (!sheet.text(column).isEmpty() && !(open && last == sheet.width() - 1)) {
                throw new IllegalArgumentException(
                    "this row has more cells than the table; put quotes round a name that holds the delimiter");
              }
              tiers.add(tierIn(column));
            }
            ballots.add(sheet.count(count), tiers);
          });
    }
    sheet.describe(
        "a ballot in each "
            + (downward ? "of the columns " : "row, best first in ")
            + sheet.labels(columns),
        columns,
        count);
    ballots.finish();
  }

  private void readDownward(FilledBallots ballots) throws IOException {
    int placeColumn =
        sheet.headed(Cue.PLACE).stream().filter(sheet::holdsMarks).findFirst().orElse(-1);
    record Row(double place, List<List<String>> cells) {}
    List<Row> rows = new ArrayList<>();
    sheet.forEachRow(
        false,
        () ->
            rows.add(
                new Row(
                    placeColumn < 0 ? 0 : sheet.value(placeColumn),
                    columns.stream().map(this::tierIn).toList())));
    rows.sort(Comparator.comparingDouble(Row::place));
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      ballots.add(1, rows.stream().map(row -> row.cells().get(index)).toList());
    }
  }

  private List<String> tierIn(int column) {
    String cell = sheet.text(column);
    if (FilledBallots.isGap(cell)) {
      return List.of();
    }
    return cell.indexOf('=') < 0 && cell.indexOf('|') < 0
        ? List.of(cell)
        : Arrays.asList(TIE.split(cell, -1));
  }
}
