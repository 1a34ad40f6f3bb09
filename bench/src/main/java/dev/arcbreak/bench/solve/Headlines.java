package dev.arcbreak.bench.solve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Launcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The data folder's graphs beside the published cuts and igraph's. */
record Headlines(Runs runs) {
  /** Far more than igraph's heuristic takes on any of the graphs. */
  static final int HEURISTIC_SECONDS = 600;

  /** With no seconds for igraph's exact method, that is left out. */
  void besideIgraph(List<Graph> graphs, boolean weighted, int exactSeconds, String... flags) {
    String heading =
        (weighted ? "Weight cut, " : "Arcs cut, ")
            + (flags.length == 0 ? "by default" : "with `" + String.join(" ", flags) + "`")
            + ", beside igraph "
            + runs.igraphVersion();
    List<String> exact = exactSeconds > 0 ? List.of("igraph's `ip_cg`", "seconds") : List.of();
    Table table = runs.table("graph", "arcs", "igraph", "seconds", exact, "best published");
    Object weights = weighted ? List.of() : "--unweighted";
    for (Graph graph : graphs) {
      table.row(
          graph.name(),
          graph.fact("arcs"),
          igraph(graph, "eades", weighted, HEURISTIC_SECONDS),
          exactSeconds > 0 ? igraph(graph, "ip_cg", weighted, exactSeconds) : List.of(),
          graph.fact("published"),
          runs.cells(each -> runs.run(each, "solve", graph.file(), weights, List.of(flags))));
    }
    table.print(heading);
  }

  private List<?> igraph(Graph graph, String method, boolean weighted, int seconds) {
    try {
      return runs.igraph(graph.file(), method, weighted, seconds)
          .<List<?>>map(cut -> List.of(Runs.brief(cut.weight(), RoundingMode.UP), cut.seconds()))
          .orElse(List.of("no answer", "over " + seconds));
    } catch (Failure failure) {
      // The exact method can run out of memory, which should not cost the rest of the table.
      System.err.println("bench: " + failure.getMessage());
      return List.of("failed", "");
    }
  }

  void vertexSets(List<Graph> graphs, double seconds) {
    Table table = runs.table("graph", "vertices", "arcs", "best known", "limit");
    for (Graph graph : graphs) {
      for (List<String> limit : List.of(List.<String>of(), Runs.within(seconds))) {
        table.row(
            graph.name(),
            Stream.of("vertices", "arcs", "published").map(graph::fact),
            limit.isEmpty() ? "none" : Runs.limit(seconds),
            runs.cells(each -> runs.run(each, "fvs", graph.file(), limit)));
      }
    }
    table.print("Vertices removed by `fvs`");
  }

  void bounds(List<Graph> graphs, double seconds) {
    List<Launcher> all = runs.launchers();
    Table table =
        new Table("graph", all.stream().map(each -> List.of(each.name(), "certified", "share")));
    Object flags = List.of("--certificate", Runs.within(seconds));
    for (Graph graph : graphs) {
      table.row(
          graph.name(),
          all.stream().map(each -> certified(runs.unweighted(each.job(), graph.file(), flags))));
    }
    table.print("What `--certificate` proves in " + Runs.limit(seconds));
  }

  /** The cut, and what the certificate itself adds up to, whatever bound the result claims. */
  private static List<Object> certified(Outcome run) {
    JsonNode certificate = run.field("certificate");
    BigDecimal sum = BigDecimal.ZERO;
    for (JsonNode cycle : certificate.path("cycles")) {
      sum = sum.add(cycle.required("amount").decimalValue());
    }
    BigDecimal denominator = certificate.path("denominator").decimalValue().max(BigDecimal.ONE);
    long certified = sum.divide(denominator, 0, RoundingMode.CEILING).longValueExact();
    double percent = Math.floor(1e4 * certified / run.number("weight").doubleValue()) / 100;
    return List.of(run.number("weight"), certified, Table.format("%.2f%%", percent));
  }

  void optima(Catalogue catalogue) throws IOException {
    Table table =
        new Table("set", "solver", "graphs", "optima", "median s", "longest s", "arcs over");
    for (String folder : List.of("iscas", "baharev")) {
      List<Graph> graphs = catalogue.solved(folder);
      for (Launcher launcher : graphs.isEmpty() ? List.<Launcher>of() : runs.launchers()) {
        List<String> over = new ArrayList<>();
        List<Double> seconds = new ArrayList<>();
        for (Graph graph : graphs) {
          Outcome run = runs.unweighted(launcher.job(), graph.file());
          seconds.add(run.seconds());
          long excess = run.number("weight").longValueExact() - graph.facts().whole("best");
          if (excess != 0) {
            over.add(Table.format("%s (%+d)", graph.name(), excess));
          }
        }
        table.row(
            folder,
            launcher.name(),
            graphs.size(),
            graphs.size() - over.size(),
            Stats.median(seconds),
            Collections.max(seconds),
            String.join(", ", over));
      }
    }
    table.print("Known optima");
  }
}
