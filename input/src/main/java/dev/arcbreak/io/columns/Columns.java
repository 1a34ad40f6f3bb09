package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import java.io.Serializable;
import java.util.List;

/**
 * Which columns of a table hold an arc's tail, head and weight, counted from 0.
 *
 * @param weight -1 if there is none
 */
public record Columns(int from, int to, int weight) implements Serializable {
  private static final int COLUMNS_SHOWN = 30;

  /** Finds a column by its heading, in any letter case, or by its number from 1; else -1. */
  public static int indexOf(String name, List<String> header, int width) {
    int column = Vocabulary.indexOf(header, name);
    long number = Decimals.wholeNumber(name.strip());
    return column >= 0 ? column : number >= 1 && number <= width ? (int) number - 1 : -1;
  }

  /** Says that a column is not there, who asked for it, and which there are. */
  public static String lack(String name, String asker, List<String> header, int width) {
    List<String> shown = header.stream().limit(COLUMNS_SHOWN).map(InputException::quote).toList();
    String columns =
        header.isEmpty()
            ? "there is no header, and the columns are 1 to " + width
            : "the columns are " + String.join(", ", shown);
    return "there is no column "
        + InputException.quote(name)
        + " for "
        + asker
        + " ("
        + columns
        + ")";
  }
}
