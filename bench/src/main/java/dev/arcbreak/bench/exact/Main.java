package dev.arcbreak.bench.exact;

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
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a table of runs for each row, and under it what they add up to. */
@Command(
    name = "bench/run exact",
    description = "Measures what --exact proves, and how soon.",
    footer = "%nExample:%n  bench/run exact DATA --rows open --only ibm01 --seconds 30")
public final class Main extends Benchmark {
  private static final List<String> OPEN = List.of("dsip", "ibm01", "NotreDame", "Slashdot");

  enum Row {
    ISCAS,
    BAHAREV,
    IGRAPH,
    DSIP,
    OPEN
  }

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "iscas,baharev,igraph,dsip",
      description = "Default: ${DEFAULT-VALUE}. Row 'open' takes graphs with no published optimum.")
  private List<Row> rows = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description =
          "Graphs of baharev, evenly spaced in best-known.tsv (default: ${DEFAULT-VALUE}).")
  private int sample = 40;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The limit of each run. Default: 60 for baharev, 600 for open, otherwise 10.")
  private int seconds;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has igraph (default: ${DEFAULT-VALUE}).")
  private String python = "/usr/bin/python3";

  private record Graph(String file, long best, boolean solved) {
    String name() {
      return file.replaceAll(".*/|\\..*", "");
    }
  }

  private record Run(Graph graph, long cut, long bound, double seconds) {
    boolean proved() {
      return cut == bound;
    }

    boolean disagrees() {
      return bound > graph.best() || (graph.solved() && cut < graph.best());
    }
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    for (Row row : rows) {
      System.out.println("### " + row.name().toLowerCase(Locale.ROOT) + "\n");
      switch (row) {
        case ISCAS -> prove(chosen(circuits()), limit(10));
        case BAHAREV -> prove(chosen(sampled()), limit(60));
        case OPEN ->
            prove(chosen(graphs(file -> OPEN.stream().anyMatch(file::contains))), limit(600));
        case IGRAPH -> raceIgraph(limit(10));
        case DSIP -> confirmDsip();
      }
    }
  }

  private int limit(int usual) {
    return seconds > 0 ? seconds : usual;
  }

  private List<Graph> graphs(Predicate<String> wanted) throws IOException {
    return Tsv.read(data("best-known.tsv")).stream()
        .filter(row -> wanted.test(row.text("file")))
        .map(
            row ->
                new Graph(
                    row.text("file"), row.whole("best"), row.text("status").equals("optimal")))
        .toList();
  }

  private List<Graph> circuits() throws IOException {
    return graphs(file -> file.startsWith("iscas/"));
  }

  private List<Graph> sampled() throws IOException {
    List<Graph> all = graphs(file -> file.startsWith("baharev/"));
    int count = Math.min(sample, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * count)))
        .toList();
  }

  private List<Graph> chosen(List<Graph> graphs) {
    return graphs.stream().filter(graph -> selected(graph.file())).toList();
  }

  private Run solve(Graph graph, int limit) throws IOException, InterruptedException {
    Path file = data(graph.file());
    Job job =
        Job.arcbreak("solve", file, "--unweighted", "--exact", "--json", "--time", limit + "s");
    try (Outcome outcome = job.run().orThrow()) {
      check(file, outcome.stdout(), true);
      JsonNode result = outcome.summary();
      long bound = result.required("lowerBound").longValue();
      return new Run(graph, result.required("weight").longValue(), bound, outcome.seconds());
    }
  }

  private void prove(List<Graph> graphs, int limit) throws IOException, InterruptedException {
    Table table = new Table("graph", "published", "cut", "bound", "s");
    List<Run> runs = new ArrayList<>();
    for (Graph graph : graphs) {
      Run run = solve(graph, limit);
      runs.add(run);
      table.row(graph.name(), graph.best(), run.cut(), run.bound(), run.seconds());
    }
    table.print();
    System.out.println(
        Table.format(
            "Proved %d of %d under a limit of %d s, the slowest in %.2f s; %d disagree with"
                + " best-known.tsv.%n",
            runs.stream().filter(Run::proved).count(),
            runs.size(),
            limit,
            runs.stream().filter(Run::proved).mapToDouble(Run::seconds).max().orElse(0),
            runs.stream().filter(Run::disagrees).count()));
  }

  private void raceIgraph(int limit) throws IOException, InterruptedException {
    List<Graph> graphs = new ArrayList<>(chosen(circuits()));
    graphs.addAll(chosen(sampled()));
    Table table = new Table("graph", "igraph's cut", "igraph's s", "our cut", "our bound", "our s");
    int finished = 0;
    double theirs = 0;
    double ours = 0;
    for (Graph graph : graphs) {
      Job job = peer("igraph_fas.py", graph).with("ip").timeout(Duration.ofSeconds(limit));
      try (Outcome outcome = job.run()) {
        if (outcome.succeeded()) {
          Run run = solve(graph, limit);
          long cut = Long.parseLong(outcome.text().strip());
          table.row(graph.name(), cut, outcome.seconds(), run.cut(), run.bound(), run.seconds());
          finished++;
          theirs += outcome.seconds();
          ours += run.seconds();
        } else if (!outcome.timedOut()) {
          System.err.println(
              "igraph failed on " + graph.name() + ": " + outcome.errorText().strip());
        }
      }
    }
    table.print();
    System.out.println(
        Table.format(
            "igraph finished %d of %d under a limit of %d s. Those took it %.1f s, and us %.1f s.%n",
            finished, graphs.size(), limit, theirs, ours));
  }

  private void confirmDsip() throws IOException, InterruptedException {
    Table table = new Table("graph", "published", "our cut", "our bound", "second method's bound");
    for (Graph graph : graphs(file -> file.contains("dsip"))) {
      Run run = solve(graph, limit(10));
      try (Outcome outcome = peer("hitting_bound.py", graph).run().orThrow()) {
        table.row(graph.name(), graph.best(), run.cut(), run.bound(), outcome.text().strip());
      }
    }
    table.print();
  }

  private Job peer(String script, Graph graph) {
    return Job.of(python, "-B", Project.file("bench/peers/" + script), data(graph.file()));
  }
}
