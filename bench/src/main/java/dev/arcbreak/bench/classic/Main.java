package dev.arcbreak.bench.classic;

import dev.arcbreak.bench.frame.Generated;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;

/** Repeats each paper's experiments, and prints its figures beside ours. */
@Command(
    name = "bench/run classic",
    description = "Repeats the experiments of the papers behind solve --algorithm.")
public final class Main extends Topic {

  private Main() {
    add("pagerank", new PageRankPaper(this)::run);
    add("saab", new SaabPaper(this)::run);
    add("smartae", new SmartAePaper(this)::run);
    add("speed", this::speed);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  /** Times whole processes. */
  private void speed() throws IOException, InterruptedException {
    Table table = new Table("algorithm", "graph", "cut", "median s");
    time(table, "pagerank", Generated.file("back-arcs --vertices 4000 --degree 3 --back 0.2"));
    for (String method : List.of("saab-se", "saab-dc")) {
      time(table, method, Generated.file("random --vertices 2000 --degree 16"));
      time(table, method, Generated.file("planted --vertices 2000 --optimum 4000 --arcs 32000"));
    }
    time(table, "smartae", data("snap/p2p-Gnutella31.txt.gz"));
    table.print();
  }

  private void time(Table table, String algorithm, Path graph)
      throws IOException, InterruptedException {
    Job job = Job.arcbreak("solve", graph, "--algorithm", algorithm, "--json");
    Outcome first = job.run().orThrow();
    check(graph, first.stdout(), false);
    double seconds =
        Stats.median(
            List.of(first.seconds(), job.run().orThrow().seconds(), job.run().orThrow().seconds()));
    table.row(algorithm, graph.getFileName(), first.summary().get("weight").asLong(), seconds);
  }
}
