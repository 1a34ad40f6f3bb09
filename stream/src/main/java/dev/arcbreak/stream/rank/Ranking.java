package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamAnswer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order of a stream's vertices.
 *
 * @param order every vertex's name once, best first; a numbered vertex's name is its digits
 * @param weight that of the arcs that point backward, self-loops aside, if a pass summed it
 */
public record Ranking(List<String> order, Optional<BigDecimal> weight, RunReport report)
    implements StreamAnswer {
  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = StreamAnswer.super.fields();
    fields.put("vertices", order.size());
    fields.put("weight", weight.orElse(null));
    fields.put("order", order);
    return fields;
  }
}
