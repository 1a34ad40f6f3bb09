package dev.arcbreak.io.codec;

import dev.arcbreak.io.text.Reading;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reading, and what else the caller wants of a file.
 *
 * @param requiredArcAttributes those of the arcs' attributes that the file must have
 */
public record Settings(
    Reading reading,
    List<String> arcAttributes,
    List<String> requiredArcAttributes,
    List<String> vertexAttributes,
    boolean labels,
    int threads) {
  public Settings unweighted(boolean countArcs) {
    Reading next = reading.with("unweighted", countArcs);
    return new Settings(
        next, arcAttributes, requiredArcAttributes, vertexAttributes, labels, threads);
  }

  /** Returns the columns or fields that the reading names. */
  public List<String> fields() {
    return Stream.of(reading.get("from"), reading.get("to"), weight())
        .filter(Objects::nonNull)
        .toList();
  }

  public @Nullable String weight() {
    return Reading.NONE.equals(reading.get("weight")) ? null : reading.get("weight");
  }
}
