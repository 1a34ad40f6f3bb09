package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of the ends differ from the names that they stand for.
 *
 * @param floats whether {@code 2.0} is the id 2, as pandas writes a column that has an empty cell
 * @param merged the column in which an empty cell repeats the one above, or -1
 * @param missing the words that stand for an empty cell
 */
public record EndCells(boolean floats, int merged, List<String> missing) {
  private static final List<String> OF_DATABASES = List.of("NULL", "\\N");

  /** Returns the name for a cell, which is empty if there is none. */
  public String name(String cell) {
    return missing.contains(cell) ? "" : floats ? asId(cell) : cell;
  }

  /** pandas writes an id as {@code 2.0}, and R a round one as {@code 1e+05}. */
  static String asId(String cell) {
    if (cell.indexOf('+') > 0 && cell.matches("\\d(\\.\\d++)?[eE]\\+0\\d")) {
      BigDecimal value = new BigDecimal(cell).stripTrailingZeros();
      return value.scale() > 0 ? cell : value.toPlainString();
    }
    String whole =
        cell.endsWith(".0") || cell.endsWith(",0") ? cell.substring(0, cell.length() - 2) : cell;
    return isId(whole) ? whole : cell;
  }

  static boolean isWholeNumber(String cell) {
    return isId(asId(cell));
  }

  /** A leading zero shows a code, which is text. */
  private static boolean isId(String cell) {
    String digits = cell.startsWith("-") ? cell.substring(1) : cell;
    return Decimals.wholeNumber(digits) >= 0 && (digits.length() == 1 || digits.charAt(0) != '0');
  }

  /** Null where each cell is its name. */
  static @Nullable EndCells find(Sample sample, Column from, Column to) throws Question {
    Reading reading = sample.reading();
    List<String> missing = new ArrayList<>(reading.missing());
    boolean floats = !reading.verbatim() && mixFloatsAndIds(from, to);
    if (floats) {
      sample.findings().note("an id such as 2.0 is 2");
    }
    if (!reading.verbatim() && !sample.table().isBetweenBlanks()) {
      addMissing(from, to, missing);
      addMissing(to, from, missing);
    }
    if (!missing.isEmpty()) {
      sample.findings().settle("missing", String.join(",", missing));
      sample.findings().note(InputException.quote(missing.get(0)) + " is no name");
    }
    Column left = from.index() < to.index() ? from : to;
    boolean merged =
        !reading.verbatim()
            && sample.table().isDelimited()
            && looksMerged(left, left.equals(from) ? to : from);
    if (merged && !HeadLists.areDeclared(reading)) {
      throw sample.ask(
          "some rows have nothing in " + left.label(),
          Choice.of("rows that continue the one above, as merged cells do", "format", "adjacency"),
          Choice.verbatim("vertices without an arc"));
    } else if (merged) {
      sample.findings().note("an empty cell of " + left.label() + " repeats the one above");
    }
    return floats || merged || !missing.isEmpty()
        ? new EndCells(floats, merged ? left.index() : -1, missing)
        : null;
  }

  /** NULL is no name anywhere, and a dash is none under a heading such as 'depends on'. */
  private static void addMissing(Column end, Column other, List<String> missing) {
    boolean optional = end.isHeadedAsIds();
    for (String cell : end.cells()) {
      boolean none =
          OF_DATABASES.contains(cell)
              || (optional && HeadLists.meansNone(cell) && !other.cells().contains(cell));
      if (none && !missing.contains(cell)) {
        missing.add(cell);
      }
    }
  }

  /** Where all ends have the fraction, they are spelt alike and stay as they are. */
  private static boolean mixFloatsAndIds(Column from, Column to) {
    Set<String> ends = new HashSet<>(from.values());
    ends.addAll(to.values());
    return ends.removeIf(EndCells::isId)
        && !ends.isEmpty()
        && ends.stream().allMatch(EndCells::isWholeNumber);
  }

  /** Merged cells leave a name in the first row, and never the same one in two rows running. */
  private static boolean looksMerged(Column left, Column right) {
    boolean gaps = false;
    String above = "";
    for (int row = 0; row < left.cells().size(); row++) {
      String cell = left.cells().get(row);
      if (cell.equals(above)) {
        return false;
      }
      gaps |= cell.isEmpty() && !right.cells().get(row).isEmpty();
      above = cell.isEmpty() ? above : cell;
    }
    return gaps && !left.isHeadedAsIds();
  }
}
