package dev.arcbreak.rank.contests;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.contests.Marks.Look;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a {@link LongTable}: by their headings, or by where places start anew. */
final class LongTableFinder {
  /** A table with more columns of names must have headings that say which to take. */
  private static final int MOST_TRIED = 12;

  private final Sheet sheet;

  private LongTableFinder(Sheet sheet) {
    this.sheet = sheet;
  }

  static @Nullable Shape find(Sheet sheet, List<Integer> given) throws InputException {
    return new LongTableFinder(sheet).choose(given);
  }

  private @Nullable Shape choose(List<Integer> givenValues) throws InputException {
    String named = sheet.wishes().item();
    List<Integer> givenKeys = sheet.given("--contest", sheet.wishes().contest());
    int item = named != null ? sheet.given("--item", named) : headedItem(givenKeys, givenValues);
    List<Integer> keys = givenKeys.isEmpty() ? headedKeys(item, givenValues) : givenKeys;
    List<Integer> values = givenValues.isEmpty() ? values(item, keys) : givenValues;
    boolean told = named != null && !givenKeys.isEmpty();
    if (values.isEmpty() || !(told || mayBeLong(item, keys, values))) {
      return null;
    }
    List<Integer> others =
        new ArrayList<>(
            sheet.columns(
                c ->
                    c != item
                        && !keys.contains(c)
                        && !values.contains(c)
                        && !sheet.holdsMarks(c)
                        && !sheet.cells(c).isEmpty()));
    if (item >= 0 && !keys.isEmpty()) {
      return new LongTable(sheet, keys, item, values);
    } else if (others.size() > MOST_TRIED) {
      return null;
    }
    List<Integer> restarts =
        others.stream().filter(c -> placesRestartWith(c, values.get(0))).toList();
    if (item >= 0) {
      List<Integer> crossing =
          restarts.isEmpty() ? others.stream().filter(c -> crosses(c, item)).toList() : restarts;
      return crossing.isEmpty() ? null : new LongTable(sheet, crossing, item, values);
    }
    List<Integer> contest = keys.isEmpty() && restarts.size() == 1 ? restarts : keys;
    others.removeAll(contest);
    if (contest.isEmpty()) {
      refuseIfMeant(others, values.get(0));
      return null;
    }
    return others.stream()
        .filter(c -> sheet.holdsNames(c) && crosses(contest.get(0), c))
        .findFirst()
        .map(c -> new LongTable(sheet, contest, c, values))
        .orElse(null);
  }

  /** In a grid, the column that names the rows has each name once. */
  private boolean mayBeLong(int item, List<Integer> keys, List<Integer> values) {
    if (!keys.isEmpty()
        && sheet.hasNoRepeats(keys.get(0))
        && sheet.cells(keys.get(0)).size() == sheet.rows().size()) {
      return false;
    } else if (item < 0) {
      return values.size() == 1;
    }
    // The first rows of a long table may all belong to its first contest.
    return !sheet.hasNoRepeats(item)
        || (!keys.isEmpty()
            && values.size() == 1
            && (isMeasure(values.get(0)) || sheet.columns(sheet::holdsMarks).size() == 1));
  }

  private int headedItem(List<Integer> keys, List<Integer> values) {
    boolean hasContest = !keys.isEmpty() || !sheet.headed(Cue.CONTEST).isEmpty();
    return Stream.concat(
            sheet.headed(Cue.ITEM).stream(),
            sheet.headed(Cue.NAME).stream().filter(c -> hasContest && sheet.holdsNames(c)))
        .filter(c -> !keys.contains(c) && !values.contains(c) && !sheet.cells(c).isEmpty())
        // Beside a runner's name, the team or the country is not what is ranked.
        .min((a, b) -> Boolean.compare(repeatsInAContest(a), repeatsInAContest(b)))
        .orElse(-1);
  }

  private boolean repeatsInAContest(int item) {
    List<Integer> keys = headedKeys(item, List.of());
    return !keys.isEmpty()
        && sheet.rows().stream()
                .map(
                    row ->
                        Stream.concat(keys.stream(), Stream.of(item))
                            .map(c -> Sheet.cell(row, c))
                            .toList())
                .distinct()
                .count()
            < sheet.rows().size();
  }

  private List<Integer> headedKeys(int item, List<Integer> values) {
    return Stream.concat(
            sheet.headed(Cue.CONTEST).stream(),
            sheet.headed(Cue.STAMP).stream().filter(c -> sheet.mostly(c, Header::isDate)))
        .filter(c -> c != item && !values.contains(c) && !sheet.cells(c).isEmpty())
        .toList();
  }

  private boolean isMeasure(int column) {
    String heading = sheet.heading(column);
    return Cue.PLACE.fits(heading) || Cue.SCORE.occursIn(heading) || Cue.saysLowWins(heading);
  }

  /** The place if there is one, else a score, else all the numbers. */
  private List<Integer> values(int item, List<Integer> keys) {
    List<Integer> numbers =
        sheet.columns(c -> sheet.holdsMarks(c) && c != item && !keys.contains(c));
    List<Integer> headed =
        Stream.of(Cue.PLACE, Cue.SCORE, Cue.LOW)
            .flatMap(cue -> sheet.headed(cue).stream())
            .filter(numbers::contains)
            .limit(1)
            .toList();
    return headed.isEmpty()
        ? numbers.stream()
            .filter(
                c ->
                    !Cue.NO_CONTEST.fits(sheet.heading(c))
                        && !Cue.COUNT.fits(sheet.heading(c))
                        && (!sheet.isHeaded() || !sheet.heading(c).isEmpty()))
            .toList()
        : headed;
  }

  private boolean placesRestartWith(int key, int value) {
    Map<String, List<Double>> groups = new HashMap<>();
    List<double[]> marks = sheet.values(List.of(value));
    for (int row = 0; row < marks.size(); row++) {
      groups
          .computeIfAbsent(Sheet.cell(sheet.rows().get(row), key), name -> new ArrayList<>())
          .add(marks.get(row)[0]);
    }
    return groups.size() > 1
        && 2 * groups.size() <= marks.size()
        && Look.ofMost(
                groups.values().stream()
                    .map(group -> group.stream().mapToDouble(v -> v).toArray())
                    .toList())
            == Look.PLACES;
  }

  /** Tells whether both columns repeat their names, though no pair of names comes twice. */
  private boolean crosses(int key, int item) {
    return !sheet.hasNoRepeats(item)
        && (!sheet.hasNoRepeats(key) || sheet.cells(key).size() < sheet.rows().size())
        && sheet.rows().stream()
                .filter(row -> !Sheet.cell(row, key).isEmpty())
                .map(row -> List.of(Sheet.cell(row, key), Sheet.cell(row, item)))
                .distinct()
                .count()
            == sheet.cells(key).size();
  }

  private void refuseIfMeant(List<Integer> names, int value) {
    if (names.size() == 2 && isMeasure(value) && crosses(names.get(0), names.get(1))) {
      throw new IllegalArgumentException(
          "cannot tell whether to rank "
              + sheet.label(names.get(0))
              + " or "
              + sheet.label(names.get(1))
              + " by "
              + sheet.label(value)
              + "; name that column with --item, and the other with --contest");
    }
  }
}
