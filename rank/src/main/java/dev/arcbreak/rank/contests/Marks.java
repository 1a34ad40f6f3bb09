package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.rank.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a cell gives an item in one contest: a place, a score or a time. */
final class Marks {
  /** The item did not take part. */
  static final double ABSENT = Double.NaN;

  /** The item took part, and comes below all that have a mark. */
  static final double FAILED = Double.NEGATIVE_INFINITY;

  private static final Set<String> NOT_THERE =
      Words.setOf(
          "na nan null none n dns dnc dnq dnp wd absent abstain unranked notranked skipped undervote overvote blank noopinion");
  private static final Set<String> OUT =
      Words.setOf(
          "dnf ret retired r dsq dq disqualified nc ocs timeout tle oom fail failed error crash crashed");

  /** Bold type, a sign of a tie, a unit and an error margin may stand round the number. */
  private static final Pattern DRESSED =
      Pattern.compile(
          "[*_]{0,2}(?:[=#TP]-?(?=\\d))?([-+\u2212]?[\\d.,]*\\d(?:[eE][-+]?\\d++)?)\\h?[%=.]?[*_\u2020]{0,3}"
              + "(?:\\h*+(?:(?:\u00b1|\\+/?-)\\h*+[\\d.,]++%?|\\([^()]*+\\)|-\\h++\\p{L}.*+))?[*_]{0,2}");

  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):([0-5]\\d(?:[.,]\\d{1,9})?)");
  private static final Pattern DURATION =
      Pattern.compile("([\\d.,]*\\d)\\h?(ns|[u\u00b5\u03bc]s|ms|s|secs?|min|h)");
  private static final int LONGEST = 100;

  private Marks() {}

  private static boolean isAbsent(String cell) {
    if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
      return false;
    }
    String key = Words.key(cell);
    return key.isEmpty() || (key.length() > 1 ? NOT_THERE.contains(key) : cell.equals("\\N"));
  }

  static boolean isMark(String cell) {
    return cell.length() <= LONGEST
        && (Decimals.isNumber(Decimals.withoutCurrency(undressed(cell)))
            || isTime(cell)
            || Ordinals.placeIn(cell) > 0);
  }

  private static boolean isFailure(String cell) {
    return OUT.contains(Words.key(cell));
  }

  static boolean isTime(String cell) {
    return CLOCK.matcher(cell).matches() || DURATION.matcher(cell).matches();
  }

  /** Tells whether a column holds marks. */
  static boolean fill(Column column) {
    if (column.isNumber()) {
      return true;
    }
    List<String> cells =
        column.values().stream()
            .filter(cell -> !isAbsent(cell) && !isFailure(cell))
            .limit(20)
            .toList();
    return 2 * cells.stream().filter(Marks::isMark).count() > cells.size();
  }

  private static String undressed(String cell) {
    // A regatta brackets the result that each boat may discard.
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    Matcher dressed = DRESSED.matcher(bracketed ? cell.substring(1, cell.length() - 1) : cell);
    return dressed.matches() ? dressed.group(1) : cell;
  }

  /**
   * The cell's value, {@link #ABSENT} or {@link #FAILED}.
   *
   * @throws IllegalArgumentException if it is none of them
   */
  static double valueOf(String cell, Decimals decimals) {
    long whole = Decimals.wholeNumber(cell);
    if (whole >= 0) {
      return (double) whole;
    } else if (isAbsent(cell) || isFailure(cell)) {
      return isAbsent(cell) ? ABSENT : FAILED;
    } else if (!isMark(cell)) {
      throw new IllegalArgumentException(
          InputException.quote(cell)
              + " is no place or score; write a number, DNF for a failure, or leave the cell empty");
    }
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      int hours = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
      return 60.0 * (60 * hours + Integer.parseInt(clock.group(2)))
          + Double.parseDouble(clock.group(3).replace(',', '.'));
    }
    Matcher duration = DURATION.matcher(cell);
    if (duration.matches()) {
      return decimals.parse(duration.group(1)).multiply(seconds(duration.group(2))).doubleValue();
    }
    String number = undressed(cell);
    return Decimals.isNumber(Decimals.withoutCurrency(number))
        ? decimals.parse(number).doubleValue() + 0.0
        : Ordinals.placeIn(cell);
  }

  private static BigDecimal seconds(String unit) {
    return new BigDecimal(
        switch (unit) {
          case "h" -> "3600";
          case "min" -> "60";
          case "s", "sec", "secs" -> "1";
          case "ms" -> "1e-3";
          case "ns" -> "1e-9";
          default -> "1e-6";
        });
  }

  /**
   * Tells whether the contests' values are places: in four of five, since people make slips, they
   * run from 1 with a gap after each tie, and half of the contests have no tie.
   */
  static boolean arePlaces(List<double[]> contests) {
    int judged = 0;
    int placed = 0;
    int strict = 0;
    for (double[] values : contests) {
      double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
      boolean distinct = true;
      boolean gapless = true;
      for (int i = 1; i < sorted.length; i++) {
        distinct &= sorted[i] > sorted[i - 1] && sorted[i] == Math.rint(sorted[i]);
        gapless &= sorted[i] == sorted[i - 1] || sorted[i] == i + 1;
      }
      if (sorted.length > 0) {
        distinct &= sorted[sorted.length - 1] <= values.length;
        judged++;
        placed += sorted[0] == 1 && (distinct || gapless) ? 1 : 0;
        strict += sorted[0] == 1 && distinct ? 1 : 0;
      }
    }
    return judged > 0 && 5 * placed >= 4 * judged && 2 * strict >= judged;
  }

  /** The rows that are not blank, totals or closing means, given their labels. */
  static IntStream dataRows(List<String> labels, List<double[]> rows) {
    int end = rows.size();
    while (end > 2
        && (Vocabulary.SUMMARY.names(labels.get(end - 1))
            || Vocabulary.PLACE.names(labels.get(end - 1)))) {
      end--;
    }
    boolean sums =
        end > 3
            && rows.get(0).length > 1
            && (labels.get(end - 1).isEmpty() || isMark(labels.get(end - 1)));
    for (double[] column :
        sums ? turned(rows.subList(0, end), rows.get(0).length) : List.<double[]>of()) {
      sums &=
          column[end - 1] > 1
              && Arrays.stream(column).filter(Double::isFinite).sum() == 2 * column[end - 1];
    }
    return IntStream.range(0, sums ? end - 1 : end)
        .filter(row -> !Footers.isTotal(labels.get(row)))
        .filter(
            row ->
                !isAbsent(labels.get(row))
                    || Arrays.stream(rows.get(row)).anyMatch(v -> !Double.isNaN(v)));
  }

  static List<double[]> turned(List<double[]> rows, int width) {
    return IntStream.range(0, width)
        .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).toArray())
        .toList();
  }

  /** Groups the names that have a value by it, best first. */
  static List<List<String>> tiers(List<String> names, double[] values, boolean lowWins) {
    double[] merit = Arrays.stream(values).map(v -> lowWins && v != FAILED ? -v : v).toArray();
    List<Integer> sorted =
        IntStream.range(0, merit.length)
            .filter(i -> !Double.isNaN(merit[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -merit[i]))
            .toList();
    List<List<String>> tiers = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      if (i == 0 || merit[sorted.get(i)] != merit[sorted.get(i - 1)]) {
        tiers.add(new ArrayList<>());
      }
      tiers.get(tiers.size() - 1).add(names.get(sorted.get(i)));
    }
    return tiers;
  }
}
