package dev.arcbreak.bench.features;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One job on an unweighted graph, with its cut recounted here from the order that it wrote.
 *
 * @param seconds from before the cluster starts until it has stopped
 * @param rank each vertex's position
 */
record ClusterRun(long cut, double seconds, int[] rank, long lostExecutors) {

  static final Path SCRIPT = Project.file("spark/local-cluster").toAbsolutePath();

  static ClusterRun of(Path graph, List<String> clusterOptions, Object... jobOptions)
      throws IOException {
    Path output = Files.createTempDirectory(Project.scratch(""), "result");
    Path log = Files.createTempDirectory(Project.scratch(""), "events");
    Job job = Job.of(SCRIPT).with(clusterOptions);
    for (String setting :
        List.of("enabled=true", "compress=false", "rolling.enabled=false", "dir=" + log)) {
      job = job.with("--conf", "spark.eventLog." + setting);
    }
    Outcome outcome = job.with("solve", graph, output).with(jobOptions).run();
    System.err.print(Files.readString(outcome.stderr()));

    NamedGraph named = GraphFiles.read(graph);
    Digraph arcs = named.graph();
    int[] rank = ranks(output.resolve("order"), named.names());
    long cut =
        IntStream.range(0, arcs.arcCount())
            .filter(a -> rank[arcs.from(a)] >= rank[arcs.to(a)])
            .count();
    long claimed =
        Outcome.JSON.readTree(output.resolve("summary.json").toFile()).get("weight").asLong();
    if (cut != claimed) {
      throw new Failure("the job claims " + claimed + ", but its order cuts " + cut);
    }
    return new ClusterRun(cut, outcome.seconds(), rank, lostExecutors(log));
  }

  private static long lostExecutors(Path eventLogs) throws IOException {
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(eventLogs, "app-*");
        Stream<String> events = Files.lines(logs.iterator().next())) {
      return events.filter(event -> event.contains("SparkListenerExecutorRemoved")).count();
    }
  }

  private static int[] ranks(Path order, List<String> names) throws IOException {
    int[] rank = new int[names.size()];
    Arrays.fill(rank, -1);
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(order, "part-*.csv")) {
      for (Path part : parts) {
        List<String> lines = Files.readAllLines(part);
        for (String line : lines.subList(1, lines.size())) {
          int comma = line.lastIndexOf(',');
          rank[names.indexOf(line.substring(0, comma))] =
              Integer.parseInt(line.substring(comma + 1));
        }
      }
    }
    if (!Arrays.equals(Arrays.stream(rank).sorted().toArray(), Orders.identity(rank.length))) {
      throw new Failure(order + " does not give every vertex a position of its own");
    }
    return rank;
  }
}
