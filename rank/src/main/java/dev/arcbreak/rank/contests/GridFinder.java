package dev.arcbreak.rank.contests;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.contests.Marks.Look;
import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a {@link Grid}, and what its headings say of which way round it is. */
final class GridFinder {
  private static final Set<String> WINS = Words.setOf("w won win wins");
  private static final Set<String> LOSSES = Words.setOf("l lost loss losses");

  private GridFinder() {}

  static @Nullable Shape find(Sheet sheet, List<Integer> given) throws InputException {
    Wishes wishes = sheet.wishes();
    String item = wishes.item();
    if (!sheet.isHeaded()) {
      return null;
    } else if (item != null || !wishes.contest().isEmpty()) {
      List<Integer> labels =
          item != null
              ? List.of(sheet.given("--item", item))
              : sheet.given("--contest", wishes.contest());
      List<Integer> columns = given.isEmpty() ? contests(sheet, labels) : given;
      return columns.isEmpty()
          ? null
          : new Grid(
              sheet, labels.get(0), columns, item != null ? Grid.Rows.ITEMS : Grid.Rows.CONTESTS);
    }
    List<Integer> asked = given.isEmpty() ? question(sheet) : given;
    int label = label(sheet, asked);
    List<Integer> columns = asked.isEmpty() ? contests(sheet, List.of(label)) : asked;
    if (columns.isEmpty()
        || (!wishes.demanded() && asked.isEmpty() && !isLikely(sheet, label, columns))) {
      return null;
    }
    boolean form =
        !sheet.headed(Cue.STAMP).isEmpty()
            && !Question.of(sheet.heading(columns.get(0))).text().isEmpty();
    return new Grid(
        sheet,
        label,
        columns,
        label < 0 || form ? Grid.Rows.CONTESTS : rowsUnder(sheet, label, columns));
  }

  private static Grid.Rows rowsUnder(Sheet sheet, int label, List<Integer> columns) {
    String heading = sheet.heading(label);
    if (Cue.ITEM.fits(heading)
        || columns.size() == 1
        || columns.stream().allMatch(c -> Cue.CONTEST.isNumberedIn(sheet.heading(c)))) {
      return Grid.Rows.ITEMS;
    }
    boolean contests =
        Cue.CONTEST.fits(heading) || Cue.STAMP.fits(heading) || !sheet.hasNoRepeats(label);
    return contests ? Grid.Rows.CONTESTS : Grid.Rows.UNKNOWN;
  }

  /** Wins and losses are no contests, and do not say who beat whom. */
  static void refuseStandings(Sheet sheet) {
    if (!sheet
            .columns(c -> sheet.holdsMarks(c) && WINS.contains(Words.key(sheet.heading(c))))
            .isEmpty()
        && !sheet
            .columns(c -> sheet.holdsMarks(c) && LOSSES.contains(Words.key(sheet.heading(c))))
            .isEmpty()
        && sheet.columnsSharingNames().isEmpty()
        && Stream.of(Cue.ITEM, Cue.NAME)
            .flatMap(cue -> sheet.headed(cue).stream())
            .anyMatch(c -> sheet.holdsNames(c) && sheet.hasNoRepeats(c))) {
      throw new IllegalArgumentException(
          "this is a table of standings, which does not say who beat whom; give a table with a row for each game");
    }
  }

  /** The columns of the one grid that a form has, or of its one grid of ranks. */
  private static List<Integer> question(Sheet sheet) {
    List<List<Integer>> grids = grids(sheet);
    List<List<Integer>> ranked =
        grids.stream()
            .filter(columns -> Look.ofMost(sheet.values(columns)) == Look.PLACES)
            .toList();
    return sheet.onlyQuestion(ranked.isEmpty() ? grids : ranked);
  }

  static boolean hasQuestion(Sheet sheet) {
    return !grids(sheet).isEmpty();
  }

  private static List<List<Integer>> grids(Sheet sheet) {
    // A leaderboard may group its tasks in the same way, and all of them count.
    if (sheet.headed(Cue.STAMP).isEmpty()
        && sheet.headed(Cue.ITEM).stream().anyMatch(sheet::holdsNames)) {
      return List.of();
    }
    Map<String, List<Integer>> byText = new LinkedHashMap<>();
    for (int column : sheet.columns(c -> sheet.holdsMarks(c) || sheet.cells(c).isEmpty())) {
      Question question = Question.of(sheet.heading(column));
      if (!question.item().equals(sheet.heading(column))) {
        byText.computeIfAbsent(question.text(), text -> new ArrayList<>()).add(column);
      }
    }
    // Two columns such as score_1 and score_2 belong to a game.
    return byText.values().stream()
        .filter(
            columns ->
                columns.size() > 2
                    || (columns.size() == 2
                        && sheet.columnsSharingNames().isEmpty()
                        && sheet.heading(columns.get(0)).contains(" ")))
        .filter(columns -> columns.stream().anyMatch(sheet::holdsMarks))
        .toList();
  }

