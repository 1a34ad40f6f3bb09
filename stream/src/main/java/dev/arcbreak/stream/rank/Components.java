package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamAnswer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tournament's strong components.
 *
 * @param members the components, each beating all later ones, with their members in order of wins
 */
public record Components(List<List<String>> members, RunReport report) implements StreamAnswer {
  Components(List<String> order, BitSet ends, RunReport report) {
    this(
        ends.stream()
            .mapToObj(end -> order.subList(Math.max(0, ends.previousSetBit(end - 1)), end))
            .toList(),
        report);
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = StreamAnswer.super.fields();
    fields.put("vertices", members.stream().mapToInt(List::size).sum());
    fields.put("components", members);
    return fields;
  }
}
