package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of the ends differ from the names that they stand for.
 *
 * @param floats whether {@code 2.0} is the id 2, as pandas writes a column that has an empty cell
 * @param merged the column in which an empty cell repeats the one above, or -1
 */
public record EndCells(boolean floats, int merged) implements Serializable {
  /** Returns the name for a cell that is not empty. */
  public String name(String cell) {
    return floats ? withoutFraction(cell) : cell;
  }

  static String withoutFraction(String cell) {
    String whole = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    return isId(whole) ? whole : cell;
  }

  /** A leading zero shows a code, which is text. */
  private static boolean isId(String cell) {
    String digits = cell.startsWith("-") ? cell.substring(1) : cell;
    return Decimals.wholeNumber(digits) >= 0 && (digits.length() == 1 || digits.charAt(0) != '0');
  }

  /** Null where each cell is its name. {@code listed} says that the format is adjacency lists. */
  static @Nullable EndCells find(
      Profile profile, Columns columns, ColumnOptions options, boolean listed) {

    boolean named = options.asWritten() && !listed;
    boolean floats = mixFloatsAndIds(profile.rows(), columns);
    if (floats && named) {
      profile
          .findings()
          .warn("ids such as 2.0 and 2 count as two vertices; if they are one, leave out --format");
      floats = false;
    } else if (floats) {
      profile.findings().note("an id such as 2.0 is 2");
    }
    int left = Math.min(columns.from(), columns.to());
    boolean merged = !named && looksMerged(profile, left, Math.max(columns.from(), columns.to()));
    if (merged && listed) {
      profile.findings().note("an empty cell of " + profile.label(left) + " repeats the one above");
    } else if (merged) {
      profile
          .findings()
          .warn(
              "a row with nothing in "
                  + profile.label(left)
                  + " is read as a vertex without an arc; if it continues the row above, as merged cells do,"
                  + " fill it in or give --format adjacency");
      merged = false;
    }
    return floats || merged ? new EndCells(floats, merged ? left : -1) : null;
  }

  /** Where all ends have the fraction, they are spelt alike and stay as they are. */
  private static boolean mixFloatsAndIds(List<List<String>> rows, Columns columns) {
    boolean floats = false;
    boolean ids = false;
    for (List<String> row : rows) {
      for (int column : new int[] {columns.from(), columns.to()}) {
        String cell = Profile.cell(row, column);
        if (isId(cell)) {
          ids = true;
        } else if (isId(withoutFraction(cell))) {
          floats = true;
        } else if (!cell.isEmpty() && !HeadLists.meansNone(cell)) {
          return false;
        }
      }
    }
    return floats && ids;
  }

  /** Merged cells leave a name in the first row, and never the same one in two rows running. */
  private static boolean looksMerged(Profile profile, int left, int right) {
    boolean gaps = false;
    String above = "";
    for (List<String> row : profile.rows()) {
      String cell = Profile.cell(row, left);
      if (cell.equals(above)) {
        return false;
      }
      gaps |= cell.isEmpty() && !Profile.cell(row, right).isEmpty();
      above = cell.isEmpty() ? above : cell;
    }
    return gaps && profile.table.isDelimited() && !Headings.lists(profile.heading(left));
  }
}
