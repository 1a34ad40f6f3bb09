package dev.arcbreak.bench.solve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Json;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Call;
import dev.arcbreak.bench.solve.Runs.Launcher;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The manifest's graphs beside the published cuts and igraph's.
 *
 * @param exactLimit how long igraph's exact method may run; zero leaves it out
 */
record Headlines(Runs runs, Duration exactLimit) {
  /** Far more than igraph's heuristic takes on any of the graphs. */
  static final Duration HEURISTIC_LIMIT = Duration.ofMinutes(10);

  void besideIgraph(List<Graph> graphs, boolean weighted, String... flags)
      throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("graph", "arcs", "igraph", "seconds"));
    if (!exactLimit.isZero()) {
      columns.addAll(List.of("igraph's `ip_cg`", "seconds"));
    }
    columns.add("best published");
    String heading =
        (weighted ? "Weight cut, " : "Arcs cut, ")
            + (flags.length == 0 ? "by default" : "with `" + String.join(" ", flags) + "`")
            + ", beside igraph "
            + runs.igraphVersion();
    Sheet sheet = new Sheet(runs, heading, columns);
    for (Graph graph : graphs) {
      List<Object> cells = new ArrayList<>(List.of(graph.name(), graph.fact("arcs")));
      cells.addAll(igraph(graph, "eades", weighted, HEURISTIC_LIMIT));
      if (!exactLimit.isZero()) {
        cells.addAll(igraph(graph, "ip_cg", weighted, exactLimit));
      }
      cells.add(graph.fact("published"));
      Call call = weighted ? Call.solve(graph.file()) : Call.unweighted(graph.file());
      sheet.row(call.with((Object[]) flags), cells);
    }
    sheet.print();
  }

  private List<Object> igraph(Graph graph, String method, boolean weighted, Duration limit)
      throws IOException, InterruptedException {
    Optional<Run> run;
    try {
      run = runs.igraph(graph.file(), method, weighted, limit);
    } catch (IOException failure) {
      // The exact method can run out of memory, which should not cost the rest of the table.
      System.err.println("bench: " + failure.getMessage());
      return List.of("failed", "");
    }
    return run.isPresent()
        ? List.of(Sheet.brief(run.get().weight(), RoundingMode.UP), run.get().seconds())
        : List.of("no answer", "over " + limit.toSeconds());
  }

  void vertexSets(List<Graph> graphs, double seconds) throws IOException, InterruptedException {
    Sheet sheet =
        new Sheet(
            runs,
            "Vertices removed by `fvs`",
            List.of("graph", "vertices", "arcs", "best known", "limit"));
    for (Graph graph : graphs) {
      Call call = new Call("fvs", graph.file(), List.of(), "");
      for (boolean limited : new boolean[] {false, true}) {
        sheet.row(
            limited ? call.within(seconds) : call,
            List.of(
                graph.name(),
                graph.fact("vertices"),
                graph.fact("arcs"),
                graph.fact("published"),
                limited ? TimedRuns.limit(seconds) : "none"));
      }
    }
    sheet.print();
  }

  void bounds(List<Graph> graphs, double seconds) throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("graph"));
    runs.launchers().forEach(each -> columns.addAll(List.of(each.name(), "certified", "share")));
    Table table = new Table(columns);
    for (Graph graph : graphs) {
      List<Object> cells = new ArrayList<>(List.of(graph.name()));
      for (Launcher launcher : runs.launchers()) {
        Run run =
            runs.run(launcher, Call.unweighted(graph.file(), "--certificate").within(seconds));
        long certified = certified(run);
        double percent = Math.floor(1e4 * certified / run.weight().doubleValue()) / 100;
        cells.addAll(List.of(run.weight(), certified, Table.format("%.2f%%", percent)));
      }
      table.row(cells.toArray());
    }
    Sheet.print("What `--certificate` proves in " + TimedRuns.limit(seconds), table);
  }

  /** What the certificate itself adds up to, whatever bound the result claims. */
  private static long certified(Run run) throws IOException {
    JsonNode certificate = Json.read(run.output()).path("certificate");
    if (certificate.isMissingNode()) {
      return 0;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (JsonNode cycle : certificate.required("cycles")) {
      sum = sum.add(cycle.required("amount").decimalValue());
    }
    BigDecimal denominator = certificate.required("denominator").decimalValue();
    return sum.divide(denominator, 0, RoundingMode.CEILING).longValueExact();
  }
}
