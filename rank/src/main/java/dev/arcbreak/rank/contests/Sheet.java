package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table that may hold rankings: its header, what its first rows show, and then all its rows. */
final class Sheet {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})-(\\d{1,6})");

  private final Table table;
  private final Wishes wishes;
  private final Findings findings;
  private final Header top;
  private final List<List<String>> rows;
  private final int width;
  private final boolean[] marked;
  private final Decimals decimals;
  private final Spellings spellings = new Spellings();

  Sheet(Table table, Wishes wishes, Findings findings) {
    this.table = table;
    this.wishes = wishes;
    this.findings = findings;
    top = Header.of(table, wishes.header());
    rows = table.sample().subList(top.firstRow(), table.sample().size());
    width = isHeaded() ? top.cells().size() : rows.stream().mapToInt(List::size).max().orElse(0);
    decimals = table.decimals(wishes.decimalMark());
    marked = new boolean[width];
    for (int column = 0; column < width; column++) {
      marked[column] =
          mostly(column, cell -> Marks.isMark(cell) || Marks.isFailure(cell))
              && cells(column).stream().anyMatch(Marks::isMark);
    }
  }

  Wishes wishes() {
    return wishes;
  }

  Findings findings() {
    return findings;
  }

  boolean isHeaded() {
    return !top.cells().isEmpty();
  }

  String heading(int column) {
    return Words.trim(Table.nameIn(cell(top.cells(), column)));
  }

  String label(int column) {
    return Columns.label(top.cells(), column);
  }

  String labels(List<Integer> columns) {
    return Words.some(columns.stream().map(this::label).toList());
  }

  String choices() {
    return Columns.choices(top.cells(), width);
  }

  /** The first rows of data. */
  List<List<String>> rows() {
    return rows;
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  /** What the first rows have in a column, leaving out gaps. */
  List<String> cells(int column) {
    return rows.stream()
        .map(row -> cell(row, column))
        .filter(cell -> !Marks.isAbsent(cell))
        .toList();
  }

  /** A few bad cells must not hide a column, or the message could not name them. */
  boolean mostly(int column, Predicate<String> fits) {
    List<String> cells = cells(column);
    return !cells.isEmpty() && 2 * cells.stream().filter(fits).count() > cells.size();
  }

  boolean holdsMarks(int column) {
    return marked[column];
  }

  boolean holdsNames(int column) {
    return !marked[column] && !cells(column).isEmpty() && !mostly(column, Header::isDate);
  }

  boolean hasNoRepeats(int column) {
    List<String> cells = cells(column);
    return new HashSet<>(cells).size() == cells.size();
  }

  List<Integer> columns(IntPredicate fits) {
    return IntStream.range(0, width).filter(fits).boxed().toList();
  }

  /** The columns with such a heading, the most telling first, and names before their numbers. */
  List<Integer> headed(Cue cue) {
    return columns(column -> cue.fits(heading(column))).stream()
        .sorted(
            Comparator.<Integer>comparingInt(column -> cue.strength(heading(column)))
                .thenComparing(this::holdsMarks))
        .toList();
  }

  /** The columns of names that have a name in common with another column. */
  List<Integer> columnsSharingNames() {
    List<Integer> named = columns(this::holdsNames);
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (int column : named) {
      new HashSet<>(cells(column)).stream().filter(cell -> !seen.add(cell)).forEach(shared::add);
    }
    return named.stream()
        .filter(column -> cells(column).stream().anyMatch(shared::contains))
        .toList();
  }

  /** The first rows' values in these columns; what is no mark counts as absent. */
  List<double[]> values(List<Integer> columns) {
    Decimals scratch = table.decimals(wishes.decimalMark());
    return rows.stream()
        .map(
            row ->
                columns.stream().mapToDouble(column -> peek(cell(row, column), scratch)).toArray())
        .toList();
  }

  private static double peek(String cell, Decimals scratch) {
    try {
      return Marks.valueOf(cell, scratch);
    } catch (IllegalArgumentException reportedWhenTheRowIsRead) {
      return Marks.ABSENT;
    }
  }

  int given(String flag, String name) throws InputException {
    return Columns.find(flag, name, top.cells(), width, table.text());
  }

  List<Integer> given(String flag, List<String> names) throws InputException {
    List<Integer> found = new ArrayList<>();
    for (String name : names) {
      Matcher range = RANGE.matcher(name);
      if (range.matches() && !top.cells().contains(name)) {
        int first = given(flag, range.group(1));
        int last = given(flag, range.group(2));
        IntStream.rangeClosed(0, Math.abs(last - first))
            .forEach(i -> found.add(first < last ? first + i : first - i));
      } else {
        found.add(given(flag, name));
      }
    }
    return found.stream().distinct().toList();
  }

  /** The columns as {@code --values} takes them. */
  static String flagFor(List<Integer> columns) {
    int first = columns.get(0) + 1;
    boolean range =
        columns.size() > 1
            && IntStream.range(0, columns.size()).allMatch(i -> columns.get(i) == first - 1 + i);
    return "--values "
        + (range
            ? first + "-" + (first + columns.size() - 1)
            : String.join(",", columns.stream().map(c -> Integer.toString(c + 1)).toList()));
  }

  /** The one question that holds rankings, given each one's columns. */
  List<Integer> onlyQuestion(List<List<Integer>> questions) {
    if (questions.size() > 1) {
      throw new IllegalArgumentException(
          "this holds "
              + questions.size()
              + " rankings in each row; choose one with "
              + String.join(
                  " or ",
                  questions.stream()
                      .limit(5)
                      .map(q -> flagFor(q) + " (" + label(q.get(0)) + ")")
                      .toList()));
    }
    return questions.isEmpty() ? List.of() : questions.get(0);
  }

  /** The column that says how often a row counts, or -1. */
  int countColumn(Collection<Integer> taken) throws InputException {
    String named = wishes.weight();
    if (named != null) {
      return given("--weight", named);
    }
    List<Integer> others = columns(c -> !taken.contains(c) && mostly(c, Decimals::isNumber));
    if (isHeaded()) {
      return others.stream().filter(c -> Cue.COUNT.fits(heading(c))).findFirst().orElse(-1);
    } else if (others.size() != 1) {
      return -1;
    }
    // Voters' numbers rise, and so leave counts as the only other sense of a number.
    List<String> cells = cells(others.get(0));
    boolean rising =
        IntStream.range(1, cells.size())
            .allMatch(
                i -> Decimals.wholeNumber(cells.get(i)) > Decimals.wholeNumber(cells.get(i - 1)));
    if (rising) {
      findings.warn(
          "took "
              + label(others.get(0))
              + " for the voters' numbers; if it counts ballots, give --weight "
              + (others.get(0) + 1));
    }
    return rising ? -1 : others.get(0);
  }

  /** Says what was taken, and that all other columns were not. */
  void describe(String reading, Collection<Integer> used, int count) {
    findings.note(table.describe());
    findings.note(
        (isHeaded() ? "" : "no header; ")
            + reading
            + (count < 0 ? "" : ", counts " + label(count)));
    Set<Integer> taken = new HashSet<>(used);
    List<Integer> unused = columns(c -> c != count && !taken.contains(c) && !cells(c).isEmpty());
    if (!unused.isEmpty()) {
      findings.note("not used: " + labels(unused));
    }
  }

  /** Runs the action at each row of data; its refusals get that row's line. */
  void forEachRow(boolean anyWidth, Runnable action) throws IOException {
    if (isHeaded()) {
      table.startAfter(top.firstRow() - 1);
    } else {
      table.startAt(top.firstRow());
    }
    if (anyWidth) {
      table.allowAnyWidth();
    }
    while (table.next()) {
      try {
        action.run();
      } catch (IllegalArgumentException fault) {
        throw table.error(String.valueOf(fault.getMessage()));
      }
    }
  }

  int width() {
    return width;
  }

  int cellsInRow() {
    return table.count();
  }

  long line() {
    return table.line();
  }

  InputException error(long line, String cause) {
    return table.text().error(line, cause);
  }

  String text(int column) {
    return Words.trim(table.name(column));
  }

  /** The spelling of a name that the file has first. */
  String unified(String name) {
    return spellings.unified(name);
  }

  /** The current row's name in a column that must have one. */
  String name(int column) {
    if (text(column).isEmpty()) {
      throw new IllegalArgumentException(
          "the cell in " + label(column) + " is empty; fill it in or remove the row");
    }
    return unified(text(column));
  }

  double value(int column) {
    return Marks.valueOf(Words.trim(table.cell(column)), decimals);
  }

  long count(int column) {
    return column < 0 ? 1 : Words.ballotCount(text(column));
  }
}
