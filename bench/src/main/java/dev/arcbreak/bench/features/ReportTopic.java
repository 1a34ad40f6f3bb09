package dev.arcbreak.bench.features;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** Writes the page of a large graph. */
@Command(name = "report", description = "Measures --report on a large graph.")
public final class ReportTopic extends Topic {
  public ReportTopic() {
    add("page", this::measure);
  }

  private void measure() throws IOException {
    Path page = Project.scratch("page.html");
    Job solve = Job.arcbreak("solve", data("snap/web-NotreDame.txt.gz"), "--effort", 0);
    double plain = solve.run().seconds();
    double reported = solve.with("--report", page).run().seconds();
    new Table("MB", "s to write").row(Files.size(page) / 1e6, reported - plain).print();
  }
}