  /** The column that says whose row it is, or -1. */
  private static int label(Sheet sheet, List<Integer> values) {
    List<Integer> items =
        sheet.headed(Cue.ITEM).stream()
            .filter(c -> sheet.holdsNames(c) && sheet.hasNoRepeats(c))
            .toList();
    List<Integer> voters = sheet.headed(Cue.CONTEST).stream().filter(sheet::hasNoRepeats).toList();
    List<Integer> cued =
        Stream.concat(items.stream(), voters.stream().filter(c -> c == 0 || sheet.holdsNames(c)))
            .sorted()
            .toList();
    return Stream.of(
            cued.stream().filter(sheet::holdsNames).toList(),
            cued,
            sheet.headed(Cue.STAMP).stream().filter(c -> !sheet.holdsMarks(c) || c == 0).toList(),
            sheet.headed(Cue.CONTEST).stream().filter(c -> !sheet.holdsMarks(c)).toList(),
            sheet.columns(sheet::holdsNames),
            sheet.headed(Cue.ITEM))
        .flatMap(List::stream)
        .filter(column -> !values.contains(column) && !sheet.cells(column).isEmpty())
        .findFirst()
        .orElse(-1);
  }

  private static List<Integer> contests(Sheet sheet, List<Integer> labels) {
    List<Integer> numbers =
        sheet.columns(
            c ->
                sheet.holdsMarks(c)
                    && !labels.contains(c)
                    && !Words.key(sheet.heading(c)).isEmpty());
    List<Integer> columns =
        numbers.stream().filter(c -> Cue.mayBeAContest(sheet.heading(c))).toList();
    if (columns.isEmpty()) {
      return numbers.stream().filter(c -> Cue.PLACE.fits(sheet.heading(c))).toList();
    }
    // A form may ask for other numbers beside the ranks.
    List<double[]> values = sheet.values(columns);
    List<Integer> small = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      if (values.stream().noneMatch(row -> row[index] > columns.size())) {
        small.add(columns.get(i));
      }
    }
    return small.size() > 2 && Look.ofMost(sheet.values(small)) == Look.PLACES ? small : columns;
  }

  /** Tells a grid from a matrix, from games and from a graph of numbered vertices. */
  private static boolean isLikely(Sheet sheet, int label, List<Integer> columns) {
    List<double[]> values = sheet.values(columns);
    boolean places = columns.size() > 1 && Look.ofMost(values) == Look.PLACES;
    if (label < 0) {
      boolean fractions =
          values.stream()
              .anyMatch(row -> Arrays.stream(row).limit(2).anyMatch(v -> v - Math.floor(v) > 0));
      boolean tied = columns.size() > 2 && Look.ofMost(values) == Look.TIED_PLACES;
      boolean ordinals =
          columns.stream().allMatch(c -> sheet.mostly(c, cell -> !Decimals.isNumber(cell)));
      return columns.size() > 1
          && (places || tied || ordinals || (fractions && values.size() != columns.size()));
    }
    String heading = sheet.heading(label);
    Set<String> headings =
        new HashSet<>(columns.stream().map(c -> Words.key(sheet.heading(c))).toList());
    if (sheet.mostly(label, cell -> headings.contains(Words.key(cell)))) {
      return places && Cue.CONTEST.fits(heading);
    }
    boolean cued = Cue.ITEM.fits(heading) || Cue.CONTEST.fits(heading) || Cue.STAMP.fits(heading);
    boolean alone = sheet.columns(sheet::holdsNames).size() == 1;
    if (columns.size() == 1) {
      String measure = sheet.heading(columns.get(0));
      return sheet.hasNoRepeats(label)
          && sheet.holdsNames(label)
          && (alone || Cue.ITEM.fits(heading))
          && (Cue.SCORE.occursIn(measure) || Cue.PLACE.fits(measure) || Cue.saysLowWins(measure));
    }
    return places
        || (cued
            && (alone
                || Cue.ITEM.fits(heading)
                || sheet.columns(sheet::holdsNames).size() != 2
                || columns.size() > 2))
        || (sheet.hasNoRepeats(label) && (alone || columns.size() > 2));
  }
}
