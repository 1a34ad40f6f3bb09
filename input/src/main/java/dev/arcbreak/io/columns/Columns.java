package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold an arc's tail, head and weight, counted from 0.
 *
 * @param weight -1 if there is none
 */
public record Columns(int from, int to, int weight) implements Serializable {
  private static final int COLUMNS_SHOWN = 30;

  /** Picks the columns by flags, known headings and places; null if those do not tell. */
  static @Nullable Columns documented(Profile profile, ColumnOptions options)
      throws InputException {
    List<String> header = profile.header;
    List<List<String>> rows = profile.rows();
    int width = profile.width();
    Text text = profile.table.text();
    int from =
        options.from() == null
            ? Headers.find(header, Headers.FROM)
            : given("--from", options.from(), profile);
    int to =
        options.to() == null
            ? Headers.find(header, Headers.TO)
            : given("--to", options.to(), profile);
    int weight =
        options.weight() == null
            ? Headers.find(header, Headers.WEIGHT)
            : given("--weight", options.weight(), profile);
    boolean named = from >= 0 && to >= 0;
    if (!named) {
      List<Integer> free = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        if (column != from
            && column != to
            && column != weight
            && (header.isEmpty() ? !isMargin(rows, column) : !header.get(column).isEmpty())) {
          free.add(column);
        }
      }
      int missing = (from < 0 ? 1 : 0) + (to < 0 ? 1 : 0);
      boolean lastIsWeight =
          free.size() == missing + 1
              && weight < 0
              && Headers.isNumeric(rows, free.get(missing), false);
      if (free.size() < missing || (!header.isEmpty() && free.size() > missing && !lastIsWeight)) {
        return null;
      }
      from = from < 0 ? free.remove(0) : from;
      to = to < 0 ? free.remove(0) : to;
      weight =
          weight < 0 && !free.isEmpty() && Headers.isNumeric(rows, free.get(0), false)
              ? free.get(0)
              : weight;
    }
    if (from == to) {
      throw text.error(0, "--from and --to name the same column");
    }
    boolean guessedAnEnd = options.weight() == null && (weight == from || weight == to);
    return new Columns(from, to, guessedAnEnd ? -1 : weight);
  }

  /** Tells whether all is empty up to this column, as where a sheet begins further right. */
  private static boolean isMargin(List<List<String>> rows, int column) {
    for (List<String> row : rows) {
      for (String cell : row.subList(0, Math.min(column + 1, row.size()))) {
        if (!cell.isEmpty()) {
          return false;
        }
      }
    }
    return !rows.isEmpty();
  }

  /** Names a column for a message. */
  public static String label(List<String> header, int column) {
    return column >= header.size()
        ? "column " + (column + 1)
        : InputException.quote(header.get(column));
  }

  /** The column that a flag gives, or -1 if it gives none. */
  static int given(String flag, @Nullable String name, Profile profile) throws InputException {
    return name == null
        ? -1
        : find(flag, name, profile.header, profile.width(), profile.table.text());
  }

  /**
   * Finds a column by its heading, in any letter case, or by its number from 1.
   *
   * @param flag what asked for it, for the message if there is none
   */
  public static int find(String flag, String name, List<String> header, int width, Text text)
      throws InputException {
    int column = Headers.indexOf(header, name);
    long number = Decimals.wholeNumber(name);
    if (column < 0 && (number < 1 || number > width)) {
      throw text.error(
          0,
          "there is no column "
              + InputException.quote(name)
              + " for "
              + flag
              + choices(header, width));
    }
    return column < 0 ? (int) number - 1 : column;
  }

  /** Lists the columns, in brackets, for the end of a message. */
  public static String choices(List<String> header, int width) {
    return header.isEmpty()
        ? " (there is no header, and the columns are 1 to " + width + ")"
        : header.stream()
            .limit(COLUMNS_SHOWN)
            .map(InputException::quote)
            .collect(Collectors.joining(", ", " (the columns are ", ")"));
  }
}
