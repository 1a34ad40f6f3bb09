package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.excess;
import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code --time} buys on the graphs of peers.tsv, and whether it is kept to. */
record TimedRuns(Runs runs, List<Graph> graphs) {
  private static final String DREY = "dreyfvs60s";
  private static final String YARDSTICK = "yardstick10s";

  Verdict overrun() throws IOException, InterruptedException {
    Table table = new Table("graph", "limit", "s", "allowed", "verdict");
    List<String> misses = new ArrayList<>();
    for (Graph graph : graphs) {
      for (int limit : new int[] {1, 5}) {
        double seconds = runs.timed(graph.file(), limit, 0).seconds();
        double allowed = limit + Math.max(0.3, 0.1 * limit);
        String verdict = judge(seconds <= allowed, graph.name() + " at " + limit + " s", misses);
        table.row(graph.name(), limit, seconds, allowed, verdict);
      }
    }
    return new Verdict(
            "`--time D`",
            "Over by at most 10% or 0.3 s, whichever is more",
            tally(2 * graphs.size(), misses),
            2 * graphs.size(),
            misses.isEmpty())
        .shown(table);
  }

  Verdict tenSeconds(int seeds) throws IOException, InterruptedException {
    Table table =
        new Table("graph", "cuts", "median", "DreyFVS, 60 s", "yardstick, 10 s", "verdict");
    List<String> misses = new ArrayList<>();
    for (Graph graph : graphs) {
      List<Long> cuts = cuts(graph, 10, seeds);
      double median = Stats.median(cuts);
      boolean raced = graph.values().has(DREY);
      long yardstick = graph.values().whole(YARDSTICK);
      boolean met = median <= yardstick && (!raced || median <= graph.values().whole(DREY));
      table.row(
          graph.name(),
          cuts,
          Math.round(median),
          raced ? graph.values().whole(DREY) : "",
          yardstick,
          judge(met, graph.name(), misses));
    }
    return new Verdict(
            "`--time 10s`, median of " + seeds,
            "No more than the recorded cuts of DreyFVS in 60 s and the yardstick in 10 s",
            tally(graphs.size(), misses),
            graphs.size(),
            misses.isEmpty())
        .shown(table);
  }

  Verdict oneSecond(int seeds) throws IOException, InterruptedException {
    Table table = new Table("graph", "cuts", "median", "DreyFVS, 60 s", "change");
    List<Double> ratios = new ArrayList<>();
    for (Graph graph : raced()) {
      List<Long> cuts = cuts(graph, 1, seeds);
      double median = Stats.median(cuts);
      long theirs = graph.values().whole(DREY);
      ratios.add(median / theirs);
      table.row(graph.name(), cuts, Math.round(median), theirs, excess(median / theirs));
    }
    double mean = Stats.geometricMean(ratios);
    return new Verdict(
            "`--time 1s`, median of " + seeds,
            "Within 2% of the recorded cut of DreyFVS in 60 s, as a geometric mean",
            excess(mean),
            ratios.size(),
            mean <= 1.02)
        .shown(table);
  }

  private List<Long> cuts(Graph graph, int seconds, int seeds)
      throws IOException, InterruptedException {
    List<Long> cuts = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      cuts.add(runs.timed(graph.file(), seconds, seed).cut());
    }
    return cuts;
  }

  /** The graphs that every recorded peer has run on. */
  private List<Graph> raced() {
    return graphs.stream().filter(graph -> graph.values().has(DREY)).toList();
  }

  private interface Contender {
    Run on(Graph graph) throws IOException, InterruptedException;
  }

  /** Plots cut against time, both as geometric means over the graphs that all peers ran on. */
  void curve(List<Double> limits, List<String> peers, Path file)
      throws IOException, InterruptedException {
    if (raced().isEmpty()) {
      return;
    }
    Table table = new Table("solver", "s", "cut against the published one");
    String title = "Cut against time, geometric mean of " + raced().size() + " graphs";
    Plot plot = new Plot(title, "seconds, whole process", "cut, % of the best published").logX();
    mark(plot, table, "arcbreak", graph -> runs.unweighted(graph.file(), "--effort", 0));
    for (double limit : limits) {
      mark(plot, table, "arcbreak", graph -> runs.timed(graph.file(), limit, 0));
    }
    mark(plot, table, "igraph", graph -> runs.igraph(graph.file()));
    mark(plot, table, "DreyFVS, recorded", graph -> recorded(graph, DREY, 60));
    if (peers.isEmpty()) {
      mark(plot, table, "yardstick, recorded", graph -> recorded(graph, YARDSTICK, 10));
    }
    for (String peer : peers) {
      String name = "peer " + (peers.indexOf(peer) + 1);
      mark(plot, table, name, graph -> runs.peer(peer, graph.file()));
    }
    plot.write(file);
    Verdict.print(title, table);
  }

  private static Run recorded(Graph graph, String column, int seconds) {
    return new Run(new BigDecimal(graph.values().text(column)), 0, seconds, 0, graph.file());
  }

  private void mark(Plot plot, Table table, String name, Contender contender)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (Graph graph : raced()) {
      Run run = contender.on(graph);
      seconds.add(run.seconds());
      ratios.add(run.cut() / graph.values().decimal("published"));
    }
    plot.add(name, Stats.geometricMean(seconds), 100 * Stats.geometricMean(ratios));
    table.row(name, Stats.geometricMean(seconds), excess(Stats.geometricMean(ratios)));
  }
}
