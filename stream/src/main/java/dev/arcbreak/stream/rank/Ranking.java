package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.RunReport;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An order of a stream's vertices. Immutable. */
public final class Ranking {
  private final List<String> order;
  private final @Nullable BigDecimal weight;
  private final RunReport report;

  Ranking(List<String> order, @Nullable BigDecimal weight, RunReport report) {
    this.order = order;
    this.weight = weight;
    this.report = report;
  }

  /** Returns every vertex's name once, best first. A numbered vertex's name is its digits. */
  public List<String> order() {
    return order;
  }

  /** Returns the weight of the arcs that point backward, self-loops aside, if a pass summed it. */
  public Optional<BigDecimal> weight() {
    return Optional.ofNullable(weight);
  }

  /** Returns what the run used and what it promises. */
  public RunReport report() {
    return report;
  }
}
