package dev.arcbreak.bench.classic;

import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Topic;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats each paper's experiments, and prints its figures beside ours. */
@Command(
    name = "bench/run classic",
    description = "Repeats the experiments of the papers behind solve --algorithm.")
public final class Main extends Topic {
  @Option(
      names = "--back",
      paramLabel = "SHARE",
      description =
          "The share of back arcs, which the PageRank paper leaves open (default: ${DEFAULT-VALUE}).")
  private double backShare = 0.2;

  @Option(
      names = "--plots",
      paramLabel = "FOLDER",
      description = "Where to draw (default: docs/img).")
  private Path plots = Project.file("docs/img");

  private Main() {
    add("pagerank", () -> new PageRankPaper(this, backShare, plots).run());
    add("saab", new SaabPaper(this)::run);
    add("smartae", () -> new SmartAePaper(this, plots).run());
    add("speed", new Speed(this)::run);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }
}
