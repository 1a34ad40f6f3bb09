package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Tells the user which columns were taken, and which were left unused. */
final class Description {
  private static final int MOST_NAMED = 5;

  /** The seconds from 1970 to 1985 and to 2040. */
  private static final long EARLY = 473_000_000;

  private static final long LATE = 2_209_000_000L;

  private Description() {}

  static void give(
      Profile profile, Columns columns, @Nullable HeadLists lists, ColumnOptions options) {
    boolean weighted = columns.weight() >= 0 && !options.unweighted();
    int lastHead = lists == null ? columns.to() : lists.lastHead();
    profile
        .findings()
        .note(
            (profile.header.isEmpty() ? "no header; " : "")
                + "arcs from "
                + end(profile, columns.from(), lists)
                + " to "
                + end(profile, columns.to(), lists)
                + (lastHead > columns.to() ? " and the columns after it" : "")
                + (weighted ? ", weights from " + profile.label(columns.weight()) : ""));
    List<String> unused = new ArrayList<>();
    int numbers = -1;
    for (int column = 0; column < profile.width(); column++) {
      boolean taken =
          column == columns.from()
              || column == columns.weight()
              || isAskedFor(profile, column, options)
              || (column >= columns.to() && column <= lastHead);
      if (!taken
          && (profile.header.isEmpty()
              ? isFilled(profile, column)
              : !profile.heading(column).isEmpty())) {
        unused.add(profile.label(column));
        boolean better = numbers < 0 || Headings.namesWeight(profile.heading(column));
        numbers =
            better && profile.isNumeric(column) && !Headings.identifies(profile.heading(column))
                ? column
                : numbers;
        if (!options.unweighted() && columns.weight() < 0 && !profile.rows().isEmpty()) {
          warnOfWrappedWeights(profile, column, lists == null);
        }
      }
    }
    if (numbers >= 0
        && (lists == null || !profile.header.isEmpty())
        && columns.weight() < 0
        && !options.unweighted()) {
      profile
          .findings()
          .note("no weights (--weight picks a column, such as " + profile.label(numbers) + ")");
      if (!options.picksEnds() && Headings.namesWeight(profile.heading(numbers))) {
        profile
            .findings()
            .warn(
                "every arc weighs 1; if "
                    + profile.label(numbers)
                    + " holds the weights, give --weight "
                    + (numbers + 1)
                    + ", and if not, --unweighted");
      }
    }
    if (!unused.isEmpty()) {
      int more = unused.size() - MOST_NAMED;
      profile
          .findings()
          .note(
              "unused: "
                  + String.join(", ", unused.subList(0, Math.min(MOST_NAMED, unused.size())))
                  + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  private static void warnOfWrappedWeights(Profile profile, int column, boolean arcPerRow) {
    if (Profile.cell(profile.rows().get(0), column).startsWith("{'weight':")) {
      profile
          .findings()
          .warn(
              "the weights in the dictionaries of "
                  + profile.label(column)
                  + " are not read; write the file with write_weighted_edgelist, or give --unweighted");
    } else if (arcPerRow && profile.header.isEmpty() && hasEnclosedNumbers(profile, column)) {
      profile
          .findings()
          .warn(
              "every arc weighs 1; if "
                  + profile.label(column)
                  + " holds the weights, write them as bare numbers, and if not, give --unweighted");
    }
  }

  /** Such as {@code [2]}, {@code (2)} or {@code -2-}. */
  private static boolean hasEnclosedNumbers(Profile profile, int column) {
    return profile.rows().stream()
        .map(row -> Profile.cell(row, column))
        .allMatch(cell -> cell.matches("[-=(\\[{<|]++\\d[\\d.,]*+%?[-=)\\]}>|]++"));
  }

  private static boolean isAskedFor(Profile profile, int column, ColumnOptions options) {
    return options.attributes().stream()
        .anyMatch(
            name ->
                Headers.indexOf(profile.header, name) == column
                    || Decimals.wholeNumber(name) == column + 1);
  }

  private static String end(Profile profile, int column, @Nullable HeadLists lists) {
    return (lists != null && lists.listColumn() == column && !lists.areSingle()
            ? "each name in "
            : "")
        + profile.label(column);
  }

  private static boolean isFilled(Profile profile, int column) {
    return profile.rows().stream().anyMatch(row -> !Profile.cell(row, column).isEmpty());
  }

  /** A column that is the weights' only by its place may hold times. */
  static void warnOfOtherWeights(Profile profile, Columns columns, ColumnOptions options) {
    int column = columns.weight();
    if (column < 0
        || profile.rows().isEmpty()
        || Profile.cell(profile.rows().get(0), column).length() < "1900".length()
        || options.unweighted()
        || options.weight() != null
        || Headings.namesWeight(profile.heading(column))) {
      return;
    }
    boolean headed = Headings.namesTime(profile.heading(column));
    String what =
        all(profile, column, Description::isInstant)
                && !all(profile, column, value -> value % 1_000_000 == 0)
            ? "timestamps"
            : all(profile, column, Description::isDay)
                ? "dates"
                : all(profile, column, value -> value >= 1900 && value <= 2100)
                        && (headed
                            || (profile.rows().size() > 2
                                && !all(profile, column, value -> value % 50 == 0)))
                    ? "years"
                    : null;
    if (what != null) {
      profile
          .findings()
          .warn(
              "the weights in "
                  + profile.label(column)
                  + " look like "
                  + what
                  + "; if so, give --unweighted, and if not, --weight "
                  + (column + 1));
    }
  }

  /** In seconds, or in thousandths, millionths or billionths of them. */
  private static boolean isInstant(long value) {
    long seconds = value;
    while (seconds > LATE) {
      seconds /= 1000;
    }
    return seconds >= EARLY;
  }

  private static boolean isDay(long value) {
    long month = value / 100 % 100;
    return value > 19000000
        && value < 21000000
        && month >= 1
        && month <= 12
        && value % 100 >= 1
        && value % 100 <= 31;
  }

  private static boolean all(Profile profile, int column, LongPredicate test) {
    for (List<String> row : profile.rows()) {
      String cell = Profile.cell(row, column);
      int point = cell.indexOf('.');
      long value =
          Decimals.wholeNumber(
              point > 8
                  ? cell.substring(0, point)
                  : cell.length() == 19 ? cell.substring(0, 16) : cell);
      if (value < 0 || !test.test(value)) {
        return false;
      }
    }
    return !profile.rows().isEmpty();
  }
}
