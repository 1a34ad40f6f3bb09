package dev.arcbreak.bench.exact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what {@code --exact} proves, and how soon. */
@Command(name = "bench/run exact", description = "Measures what --exact proves, and how soon.")
public final class Main extends Topic {
  private static final int LIMIT_SECONDS = 10;
  private static final int SAMPLE = 10;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python that has igraph 1.0 (default: ${DEFAULT-VALUE}).")
  private String python = "python3";

  private record Run(long cut, long bound, double seconds) {}

  private Main() {
    add("iscas", this::circuits);
    add("dsip", this::confirmDsip);
    add("fvs", this::raceIgraph);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private List<Tsv.Row> graphs(String part) throws IOException {
    return Tsv.read(data("best-known.tsv")).stream()
        .filter(row -> row.text("file").contains(part) && selected(row.text("file")))
        .toList();
  }

  private Run prove(String command, String file) throws IOException, InterruptedException {
    boolean arcs = command.equals("solve");
    Job job = Job.arcbreak(command, data(file), "--exact", "--json", "--time", LIMIT_SECONDS + "s");
    Outcome outcome = (arcs ? job.with("--unweighted") : job).run().orThrow();
    check(data(file), outcome.stdout(), arcs);
    JsonNode result = outcome.summary();
    return new Run(
        result.required("weight").asLong(),
        result.required("lowerBound").asLong(),
        outcome.seconds());
  }

  private Job peer(String script, String file) {
    return Job.of(python, "-B", Project.file("bench/peers/" + script), data(file));
  }

  private void circuits() throws IOException, InterruptedException {
    Table table = new Table("graph", "published", "cut", "bound", "s");
    for (Tsv.Row graph : graphs("iscas/")) {
      Run run = prove("solve", graph.text("file"));
      table.row(graph.text("file"), graph.whole("best"), run.cut(), run.bound(), run.seconds());
    }
    table.print();
  }

  private void confirmDsip() throws IOException, InterruptedException {
    for (Tsv.Row graph : graphs("dsip")) {
      String bound = peer("hitting_bound.py", graph.text("file")).run().orThrow().text();
      System.out.println("The second method's bound on dsip is " + bound);
    }
  }

  /** Feedback vertex sets. A run without a proof counts with the time at which it was stopped. */
  private void raceIgraph() throws IOException, InterruptedException {
    Table table = new Table("graph", "igraph", "igraph's s", "removed", "bound", "our s");
    for (List<Tsv.Row> set : List.of(graphs("iscas/"), graphs("baharev/"))) {
      int count = Math.min(SAMPLE, set.size());
      for (int i = 0; i < count; i++) {
        String file = set.get((2 * i + 1) * set.size() / (2 * count)).text("file");
        Run run = prove("fvs", file);
        Outcome peer =
            peer("igraph_fas.py", file)
                .with("vertices")
                .timeout(Duration.ofSeconds(LIMIT_SECONDS))
                .run();
        String found = peer.timedOut() ? "" : peer.orThrow().text().strip();
        if (!peer.timedOut()
            && (Long.parseLong(found) < run.bound() || Long.parseLong(found) > run.cut())) {
          throw new IOException("igraph's optimum of " + file + " is " + found + ", unlike " + run);
        }
        table.row(file, found, peer.seconds(), run.cut(), run.bound(), run.seconds());
      }
    }
    table.print();
  }
}
