package dev.arcbreak.bench.classic;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats each paper's experiments, and prints its figures beside ours. */
@Command(
    name = "bench/run classic",
    description = "Repeats the experiments of the papers behind solve --algorithm.",
    footer = "%nExample:%n  bench/run classic DATA --rows saab --only table2")
public final class Main extends Benchmark {
  enum Row {
    PAGERANK,
    SAAB,
    SMARTAE,
    SPEED
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "pagerank,saab,smartae,speed",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Row> rows = new ArrayList<>();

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

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    for (Row row : rows) {
      switch (row) {
        case PAGERANK -> new PageRankPaper(this, backShare, plots).run();
        case SAAB -> new SaabPaper(this).run();
        case SMARTAE -> new SmartAePaper(this, plots).run();
        case SPEED -> new Speed(this).run();
      }
    }
  }
}
