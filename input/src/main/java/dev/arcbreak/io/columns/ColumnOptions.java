package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table's columns, each by its heading or its number from 1. Whatever is
 * null is detected.
 *
 * @param header whether the first row names the columns
 */
public record ColumnOptions(
    @Nullable String from,
    @Nullable String to,
    @Nullable String weight,
    @Nullable Boolean header,
    boolean unweighted) {
  public static final ColumnOptions NONE = new ColumnOptions(null, null, null, null, false);

  /** Tells whether there must be a header: the user says so, or gives a column by its heading. */
  public boolean promisesHeader() {
    return header != null ? header : isHeading(from) || isHeading(to) || isHeading(weight);
  }

  /** Tells whether any column is given. */
  public boolean picksColumns() {
    return from != null || to != null || weight != null;
  }

  static boolean isHeading(@Nullable String column) {
    return column != null && Decimals.wholeNumber(column) < 0;
  }
}
