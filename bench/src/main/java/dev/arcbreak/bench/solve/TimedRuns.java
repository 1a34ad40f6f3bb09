package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Cut;
import dev.arcbreak.bench.solve.Runs.Launcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What {@code --time} buys on the unweighted graphs, and how well it is kept to. */
record TimedRuns(Runs runs, double[] limits, List<String> peers) {
  /** The manifest's column of DreyFVS's cuts, and the seconds that it had for them. */
  private static final String DREY = "dreyfvs";

  private static final int DREY_SECONDS = 60;

  private record Contender(String name, Function<Graph, Cut> cut) {}

  private Cut solve(Launcher launcher, Graph graph, Object... options) {
    Outcome run = runs.unweighted(launcher.job(), graph.file(), options);
    return new Cut(run.number("weight"), run.seconds());
  }

  void cuts(List<Graph> graphs, int seeds) {
    List<Object> columns = new ArrayList<>();
    for (Launcher launcher : runs.launchers()) {
      columns.add(Arrays.stream(limits).mapToObj(l -> launcher.name() + ", " + Runs.limit(l)));
      columns.add("most seconds over");
    }
    peers.forEach(peer -> columns.add(List.of(nameOf(peer), "seconds")));
    Table table = new Table("graph", columns, "DreyFVS, " + Runs.limit(DREY_SECONDS));
    for (Graph graph : graphs) {
      table.row(
          graph.name(),
          runs.launchers().stream().map(launcher -> cutsOf(launcher, graph, seeds)),
          peers.stream()
              .map(peer -> runs.peer(peer, graph.file()))
              .map(cut -> List.of(cut.weight(), cut.seconds())),
          graph.fact(DREY));
    }
    table.print("Arcs cut under `--time`" + (seeds > 1 ? ", median of " + seeds : ""));
  }

  private List<Object> cutsOf(Launcher launcher, Graph graph, int seeds) {
    List<Long> medians = new ArrayList<>();
    double over = 0;
    for (double limit : limits) {
      List<BigDecimal> cuts = new ArrayList<>();
      for (int seed = 0; seed < seeds; seed++) {
        Cut cut = solve(launcher, graph, "--seed", seed, Runs.within(limit));
        cuts.add(cut.weight());
        over = Math.max(over, cut.seconds() - limit);
      }
      medians.add(Math.round(Stats.median(cuts)));
    }
    return List.of(medians, over);
  }

  private String nameOf(String peer) {
    return "peer " + (peers.indexOf(peer) + 1);
  }

  /** Plots cut against time, both as geometric means over the graphs that DreyFVS ran on. */
  void curve(List<Graph> graphs) throws IOException {
    List<Graph> raced = graphs.stream().filter(graph -> graph.facts().has(DREY)).toList();
    if (raced.isEmpty()) {
      return;
    }
    Table table = new Table("solver", "seconds", "cut over the best published");
    String title = "Cut against time, geometric mean of " + raced.size() + " graphs";
    Plot plot = new Plot(title, "seconds, whole process", "cut, % of the best published").logX();
    for (Contender contender : contenders()) {
      List<Double> times = new ArrayList<>();
      List<Double> ratios = new ArrayList<>();
      for (Graph graph : raced) {
        Cut cut = contender.cut.apply(graph);
        times.add(cut.seconds());
        ratios.add(cut.weight().doubleValue() / graph.facts().decimal("published"));
      }
      double percent = 100 * Stats.geometricMean(ratios);
      plot.add(contender.name, Stats.geometricMean(times), percent);
      table.row(contender.name, Stats.geometricMean(times), Table.format("%+.2f%%", percent - 100));
    }
    plot.write("cut-against-time");
    table.print(title);
  }

  private List<Contender> contenders() {
    List<Contender> all = new ArrayList<>();
    for (Launcher each : runs.launchers()) {
      all.add(new Contender(each.name(), g -> solve(each, g, "--effort", 0)));
      for (double limit : limits) {
        all.add(new Contender(each.name(), g -> solve(each, g, "--seed", 0, Runs.within(limit))));
      }
    }
    Function<Graph, Cut> igraph =
        g -> runs.igraph(g.file(), "eades", false, Headlines.HEURISTIC_SECONDS).orElseThrow();
    all.add(new Contender("igraph " + runs.igraphVersion(), igraph));
    all.add(
        new Contender("DreyFVS", g -> new Cut(new BigDecimal(g.facts().text(DREY)), DREY_SECONDS)));
    peers.forEach(peer -> all.add(new Contender(nameOf(peer), g -> runs.peer(peer, g.file()))));
    return all;
  }
}
