package dev.arcbreak.stream;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What any streaming algorithm finds. */
public interface StreamAnswer {
  /** Returns what the run used and what it promises. */
  RunReport report();

  /** Returns the fields that {@code --json} prints. Each kind of answer adds its own to these. */
  default Map<String, @Nullable Object> fields() {
    RunReport report = report();
    Map<String, BigDecimal> details = new LinkedHashMap<>();
    report
        .details()
        .forEach(
            (name, number) ->
                details.put(name, new BigDecimal(number.toString()).stripTrailingZeros()));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("schema", 1);
    fields.put("algorithm", report.algorithm());
    fields.put("seed", report.seed());
    fields.put("arcs", report.arcs());
    fields.put("selfLoops", report.selfLoops());
    fields.put("passes", report.passes());
    fields.put("peakWords", report.peakWords());
    fields.put("guarantee", report.guarantee());
    fields.put("details", details);
    fields.put("warnings", report.warnings());
    return fields;
  }
}
