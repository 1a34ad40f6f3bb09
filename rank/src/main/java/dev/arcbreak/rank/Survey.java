package dev.arcbreak.rank;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.Headings.Pair;
import dev.arcbreak.rank.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table's first rows show its columns to hold. */
final class Survey {
  static final String DATE = "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}";

  /** A wider table must name its columns. */
  private static final int MOST_COLUMNS = 64;

  private static final Pattern DATED = Pattern.compile(DATE + "(?:[ T].*+)?");
  private static final Pattern CLOCK_OR_SEASON =
      Pattern.compile("(?:[01]\\d|2[0-3]):[0-5][05]|\\d{4}-\\d++");

  private final List<List<String>> rows;
  private final int width;

  Survey(List<List<String>> rows, int width) {
    this.rows = rows;
    this.width = Math.min(width, MOST_COLUMNS);
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  IntStream columns() {
    return IntStream.range(0, width);
  }

  /** A few bad cells must not hide a column, or the message could not name them. */
  private boolean mostly(int column, Predicate<List<String>> fits) {
    int lead = 0;
    int filled = 0;
    for (List<String> row : rows) {
      if (!Score.isUnplayed(cell(row, column))) {
        lead += fits.test(row) ? 1 : -1;
        filled++;
      }
    }
    return filled > 0 && lead >= 0;
  }

  boolean isBlank(int column) {
    return rows.stream().allMatch(row -> Score.isUnplayed(cell(row, column)));
  }

  boolean holdsOnly(int column, Predicate<String> fits) {
    return rows.stream().map(row -> cell(row, column)).allMatch(fits.or(Score::isUnplayed));
  }

  boolean holdsNumbers(int column) {
    return mostly(column, row -> Decimals.isNumber(cell(row, column)));
  }

  boolean holdsScores(int column) {
    return mostly(column, row -> Score.inOneCell(cell(row, column)) != null);
  }

  /** Times of day and seasons are spelled like scores. */
  boolean holdsTimes(int column) {
    return mostly(column, row -> CLOCK_OR_SEASON.matcher(cell(row, column)).matches());
  }

  boolean holdsDates(int column) {
    return mostly(column, row -> DATED.matcher(cell(row, column)).matches());
  }

  boolean holdsVerdicts(int column, Pair sides) {
    return !sides.has(column) && mostly(column, row -> isVerdict(row, column, sides));
  }

  static boolean isVerdict(List<String> row, int column, Pair sides) {
    String cell = cell(row, column);
    return cell.equalsIgnoreCase(cell(row, sides.first()))
        || cell.equalsIgnoreCase(cell(row, sides.second()))
        || Verdicts.isWord(cell);
  }

  private boolean holdsNames(int column) {
    return rows.stream().anyMatch(row -> !Words.key(cell(row, column)).isEmpty())
        && !holdsNumbers(column)
        && !holdsScores(column)
        && !holdsDates(column);
  }

  /** The only two columns of names, or else the two that share the most but never within a row. */
  @Nullable Pair sides() {
    int[] named = columns().filter(this::holdsNames).toArray();
    if (named.length == 2) {
      return new Pair(named[0], named[1]);
    }
    Pair best = null;
    int most = 0;
    for (int i = 0; i < named.length; i++) {
      for (int j = i + 1; j < named.length; j++) {
        int shared = sharedNames(named[i], named[j]);
        if (shared > most) {
          most = shared;
          best = new Pair(named[i], named[j]);
        }
      }
    }
    return best;
  }

  private int sharedNames(int one, int other) {
    Set<String> ones = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (List<String> row : rows) {
      if (!cell(row, one).isEmpty() && cell(row, one).equals(cell(row, other))) {
        return 0;
      }
      ones.add(cell(row, one));
      others.add(cell(row, other));
    }
    ones.retainAll(others);
    ones.remove("");
    return ones.size();
  }
}
