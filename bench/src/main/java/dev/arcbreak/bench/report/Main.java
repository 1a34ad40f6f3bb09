package dev.arcbreak.bench.report;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the page for each of the largest graphs, and opens it in a browser. */
@Command(name = "bench/run report", description = "Measures --report on the largest graphs.")
public final class Main extends Benchmark {
  private static final int LEAST_ARCS = 900_000;

  @Option(names = "--chromium", paramLabel = "PROGRAM", description = "Default: ${DEFAULT-VALUE}.")
  private String chromium = "chromium";

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    Path page = Project.scratch("page.html");
    Path blank = Files.writeString(Project.scratch("blank.html"), "<!DOCTYPE html><p>blank");
    // The first start also creates the profile.
    open(blank);
    Table table =
        new Table("graph", "arcs", "MB", "s to write", "s to open", "s for the browser alone");
    for (Tsv.Row row : Tsv.read(data("best-known.tsv"))) {
      if (row.whole("arcs") < LEAST_ARCS || !selected(row.text("file"))) {
        continue;
      }
      Job solve = Job.arcbreak("solve", data(row.text("file")), "--unweighted", "--effort", 0);
      double plain = solve.run().orThrow().seconds();
      double reported = solve.with("--report", page).run().orThrow().seconds();
      Outcome opened = open(page);
      if (!opened.text().contains("<tr class=\"row\">")) {
        throw new IOException("the browser did not fill the table for " + row.text("file"));
      }
      double browser = open(blank).seconds();
      table.row(
          row.text("file"),
          row.whole("arcs"),
          Files.size(page) / 1e6,
          reported - plain,
          opened.seconds() - browser,
          browser);
    }
    table.print();
  }

  /** Starts the browser, loads and paints the page, prints it and exits. */
  private Outcome open(Path page) throws IOException, InterruptedException {
    return Job.of(
            chromium,
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "root".equals(System.getProperty("user.name")) ? List.of("--no-sandbox") : List.of(),
            "--user-data-dir=" + Project.scratch("profile"),
            "--screenshot=" + Project.scratch("page.png"),
            "--dump-dom",
            page.toUri())
        .run()
        .orThrow();
  }
}
