package dev.arcbreak.cli.classic;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trials on one graph, as a table or as JSON. */
final class Comparison {
  private final Digraph graph;
  private final List<Trial> trials;
  private final Duration limit;
  private final BigDecimal bound;
  private final BigDecimal best;

  Comparison(Digraph graph, List<Trial> trials, Duration limit) {
    this.graph = graph;
    this.trials = trials;
    this.limit = limit;
    bound = solutions().map(Solution::lowerBound).reduce(BigDecimal.ZERO, BigDecimal::max);
    best = solutions().map(Solution::weight).reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
  }

  String summary() {
    return Figures.count(graph.arcCount(), "arc")
        + "; the gap is the excess over the lower bound, "
        + Figures.number(bound);
  }

  void printTable() {
    int width = solutions().mapToInt(s -> Figures.number(s.weight()).length()).reduce(6, Math::max);
    String layout = "%-11s  %" + width + "s  %9s  %9s  %10s";
    PrintWriter out = Terminal.out();
    out.append(String.format(layout, "algorithm", "weight", "gap", "over best", "time"));
    for (Trial trial : trials) {
      Solution solution = trial.solution();
      out.append('\n');
      if (solution != null) {
        String weight = Figures.number(solution.weight());
        String gap = percent(excess(solution, bound));
        String overBest = percent(excess(solution, best));
        out.append(String.format(layout, trial.name(), weight, gap, overBest, text(trial.time())));
      } else {
        String time = trial.status() == Trial.Status.TIMEOUT ? "> " + text(limit) : "-";
        out.append(String.format(layout, trial.name(), "-", "-", "-", time))
            .append(trial.status() == Trial.Status.REFUSED ? "  refused: " : "  ")
            .append(trial.note());
      }
    }
    out.append('\n').flush();
  }

  void printJson(long seed) throws IOException {
    JsonOutput.write(
        System.out,
        json -> {
          json.writeNumberField("schema", 1);
          json.writeNumberField("seed", seed);
          json.writeNumberField("vertices", graph.vertexCount());
          json.writeNumberField("arcs", graph.arcCount());
          json.writeNumberField("totalWeight", graph.totalWeight());
          json.writeNumberField("lowerBound", bound);
          json.writeArrayFieldStart("results");
          for (Trial trial : trials) {
            write(json, trial);
          }
          json.writeEndArray();
        });
  }

  private void write(JsonGenerator json, Trial trial) throws IOException {
    Solution solution = trial.solution();
    json.writeStartObject();
    json.writeStringField("algorithm", trial.name());
    json.writeStringField("status", trial.status().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("weight", solution == null ? null : solution.weight());
    json.writeNumberField("gap", solution == null ? null : excess(solution, bound));
    json.writeNumberField("seconds", BigDecimal.valueOf(trial.time().toNanos() / 1000, 6));
    if (solution == null) {
      json.writeStringField("note", trial.note());
    }
    json.writeEndObject();
  }

  private Stream<Solution> solutions() {
    return trials.stream().map(Trial::solution).filter(Objects::nonNull);
  }

  /** The share by which the weight exceeds the base, or null if that is infinite. */
  private static @Nullable BigDecimal excess(Solution solution, BigDecimal base) {
    BigDecimal over = solution.weight().subtract(base);
    if (over.signum() == 0) {
      return BigDecimal.ZERO;
    }
    return base.signum() == 0 ? null : over.divide(base, MathContext.DECIMAL32);
  }

  private static String percent(@Nullable BigDecimal share) {
    return share == null ? "-" : String.format(Locale.ROOT, "%.1f%%", share.movePointRight(2));
  }

  private static String text(Duration time) {
    return String.format(Locale.ROOT, "%.3f s", time.toNanos() / 1e9);
  }
}
