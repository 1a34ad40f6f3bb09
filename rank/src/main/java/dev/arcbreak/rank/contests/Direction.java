package dev.arcbreak.rank.contests;

import dev.arcbreak.rank.contests.Marks.Look;
import java.util.Arrays;
import java.util.List;

/**
 * Whether the lowest or the highest value wins a contest.
 *
 * @param words the same for the summary
 */
record Direction(boolean lowWins, String words) {
  private static final Direction PLACES = new Direction(true, "places (1 is best)");
  private static final Direction LOW = new Direction(true, "values (the lowest is best)");
  private static final Direction HIGH = new Direction(false, "scores (the highest is best)");

  /**
   * Asks the user, the heading and the values in turn, and warns where the values leave a doubt.
   *
   * @param heading what the table calls these values; may be empty
   */
  static Direction of(Sheet sheet, List<Integer> columns, String heading, List<double[]> contests) {
    Boolean given = sheet.wishes().lowWins();
    if (given != null) {
      return given ? LOW : HIGH;
    } else if (Cue.PLACE.fits(heading)
        || Cue.ORDERING.occursIn(heading)
        || columns.stream().anyMatch(c -> sheet.mostly(c, cell -> Ordinals.placeIn(cell) > 0))) {
      return PLACES;
    } else if (Cue.saysLowWins(heading)
        || columns.stream().allMatch(c -> sheet.mostly(c, Marks::isTime))) {
      return LOW;
    } else if (Cue.SCORE.occursIn(heading)) {
      return HIGH;
    }
    if (columns.stream().anyMatch(c -> sheet.cells(c).stream().anyMatch(Marks::isTimeout))) {
      sheet
          .findings()
          .warn(
              "took the numbers for running times, as --best low does; if they are scores, give --best high");
      return LOW;
    }
    Look look = Look.ofMost(contests);
    int items = contests.stream().mapToInt(values -> values.length).max().orElse(0);
    double highest =
        contests.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    boolean whole =
        contests.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .allMatch(v -> v >= 0 && v == Math.rint(v));
    boolean failures =
        contests.stream().flatMapToDouble(Arrays::stream).anyMatch(v -> v == Marks.FAILED);
    if (look == Look.PLACES) {
      return PLACES;
    } else if (look == Look.TIED_PLACES
        || (look == Look.SOME_PLACES && (failures || highest <= items))) {
      sheet
          .findings()
          .warn(
              "took the numbers for places, 1 being the best, as --best low does; if they are scores, give --best high");
      return PLACES;
    } else if (look == Look.SOME_PLACES || (whole && highest > 1 && highest <= items)) {
      sheet
          .findings()
          .warn(
              "took the numbers for scores, as --best high does; if they are places, give --best low");
    }
    return new Direction(false, "scores (the highest is best, unless --best low)");
  }
}
