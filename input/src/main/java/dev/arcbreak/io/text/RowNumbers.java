package dev.arcbreak.io.text;

import java.util.List;

/** The running number with which R and pandas begin each row, and which has no heading. */
public final class RowNumbers {
  private RowNumbers() {}

  /** Tells whether the rows count up from 0 or 1, and are no mere arcs with a weight. */
  public static boolean begin(List<List<String>> rows) {
    List<String> first = rows.get(0);
    long start = Decimals.wholeNumber(first.get(0));
    for (int i = 0; i < rows.size(); i++) {
      if (Decimals.wholeNumber(rows.get(i).get(0)) != start + i) {
        return false;
      }
    }
    return (start == 0 || start == 1)
        && (first.size() > 3 || (first.size() == 3 && !Decimals.isNumber(first.get(2))));
  }
}
