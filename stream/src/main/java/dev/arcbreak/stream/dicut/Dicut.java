package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.RunReport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a run found out about the maximum directed cut. Values are shares of the total weight,
 * self-loops aside. Immutable.
 */
public final class Dicut {
  private final double value;
  private final double standardError;
  private final double upperBound;
  private final @Nullable List<String> source;
  private final RunReport report;

  /** NaN stands for no standard error, or no upper bound. */
  Dicut(
      double value,
      double standardError,
      double upperBound,
      @Nullable List<String> source,
      RunReport report) {
    this.value = value;
    this.standardError = standardError;
    this.upperBound = upperBound;
    this.source = source;
    this.report = report;
  }

  /** Returns the estimate or, if there is a {@link #source}, that cut's measured value. */
  public double value() {
    return value;
  }

  /** Returns the standard error of the value, if it comes from a sample. */
  public OptionalDouble standardError() {
    return optional(standardError);
  }

  /** Returns a value that no cut exceeds, if the run found one. A sketch's is only probable. */
  public OptionalDouble upperBound() {
    return optional(upperBound);
  }

  /** Returns the names on the side that the cut's arcs leave, if a cut was asked for. */
  public Optional<List<String>> source() {
    return Optional.ofNullable(source);
  }

  /** Returns what the run used and what it promises. */
  public RunReport report() {
    return report;
  }

  private static OptionalDouble optional(double number) {
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }
}
