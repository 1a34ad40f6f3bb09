package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamAnswer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a run found out about the maximum directed cut, in shares of the weight, self-loops aside.
 *
 * @param value the estimate or, if there is a source side, that cut's measured value
 * @param standardError that of the value, if it comes from a sample
 * @param upperBound a value that no cut exceeds, if the run found one; a sketch's is only probable
 * @param source the names on the side that the cut's arcs leave, if a cut was asked for
 */
public record Dicut(
    double value,
    OptionalDouble standardError,
    OptionalDouble upperBound,
    Optional<List<String>> source,
    RunReport report)
    implements StreamAnswer {
  /** NaN stands for no standard error, or no upper bound. */
  Dicut(double value, double error, double bound, @Nullable List<String> source, RunReport report) {
    this(value, optional(error), optional(bound), Optional.ofNullable(source), report);
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = StreamAnswer.super.fields();
    fields.put("value", plain(optional(value)));
    fields.put("standardError", plain(standardError));
    fields.put("upperBound", plain(upperBound));
    source.ifPresent(names -> fields.put("source", names));
    return fields;
  }

  private static OptionalDouble optional(double number) {
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  private static @Nullable BigDecimal plain(OptionalDouble share) {
    return share.isEmpty() ? null : BigDecimal.valueOf(share.getAsDouble()).stripTrailingZeros();
  }
}
