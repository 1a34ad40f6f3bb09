package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a table of measurements for each target, and then all targets as met or missed. */
@Command(
    name = "bench/run solve",
    description = "Measures the default solver against its targets.",
    footer =
        "%nExample:%n  bench/run solve DATA --rows published,peers --peer 'mysolver {file} 10'")
public final class Main extends Benchmark {
  private static final String DEFAULT_ROWS =
      "published,peers,optima,planted,weights,igraph,tiny,overrun,shapes";

  enum Row {
    PUBLISHED,
    PEERS,
    OPTIMA,
    PLANTED,
    WEIGHTS,
    IGRAPH,
    TINY,
    OVERRUN,
    SHAPES,
    TIME10,
    TIME1,
    CURVE,
    BOUND20,
    BOUND60,
    THREADS,
    SCALE10,
    SCALE100,
    DEFAULT10,
    GROWTH
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = DEFAULT_ROWS,
      description = {
        "Default: " + DEFAULT_ROWS + ".",
        "Longer ones: time10, time1, curve, bound20, bound60, threads.",
        "On millions of generated arcs: scale10, scale100, default10, growth; --only takes uniform or skewed."
      })
  private List<Row> rows = new ArrayList<>();

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description =
          "A solver that prints its cut last, with {file} for the graph. Repeatable. Without one, row 'peers' uses the recorded yardstick10s.")
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has igraph (default: ${DEFAULT-VALUE}).")
  private String python = "/usr/bin/python3";

  @Option(
      names = "--generator",
      paramLabel = "COMMAND",
      description = "Prints a graph, given: planted N F M SEED. Default: our generate.")
  private String generator = "";

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "Runs to take the median of in time10, time1 and threads (default: ${DEFAULT-VALUE}).")
  private int seeds = 3;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "The effort of row 'threads' (default: ${DEFAULT-VALUE}).")
  private double effort = 2;

  @Option(
      names = "--shrink",
      paramLabel = "N",
      description = "Divide the millions of generated arcs by this, to try those rows quickly.")
  private int shrink = 1;

  @Option(
      names = "--times",
      split = ",",
      paramLabel = "SECONDS",
      defaultValue = "0.5,1,2,5,10",
      description = "The limits of row 'curve' (default: ${DEFAULT-VALUE}).")
  private List<Double> times = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Where row 'curve' draws (default: docs/img/cut-against-time.svg).")
  private Path plot = Project.file("docs/img/cut-against-time.svg");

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
    Runs runs = new Runs(this, store == null ? Project.scratch("runs") : store, python);
    Catalogue catalogue = new Catalogue(this);
    Scale scale = new Scale(runs, this, Math.max(1, shrink));
    List<Verdict> verdicts = new ArrayList<>();
    for (Row row : rows) {
      measure(row, runs, catalogue, scale)
          .filter(verdict -> verdict.inputs() > 0)
          .ifPresent(verdicts::add);
    }
    Table targets = new Table("run", "must reach", "measured", "inputs", "verdict");
    for (Verdict v : verdicts) {
      targets.row(v.run(), v.target(), v.measured(), v.inputs(), Table.verdict(v.met()));
    }
    Verdict.print("Targets", targets);
  }

  private Optional<Verdict> measure(Row row, Runs runs, Catalogue catalogue, Scale scale)
      throws IOException, InterruptedException {
    LargeGraphs large = new LargeGraphs(runs, catalogue.large());
    TimedRuns timed = new TimedRuns(runs, catalogue.large());
    KnownAnswers known = new KnownAnswers(runs, this);
    Bounds bounds = new Bounds(runs, catalogue.large());
    if (row == Row.CURVE) {
      timed.curve(times, peers, plot);
      return Optional.empty();
    }
    return Optional.of(
        switch (row) {
          case PUBLISHED -> large.published();
          case PEERS -> large.peers(peers);
          case IGRAPH -> large.igraph();
          case OPTIMA -> known.optima(catalogue);
          case PLANTED -> known.planted(generator);
          case WEIGHTS -> known.weights();
          case TINY -> new Shapes(runs, this).tiny();
          case SHAPES -> new Shapes(runs, this).scaling();
          case OVERRUN -> timed.overrun();
          case TIME10 -> timed.tenSeconds(Math.max(1, seeds));
          case TIME1 -> timed.oneSecond(Math.max(1, seeds));
          case BOUND20 -> bounds.againstRecorded();
          case BOUND60 -> bounds.againstOurCut();
          case THREADS -> new Threads(catalogue.large(), effort, Math.max(1, seeds)).speedUp();
          case SCALE10 -> scale.tenMillion();
          case SCALE100 -> scale.hundredMillion();
          case DEFAULT10 -> scale.noFlags();
          case GROWTH -> scale.growth();
          case CURVE -> throw new AssertionError("the curve has no target");
        });
  }
}
