package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.excess;
import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The graphs of peers.tsv against published cuts, igraph and other peers. */
record LargeGraphs(Runs runs, List<Graph> graphs) {
  /** Its published cut is proved optimal, so a tie is all there is. */
  private static final String SOLVED = "ibm05";

  Verdict published() throws IOException, InterruptedException {
    Table table =
        new Table("graph", "arcs", "published", "cut", "change", "bound", "s", "MB", "verdict");
    List<String> misses = new ArrayList<>();
    for (Graph graph : graphs) {
      Run run = runs.unweighted(graph.file());
      long published = graph.values().whole("published");
      boolean small = run.cut() < published + (graph.name().equals(SOLVED) ? 1 : 0);
      boolean fast = run.seconds() <= (graph.arcs() <= 250_000 ? 3 : 10);
      table.row(
          graph.name(),
          graph.arcs(),
          published,
          run.cut(),
          excess((double) run.cut() / published),
          run.bound(),
          run.seconds(),
          run.megabytes(),
          judge(small && fast, graph.name() + (small ? " (time)" : " (cut)"), misses));
    }
    return new Verdict(
            "No flags, large graphs",
            "Below the published cut, or equal to a proved one; 3 s up to 250,000 arcs, 10 s beyond",
            tally(graphs.size(), misses),
            graphs.size(),
            misses.isEmpty())
        .shown(table);
  }

  Verdict peers(List<String> commands) throws IOException, InterruptedException {
    Table table = new Table("graph", "cut", "s", "peer", "peer's cut", "peer's s", "change");
    List<String> findings = new ArrayList<>();
    boolean met = true;
    for (int peer = 0; peer < Math.max(1, commands.size()); peer++) {
      String name = commands.isEmpty() ? "recorded yardstick" : "peer " + (peer + 1);
      List<Double> ratios = new ArrayList<>();
      for (Graph graph : graphs) {
        Run ours = runs.timed(graph.file(), 5, 0);
        Run theirs = commands.isEmpty() ? null : runs.peer(commands.get(peer), graph.file());
        long cut = theirs == null ? graph.values().whole("yardstick10s") : theirs.cut();
        double ratio = (double) ours.cut() / cut;
        ratios.add(ratio);
        Object seconds = theirs == null ? "" : theirs.seconds();
        table.row(graph.name(), ours.cut(), ours.seconds(), name, cut, seconds, excess(ratio));
      }
      double mean = Stats.geometricMean(ratios);
      met &= mean <= 1 && Stats.max(ratios) <= 1.003;
      findings.add(name + ": mean " + excess(mean) + ", worst " + excess(Stats.max(ratios)));
    }
    return new Verdict(
            "`--time 5s`",
            "Geometric mean no worse than each peer's, and no graph more than 0.3% worse",
            String.join("; ", findings),
            graphs.size(),
            met)
        .shown(table);
  }

  Verdict igraph() throws IOException, InterruptedException {
    Table table = new Table("graph", "arcs", "cut", "igraph's cut", "s", "igraph's s", "verdict");
    List<String> misses = new ArrayList<>();
    for (Graph graph : graphs) {
      Run ours = runs.unweighted(graph.file(), "--effort", 0);
      Run theirs = runs.igraph(graph.file());
      boolean small = ours.cut() < theirs.cut();
      boolean fast = graph.arcs() < 1_000_000 || ours.seconds() <= theirs.seconds();
      table.row(
          graph.name(),
          graph.arcs(),
          ours.cut(),
          theirs.cut(),
          ours.seconds(),
          theirs.seconds(),
          judge(small && fast, graph.name() + (small ? " (time)" : " (cut)"), misses));
    }
    return new Verdict(
            "`--effort 0`",
            "A smaller cut than igraph's; from a million arcs up, in no more time",
            tally(graphs.size(), misses),
            graphs.size(),
            misses.isEmpty())
        .shown(table);
  }
}
