package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Footers;
import dev.arcbreak.io.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  private static final Pattern TIME =
      Pattern.compile(
          "(?:\\d{1,4}:){1,2}[0-5]\\d(?:[.,]\\d{1,9})?|([\\d.,]*\\d)\\h?([mnu\u00b5\u03bc]?s|secs?|min|h)");
  private static final Map<String, Double> SECONDS =
      Map.of("h", 3600.0, "min", 60.0, "s", 1.0, "sec", 1.0, "secs", 1.0, "ms", 1e-3, "ns", 1e-9);
  private static final double MICROSECOND = 1e-6;
  private static final int LONGEST = 100;

  private Marks() {}

  private static boolean isAbsent(String cell) {
    String key = Vocabulary.letters(cell);
    return key.isEmpty() || (key.length() > 1 ? NOT_THERE.contains(key) : cell.equals("\\N"));
  }

  private static boolean isMark(String cell) {
    return cell.length() <= LONGEST && (number(cell) != null || isPlaceOrTime(cell));
  }

  static boolean isPlaceOrTime(String cell) {
    return TIME.matcher(cell).matches() || Ordinals.placeIn(cell) > 0;
  }

  /** Tells whether a column holds marks. */
  static boolean fill(Column column) {
    var given =
        column.values().stream().filter(c -> !isAbsent(c) && !OUT.contains(Vocabulary.letters(c)));
    return column.isNumber() || given.limit(20).mapToInt(cell -> isMark(cell) ? 1 : -1).sum() > 0;
  }

  private static @Nullable String number(String cell) {
    // A regatta brackets the result that each boat may discard.
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    Matcher dressed = DRESSED.matcher(bracketed ? cell.substring(1, cell.length() - 1) : cell);
    String number = dressed.matches() ? dressed.group(1) : cell;
    return Decimals.isNumber(Decimals.withoutCurrency(number)) ? number : null;
  }

  /**
   * The cell's value, {@link #ABSENT} or {@link #FAILED}.
   *
   * @throws IllegalArgumentException if it is none of them
   */
  static double valueOf(String cell, Decimals decimals) {
    if (Decimals.wholeNumber(cell) >= 0) {
      return (double) Decimals.wholeNumber(cell);
    }
    String number = cell.length() > LONGEST ? null : number(cell);
    Matcher time = TIME.matcher(cell);
    if (number != null) {
      return decimals.parse(number).doubleValue() + 0.0;
    } else if (isAbsent(cell) || OUT.contains(Vocabulary.letters(cell))) {
      return isAbsent(cell) ? ABSENT : FAILED;
    } else if (!isMark(cell)) {
      throw Words.fault(
          cell, "is no place or score; write a number, DNF for a failure, or nothing");
    } else if (!time.matches()) {
      return Ordinals.placeIn(cell);
    } else if (time.group(1) == null) {
      Stream<String> parts = Words.split(cell.replace(',', '.'), ":").stream();
      return parts.mapToDouble(Double::parseDouble).reduce(0, (sum, part) -> 60 * sum + part);
    }
    BigDecimal unit = BigDecimal.valueOf(SECONDS.getOrDefault(time.group(2), MICROSECOND));
    return decimals.parse(time.group(1)).multiply(unit).doubleValue();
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
    Predicate<String> summary = l -> Vocabulary.SUMMARY.names(l) || Vocabulary.PLACE.names(l);
    while (end > 2 && summary.test(labels.get(end - 1))) {
      end--;
    }
    boolean unlabelled = end > 3 && (labels.get(end - 1).isEmpty() || isMark(labels.get(end - 1)));
    int width = unlabelled ? rows.get(0).length : 0;
    boolean sums =
        width > 1 && turned(rows.subList(0, end), width).stream().allMatch(Marks::endsInSum);
    IntPredicate blank =
        i -> Arrays.stream(rows.get(i)).allMatch(Double::isNaN) && isAbsent(labels.get(i));
    IntPredicate other = blank.or(row -> Footers.isTotal(labels.get(row)));
    return IntStream.range(0, sums ? end - 1 : end).filter(other.negate());
  }

  private static boolean endsInSum(double[] column) {
    double last = column[column.length - 1];
    return last > 1 && Arrays.stream(column).filter(Double::isFinite).sum() == 2 * last;
  }

  static List<double[]> turned(List<double[]> rows, int width) {
    return IntStream.range(0, width)
        .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).toArray())
        .toList();
  }

  /** Groups the names that have a value by it, best first. */
  static List<List<String>> tiers(List<String> names, double[] values, boolean lowWins) {
    Map<Double, List<String>> tiers = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        double cost = lowWins && values[i] != FAILED ? values[i] : -values[i];
        tiers.computeIfAbsent(cost, first -> new ArrayList<>()).add(names.get(i));
      }
    }
    return List.copyOf(tiers.values());
  }
}
