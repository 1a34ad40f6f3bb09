package dev.arcbreak.bench.features;

import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** Measures what {@code --exact} proves, and how soon. */
@Command(name = "exact", description = "Measures what --exact proves, and how soon.")
public final class ExactTopic extends Topic {
  private static final int LIMIT_SECONDS = 10;
  private static final int SAMPLE = 10;

  private record Run(long cut, long bound, double seconds) {}

  public ExactTopic() {
    add("iscas", this::circuits);
    add("dsip", this::confirmDsip);
    add("fvs", this::raceIgraph);
  }

  private List<Tsv.Row> graphs(String part) throws IOException {
    return Tsv.read(data("best-known.tsv")).stream()
        .filter(row -> row.text("file").contains(part) && selected(row.text("file")))
        .toList();
  }

  private Run prove(String command, String file) {
    Job job = Job.arcbreak(command, data(file), "--exact", "--json", "--time", LIMIT_SECONDS + "s");
    Outcome run = checked(command.equals("solve") ? job.with("--unweighted") : job, data(file));
    return new Run(
        run.number("weight").longValue(), run.number("lowerBound").longValue(), run.seconds());
  }

  private Job peer(String script, String file) {
    return python(Project.file("bench/peers/" + script), data(file));
  }

  private void circuits() throws IOException {
    Table table = new Table("graph", "published", "cut", "bound", "s");
    for (Tsv.Row graph : graphs("iscas/")) {
      Run run = prove("solve", graph.text("file"));
      table.row(graph.text("file"), graph.whole("best"), run.cut(), run.bound(), run.seconds());
    }
    table.print();
  }

  private void confirmDsip() throws IOException {
    for (Tsv.Row graph : graphs("dsip")) {
      String bound = peer("hitting_bound.py", graph.text("file")).run().text();
      System.out.println("The second method's bound on dsip is " + bound);
    }
  }

  /** Feedback vertex sets. A run without a proof counts with the time at which it was stopped. */
  private void raceIgraph() throws IOException {
    Table table = new Table("graph", "igraph", "igraph's s", "removed", "bound", "our s");
    for (List<Tsv.Row> set : List.of(graphs("iscas/"), graphs("baharev/"))) {
      int count = Math.min(SAMPLE, set.size());
      for (int i = 0; i < count; i++) {
        String file = set.get((2 * i + 1) * set.size() / (2 * count)).text("file");
        Run run = prove("fvs", file);
        Optional<Outcome> peer =
            peer("igraph_fas.py", file)
                .with("vertices")
                .runWithin(Duration.ofSeconds(LIMIT_SECONDS));
        String found = peer.map(Outcome::text).orElse("");
        if (peer.isPresent()
            && (Long.parseLong(found) < run.bound() || Long.parseLong(found) > run.cut())) {
          throw new Failure("igraph's optimum of " + file + " is " + found + ", unlike " + run);
        }
        double seconds = peer.map(Outcome::seconds).orElse((double) LIMIT_SECONDS);
        table.row(file, found, seconds, run.cut(), run.bound(), run.seconds());
      }
    }
    table.print();
  }
}
