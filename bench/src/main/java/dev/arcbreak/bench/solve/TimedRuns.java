package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Call;
import dev.arcbreak.bench.solve.Runs.Launcher;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code --time} buys on the unweighted graphs, and how well it is kept to. */
record TimedRuns(Runs runs, List<Graph> graphs, List<Double> limits, List<String> peers) {
  /** The manifest's column of DreyFVS's cuts, and the seconds that it had for them. */
  private static final String DREY = "dreyfvs";

  private static final int DREY_SECONDS = 60;

  private interface Contender {
    Run on(Graph graph) throws IOException, InterruptedException;
  }

  static String limit(double seconds) {
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
  }

  private Run timed(Launcher launcher, Graph graph, double limit, int seed)
      throws IOException, InterruptedException {
    return runs.run(launcher, Call.unweighted(graph.file(), "--seed", seed).within(limit));
  }

  void cuts(int seeds) throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("graph"));
    for (Launcher launcher : runs.launchers()) {
      limits.forEach(seconds -> columns.add(launcher.name() + ", " + limit(seconds)));
      columns.add("most seconds over");
    }
    peers.forEach(peer -> columns.addAll(List.of(nameOf(peer), "seconds")));
    columns.add("DreyFVS, " + limit(DREY_SECONDS));
    Table table = new Table(columns);
    for (Graph graph : graphs) {
      List<Object> cells = new ArrayList<>(List.of(graph.name()));
      for (Launcher launcher : runs.launchers()) {
        addCuts(cells, launcher, graph, seeds);
      }
      for (String peer : peers) {
        Run run = runs.peer(peer, graph.file());
        cells.addAll(List.of(run.weight(), run.seconds()));
      }
      cells.add(graph.fact(DREY));
      table.row(cells.toArray());
    }
    Sheet.print("Arcs cut under `--time`" + (seeds > 1 ? ", median of " + seeds : ""), table);
  }

  private void addCuts(List<Object> cells, Launcher launcher, Graph graph, int seeds)
      throws IOException, InterruptedException {
    double over = 0;
    for (double limit : limits) {
      List<BigDecimal> cuts = new ArrayList<>();
      for (int seed = 0; seed < seeds; seed++) {
        Run run = timed(launcher, graph, limit, seed);
        cuts.add(run.weight());
        over = Math.max(over, run.seconds() - limit);
      }
      cells.add(Math.round(Stats.median(cuts)));
    }
    cells.add(over);
  }

  private String nameOf(String peer) {
    return "peer " + (peers.indexOf(peer) + 1);
  }

  /** The graphs that DreyFVS ran on. */
  private List<Graph> raced() {
    return graphs.stream().filter(graph -> graph.facts().has(DREY)).toList();
  }

  /** Plots cut against time, both as geometric means over the graphs that all peers ran on. */
  void curve(Path file) throws IOException, InterruptedException {
    if (raced().isEmpty()) {
      return;
    }
    Table table = new Table("solver", "seconds", "cut over the best published");
    String title = "Cut against time, geometric mean of " + raced().size() + " graphs";
    Plot plot = new Plot(title, "seconds, whole process", "cut, % of the best published").logX();
    for (Launcher each : runs.launchers()) {
      mark(plot, table, each.name(), g -> runs.run(each, Call.unweighted(g.file(), "--effort", 0)));
      for (double limit : limits) {
        mark(plot, table, each.name(), graph -> timed(each, graph, limit, 0));
      }
    }
    mark(
        plot,
        table,
        "igraph " + runs.igraphVersion(),
        g -> runs.igraph(g.file(), "eades", false, Headlines.HEURISTIC_LIMIT).orElseThrow());
    mark(
        plot,
        table,
        "DreyFVS",
        g ->
            new Run(
                new BigDecimal(g.facts().text(DREY)), BigDecimal.ZERO, DREY_SECONDS, 0, g.file()));
    for (String peer : peers) {
      mark(plot, table, nameOf(peer), graph -> runs.peer(peer, graph.file()));
    }
    plot.write(file);
    Sheet.print(title, table);
  }

  private void mark(Plot plot, Table table, String name, Contender contender)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (Graph graph : raced()) {
      Run run = contender.on(graph);
      seconds.add(run.seconds());
      ratios.add(run.weight().doubleValue() / graph.facts().decimal("published"));
    }
    double percent = 100 * Stats.geometricMean(ratios);
    plot.add(name, Stats.geometricMean(seconds), percent);
    table.row(name, Stats.geometricMean(seconds), Table.format("%+.2f%%", percent - 100));
  }
}
