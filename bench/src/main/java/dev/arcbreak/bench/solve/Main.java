package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a table for each row that is asked for. */
@Command(
    name = "bench/run solve",
    description = "Measures the default solver beside published cuts and other solvers.",
    footer = {
      "%nExamples:",
      "  bench/run solve DATA --python python3",
      "  bench/run solve DATA --rows times --peer 'mysolver {file} 10' --beside old/arcbreak"
    })
public final class Main extends Benchmark {
  enum Row {
    README,
    UNWEIGHTED,
    QUICK,
    WEIGHTED,
    FVS,
    TIMES,
    CURVE,
    BOUNDS,
    OPTIMA,
    PLANTED,
    LONG,
    SHAPES,
    THREADS,
    SCALE
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "readme",
      description = {
        "readme (default): the README's table.",
        "unweighted, weighted: the same for each of those sets.",
        "quick: --effort 0. fvs: feedback vertex sets.",
        "times, curve: cuts under --time, as a table and a plot.",
        "bounds: what a certificate proves.",
        "optima: the graphs of DATA/best-known.tsv.",
        "planted, long, shapes, scale: generated graphs.",
        "threads: two threads against one."
      })
  private List<Row> rows = new ArrayList<>();

  @Option(
      names = "--beside",
      paramLabel = "LAUNCHER",
      description = "Another arcbreak to run on each graph, such as an earlier one. Repeatable.")
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description =
          "times, curve: a solver that prints its cut last, with {file} for the graph. Repeatable.")
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has igraph 1.0 (default: ${DEFAULT-VALUE}).")
  private String python = "python3";

  @Option(
      names = "--ip-seconds",
      paramLabel = "N",
      description = "The time for igraph's exact method; 0 skips it (default: ${DEFAULT-VALUE}).")
  private int exactSeconds = 30;

  @Option(
      names = "--seconds",
      paramLabel = "X",
      description = "fvs, bounds: the time limit (default: ${DEFAULT-VALUE}).")
  private double seconds = 10;

  @Option(
      names = "--times",
      split = ",",
      paramLabel = "SECONDS",
      defaultValue = "1,5,10",
      description = "times, curve: the limits (default: ${DEFAULT-VALUE}).")
  private List<Double> times = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "times, threads: runs to take the median of (default: ${DEFAULT-VALUE}).")
  private int seeds = 3;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "curve: where to draw (default: docs/img/cut-against-time.svg).")
  private Path plot = Project.file("docs/img/cut-against-time.svg");

  @Option(
      names = "--generator",
      paramLabel = "COMMAND",
      description = "planted: prints a graph, given 'planted N F M SEED'. Default: our generate.")
  private String generator = "";

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "threads: the effort (default: ${DEFAULT-VALUE}).")
  private double effort = 2;

  @Option(
      names = "--millions",
      split = ",",
      paramLabel = "ARCS",
      defaultValue = "1,10",
      description =
          "scale: the sizes (default: ${DEFAULT-VALUE}). --only takes uniform or skewed there.")
  private List<Double> millions = new ArrayList<>();

  @Option(names = "--heap", paramLabel = "SIZE", description = "scale: the heap, such as 6g.")
  private String heap = "";

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description =
          "Keep each run here and reuse those already there, so that slices add up to one table. Empty it when the solver changes.")
  private @Nullable Path store;

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    Runs runs = new Runs(this, store == null ? Project.scratch("runs") : store, python, others);
    Catalogue catalogue = new Catalogue(this);
    Headlines headlines = new Headlines(runs, Duration.ofSeconds(Math.max(0, exactSeconds)));
    int repeats = Math.max(1, seeds);
    for (Row row : rows) {
      switch (row) {
        case README -> headlines.besideIgraph(catalogue.readme(), false);
        case UNWEIGHTED -> headlines.besideIgraph(catalogue.set("unweighted"), false);
        case QUICK ->
            new Headlines(runs, Duration.ZERO)
                .besideIgraph(catalogue.set("unweighted"), false, "--effort", "0");
        case WEIGHTED -> headlines.besideIgraph(catalogue.set("weighted"), true);
        case FVS -> headlines.vertexSets(catalogue.set("vertices"), seconds);
        case TIMES -> new TimedRuns(runs, catalogue.set("unweighted"), times, peers).cuts(repeats);
        case CURVE -> new TimedRuns(runs, catalogue.set("unweighted"), times, peers).curve(plot);
        case BOUNDS -> headlines.bounds(catalogue.set("unweighted"), seconds);
        case OPTIMA -> new KnownAnswers(runs, this).optima(catalogue);
        case PLANTED -> new KnownAnswers(runs, this).planted(generator);
        case LONG -> new Shapes(runs, this).longCycles();
        case SHAPES -> new Shapes(runs, this).print();
        case THREADS -> new Threads(catalogue.set("unweighted"), effort, repeats).speedUp();
        case SCALE -> new Scale(runs, this, heap).print(millions);
      }
    }
  }
}
