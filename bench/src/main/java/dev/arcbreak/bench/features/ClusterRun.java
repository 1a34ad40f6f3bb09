package dev.arcbreak.bench.features;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One job on an unweighted graph, with its cut recounted here from the order that it wrote.
 *
 * @param seconds from before the cluster starts until it has stopped
 * @param rank each vertex's position, by its name
 */
record ClusterRun(long cut, double seconds, Map<String, Long> rank, long lostExecutors) {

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
    Map<String, Long> rank = ranks(output.resolve("order"));
    long[] at = named.names().stream().mapToLong(name -> rank.getOrDefault(name, -1L)).toArray();
    if (!Arrays.equals(
        Arrays.stream(at).sorted().toArray(), LongStream.range(0, rank.size()).toArray())) {
      throw new Failure(output + " does not give every vertex a position of its own");
    }
    long cut =
        IntStream.range(0, arcs.arcCount()).filter(a -> at[arcs.from(a)] >= at[arcs.to(a)]).count();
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

  private static Map<String, Long> ranks(Path order) throws IOException {
    Map<String, Long> rank = new HashMap<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(order, "part-*.csv")) {
      for (Path part : parts) {
        Files.readAllLines(part).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .forEach(cells -> rank.put(cells[0], Long.valueOf(cells[1])));
      }
    }
    return rank;
  }
}
