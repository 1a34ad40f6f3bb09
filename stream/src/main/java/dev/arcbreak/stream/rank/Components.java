package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.RunReport;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A tournament's strong components. Immutable. */
public final class Components {
  private final List<String> order;
  private final int[] ends;
  private final RunReport report;

  Components(List<String> order, BitSet ends, RunReport report) {
    this.order = order;
    this.ends = ends.stream().toArray();
    this.report = report;
  }

  /** Returns the components, each beating all later ones, with their members in order of wins. */
  public List<List<String>> members() {
    return IntStream.range(0, ends.length)
        .mapToObj(i -> order.subList(i == 0 ? 0 : ends[i - 1], ends[i]))
        .toList();
  }

  /** Returns what the run used. */
  public RunReport report() {
    return report;
  }
}
