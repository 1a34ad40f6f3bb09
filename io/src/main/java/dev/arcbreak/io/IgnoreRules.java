package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Parsed;
import dev.arcbreak.text.Figures;
import java.util.BitSet;
import java.util.List;

/**
 * Says which of a file's arcs are left out of its graph, for {@link ReadOptions#ignoring}. A rule
 * that no arc meets is no error.
 *
 * @param conditions each {@code NAME=VALUE}, as in {@link KeepRules}; any one leaves an arc out
 * @param loops whether arcs from a vertex to itself are left out
 */
public record IgnoreRules(List<String> conditions, boolean loops) {
  /** Leaves nothing out. */
  public static final IgnoreRules NONE = new IgnoreRules(List.of(), false);

  /**
   * Checks the conditions.
   *
   * @throws IllegalArgumentException if one is not {@code NAME=VALUE}
   */
  public IgnoreRules {
    conditions = List.copyOf(conditions);
    conditions.forEach(Condition::of);
  }

  List<String> names() {
    return conditions.stream().map(text -> Condition.of(text).name()).toList();
  }

  BitSet arcsOf(Parsed read) {
    Digraph graph = read.graph();
    BitSet ignored = new BitSet();
    for (String text : conditions) {
      Condition condition = Condition.of(text);
      BitSet meeting = condition.among(read.ofArcs().getOrDefault(condition.name(), List.of()));
      read.findings()
          .note("ignored " + Figures.count(meeting.cardinality(), "arc") + " with " + text);
      ignored.or(meeting);
    }
    if (loops) {
      int before = ignored.cardinality();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        ignored.set(arc, ignored.get(arc) || graph.from(arc) == graph.to(arc));
      }
      read.findings().note("ignored " + Figures.count(ignored.cardinality() - before, "self-loop"));
    }
    return ignored;
  }
}
