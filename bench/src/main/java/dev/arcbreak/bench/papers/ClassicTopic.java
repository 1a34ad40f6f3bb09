package dev.arcbreak.bench.papers;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;

/** Repeats each paper's experiments, and prints its figures beside ours. */
@Command(
    name = "classic",
    description = "Repeats the experiments of the papers behind solve --algorithm.")
public final class ClassicTopic extends Topic {

  public ClassicTopic() {
    add("pagerank", new PageRankPaper(this)::run);
    add("saab", new SaabPaper(this)::run);
    add("smartae", new SmartAePaper(this)::run);
    add("speed", this::speed);
  }

  /** Times whole processes. */
  private void speed() {
    Table table = new Table("algorithm", "graph", "cut", "median s");
    time(table, "pagerank", Job.generated("back-arcs --vertices 4000 --degree 3 --back 0.2"));
    for (String method : List.of("saab-se", "saab-dc")) {
      time(table, method, Job.generated("random --vertices 2000 --degree 16"));
      time(table, method, Job.generated("planted --vertices 2000 --optimum 4000 --arcs 32000"));
    }
    time(table, "smartae", data("snap/p2p-Gnutella31.txt.gz"));
    table.print();
  }

  private void time(Table table, String algorithm, Path graph) {
    Job job = Job.arcbreak("solve", graph, "--algorithm", algorithm, "--json");
    Outcome first = checked(job, graph);
    List<Double> seconds = List.of(first.seconds(), job.run().seconds(), job.run().seconds());
    table.row(algorithm, graph.getFileName(), first.number("weight"), Stats.median(seconds));
  }
}
