package dev.arcbreak.bench.fvs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Scores fvs on the graphs of PACE 2022, and races its exact method against igraph's. */
@Command(name = "bench/run fvs", description = "Measures feedback vertex sets.")
public final class Main extends Benchmark {
  private enum Row {
    DEFAULT,
    TIMED,
    IGRAPH
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "default,timed,igraph",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Row> rows = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The limit of a timed or exact run (default: ${DEFAULT-VALUE}).")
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

  private record Run(long arcs, long removed, long bound, double seconds) {}

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    for (Row row : rows) {
      switch (row) {
        case DEFAULT -> score(List.of());
        case TIMED -> score(List.of("--time", seconds + "s"));
        case IGRAPH -> raceIgraph();
      }
    }
  }

  private Run solve(Path graph, List<String> flags) throws IOException, InterruptedException {
    try (Outcome outcome = Job.arcbreak("fvs", graph, "--json", flags).run().orThrow()) {
      check(graph, outcome.stdout(), false);
      JsonNode result = outcome.summary();
      return new Run(
          result.required("arcs").longValue(),
          result.required("weight").longValue(),
          result.required("lowerBound").longValue(),
          outcome.seconds());
    }
  }

  private void score(List<String> flags) throws IOException, InterruptedException {
    Table table = new Table("graph", "arcs", "best known", "removed", "bound", "score", "s");
    List<Double> scores = new ArrayList<>();
    for (Tsv.Row row : Tsv.read(data("pace2022/best-known.tsv"))) {
      String file = row.text("file");
      if (selected(file)) {
        Run run = solve(data("pace2022/" + file), flags);
        long best = row.whole("best");
        double score = 100.0 * (double) best / (double) run.removed();
        scores.add(score);
        table.row(nameOf(file), run.arcs(), best, run.removed(), run.bound(), score, run.seconds());
      }
    }
    if (!table.isEmpty()) {
      table.print();
      System.out.println(
          Table.format(
              "With %s, the geometric mean of the scores is %.2f and the lowest is %.2f.%n",
              flags.isEmpty() ? "no flags" : String.join(" ", flags),
              Stats.geometricMean(scores),
              Collections.min(scores)));
    }
  }

  /** A run without a proof counts with the time at which it was stopped. */
  private void raceIgraph() throws IOException, InterruptedException {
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
