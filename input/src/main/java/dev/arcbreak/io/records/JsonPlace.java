package dev.arcbreak.io.records;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where a JSON record and its plain values stand in the text, in bytes, for editing a copy.
 *
 * @param inList whether commas stand between the records
 */
public record JsonPlace(long start, long end, boolean inList, Map<String, Span> fields) {
  public record Span(long start, long end) {}

  /** Returns the place of a column's value, which the record must have. */
  public Span field(List<String> header, int column) {
    return Objects.requireNonNull(
        fields.get(header.isEmpty() ? Integer.toString(column + 1) : header.get(column)));
  }
}
