package dev.arcbreak.bench.fvs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Races {@code fvs --exact} against igraph. The topic solve has the graphs of PACE 2022. */
@Command(name = "bench/run fvs", description = "Measures exact feedback vertex sets beside igraph.")
public final class Main extends Benchmark {
  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The limit of each run (default: ${DEFAULT-VALUE}).")
  private int seconds = 20;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description =
          "Evenly spaced graphs of iscas, and of baharev (default: ${DEFAULT-VALUE} each).")
  private int sample = 10;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has igraph 1.0 (default: ${DEFAULT-VALUE}).")
  private String python = "python3";

  private record Run(long removed, long bound, double seconds) {}

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private Run solve(Path graph, List<String> flags) throws IOException, InterruptedException {
    try (Outcome outcome = Job.arcbreak("fvs", graph, "--json", flags).run().orThrow()) {
      check(graph, outcome.stdout(), false);
      JsonNode result = outcome.summary();
      return new Run(
          result.required("weight").longValue(),
          result.required("lowerBound").longValue(),
          outcome.seconds());
    }
  }

  /** A run without a proof counts with the time at which it was stopped. */
  @Override
  protected void run() throws IOException, InterruptedException {
    Table table = new Table("graph", "igraph", "igraph's s", "removed", "bound", "our s");
    List<String> files = new ArrayList<>(sampled("iscas/"));
    files.addAll(sampled("baharev/"));
    double theirs = 0;
    double ours = 0;
    for (String file : files) {
      Run run = solve(data(file), List.of("--exact", "--time", seconds + "s"));
      Job job =
          Job.of(python, "-B", Project.file("bench/peers/igraph_fas.py"), data(file), "vertices");
      try (Outcome peer = job.timeout(Duration.ofSeconds(seconds)).run()) {
        String found = "unfinished";
        if (!peer.timedOut()) {
          found = peer.orThrow().text().strip();
          if (Long.parseLong(found) < run.bound() || Long.parseLong(found) > run.removed()) {
            throw new IOException(
                "igraph's optimum of " + file + " is " + found + ", unlike " + run);
          }
        }
        table.row(nameOf(file), found, peer.seconds(), run.removed(), run.bound(), run.seconds());
        theirs += peer.seconds();
        ours += run.seconds();
      }
    }
    table.print();
    System.out.println(Table.format("In all igraph took %.1f s, and we %.1f s.%n", theirs, ours));
  }

  private List<String> sampled(String folder) throws IOException {
    List<String> all =
        Tsv.read(data("best-known.tsv")).stream()
            .map(row -> row.text("file"))
            .filter(file -> file.startsWith(folder))
            .toList();
    int count = Math.min(sample, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * count)))
        .filter(this::selected)
        .toList();
  }

  private static String nameOf(String file) {
    return file.replaceAll(".*/|\\..*", "");
  }
}
