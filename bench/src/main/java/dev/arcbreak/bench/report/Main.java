package dev.arcbreak.bench.report;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** Writes the page of a large graph. */
@Command(name = "bench/run report", description = "Measures --report on a large graph.")
public final class Main extends Benchmark {
  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    Path page = Project.scratch("page.html");
    Job solve = Job.arcbreak("solve", data("snap/web-NotreDame.txt.gz"), "--effort", 0);
    double plain = solve.run().orThrow().seconds();
    double reported = solve.with("--report", page).run().orThrow().seconds();
    new Table("MB", "s to write").row(Files.size(page) / 1e6, reported - plain).print();
  }
}
