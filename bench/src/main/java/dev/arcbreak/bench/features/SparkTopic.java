package dev.arcbreak.bench.features;

import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;

/** The cut with small windows, and a large graph with and without the loss of an executor. */
@Command(name = "spark", description = "Measures the job on a cluster of two workers.")
public final class SparkTopic extends Topic {
  public SparkTopic() {
    add("small", this::small);
    add("large", SparkTopic::large);
  }

  private void small() throws IOException {
    Table table = new Table("graph", "cut", "reference", "ratio");
    for (Path graph : List.of(data("law/enron.txt.gz"), data("snap/wiki-Vote.txt.gz"))) {
      Outcome solved = Job.arcbreak("solve", graph, "--json").run();
      compare(table, graph, solved.number("weight").longValue());
    }
    compare(
        table, Job.generated("planted --seed 1 --vertices 2000 --arcs 8000 --optimum 1000"), 1000);
    table.print();
  }

  private static void compare(Table table, Path graph, long reference) throws IOException {
    long cut = ClusterRun.of(graph, List.of(), "--windows", 8).cut();
    table.row(graph.getFileName(), cut, reference, Table.format("%.3f", (double) cut / reference));
  }

  private static void large() throws IOException {
    Job.of(ClusterRun.SCRIPT, "--build").run();
    Path graph =
        Job.generated("hidden-order --seed 1 --back 0.1 --arcs 20000000 --vertices 2000000");
    ClusterRun run = ClusterRun.of(graph, List.of());
    new Table("cut of 20 million arcs", "seconds").row(run.cut(), run.seconds()).print();
    ClusterRun killed = ClusterRun.of(graph, List.of("--kill-after-round", "3"));
    if (killed.lostExecutors() != 1 || !killed.rank().equals(run.rank())) {
      throw new Failure("the second run must lose one executor, and give the same order");
    }
  }
}
