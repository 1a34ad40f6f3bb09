package dev.arcbreak.bench.spark;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Generated;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The cut with small windows, and a large graph with and without the loss of an executor. */
@Command(
    name = "bench/run spark",
    description = "Rows for --only: enron, wiki-Vote, planted, large, killed.")
public final class Main extends Benchmark {
  private static final List<String> EIGHTHS = List.of("--windows", "8");
  private static final int PLANTED_OPTIMUM = 1000;
  private static final int ARCS_PER_VERTEX = 10;

  @Option(names = "--arcs", description = "Of the large graph (default: 20 million).")
  private int arcs = 20_000_000;

  @Option(names = "--rounds", description = "On the large graph, 4 or more (default: 20).")
  private int rounds = 20;

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    ClusterRun.script().with("--build").run().orThrow().close();
    Table small = new Table("graph", "cut", "reference", "ratio");
    for (String name : List.of("law/enron.txt.gz", "snap/wiki-Vote.txt.gz")) {
      if (selected(name)) {
        long solved =
            Job.arcbreak("solve", data(name), "--json")
                .run()
                .orThrow()
                .summary()
                .get("weight")
                .asLong();
        compare(small, name, data(name), solved);
      }
    }
    if (selected("planted")) {
      Path planted =
          Generated.file(
              "planted --seed 1 --vertices 2000 --arcs 8000 --optimum " + PLANTED_OPTIMUM);
      compare(small, "planted", planted, PLANTED_OPTIMUM);
    }
    if (!small.isEmpty()) {
      small.print();
    }
    if (selected("large") || selected("killed")) {
      large();
    }
  }

  private static void compare(Table table, String name, Path graph, long reference)
      throws IOException, InterruptedException {
    long cut = ClusterRun.of(graph, List.of(), EIGHTHS).cut();
    double ratio = (double) cut / (double) reference;
    table.row(name, cut, reference, Table.format("%.3f", ratio));
  }

  private void large() throws IOException, InterruptedException {
    Path graph =
        Generated.file(
            "hidden-order --seed 1 --back 0.1 --arcs "
                + arcs
                + " --vertices "
                + arcs / ARCS_PER_VERTEX);
    Table table = new Table("run", "cut", "share", "seconds", "digest of the order");
    for (String name : List.of("large", "killed")) {
      if (selected(name)) {
        List<String> kill = name.equals("killed") ? List.of("--kill-after-round", "3") : List.of();
        ClusterRun run = ClusterRun.of(graph, kill, List.of("--rounds", "" + rounds));
        if (run.lostExecutors() != kill.size() / 2) {
          throw new IOException(name + " lost " + run.lostExecutors() + " executors");
        }
        double share = 100.0 * (double) run.cut() / arcs;
        table.row(name, run.cut(), Table.format("%.2f%%", share), run.seconds(), run.digest());
      }
    }
    table.print();
  }
}
