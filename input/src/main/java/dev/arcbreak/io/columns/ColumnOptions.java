package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table's columns, each by its heading or its number from 1. Whatever is
 * null is detected.
 *
 * @param header whether the first row names the columns
 * @param asWritten whether the user has named the format, so that its documented reading holds
 *     against the evidence of the content
 * @param attributes further columns that the caller reads
 */
public record ColumnOptions(
    @Nullable String from,
    @Nullable String to,
    @Nullable String weight,
    @Nullable Boolean header,
    boolean unweighted,
    boolean asWritten,
    List<String> attributes) {
  public static final ColumnOptions NONE =
      new ColumnOptions(null, null, null, null, false, false, List.of());

  public ColumnOptions header(boolean present) {
    return new ColumnOptions(from, to, weight, present, unweighted, asWritten, attributes);
  }

  /** Tells whether there must be a header: the user says so, or gives a column by its heading. */
  public boolean promisesHeader() {
    return header != null ? header : isHeading(from) || isHeading(to) || isHeading(weight);
  }

  /** Tells whether any column is given. */
  public boolean picksColumns() {
    return from != null || to != null || weight != null;
  }

  /** Tells whether both ends are given. */
  public boolean picksEnds() {
    return from != null && to != null;
  }

  /** Returns the columns that are given. */
  public List<String> picked() {
    List<String> picked = new ArrayList<>();
    for (String column : Arrays.asList(from, to, weight)) {
      if (column != null) {
        picked.add(column);
      }
    }
    return picked;
  }

  static boolean isHeading(@Nullable String column) {
    return column != null && Decimals.wholeNumber(column) < 0;
  }
}
