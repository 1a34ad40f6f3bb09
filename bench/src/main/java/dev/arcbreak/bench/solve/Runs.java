package dev.arcbreak.bench.solve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Json;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs solvers, each command once: its output and time stay in a folder for whoever asks again. */
final class Runs {
  /** What a solver found. A peer has no bound. */
  record Run(BigDecimal weight, long bound, double seconds, long megabytes, Path output) {
    long cut() {
      return weight.longValueExact();
    }
  }

  private record Stored(Path output, double seconds, long megabytes) {}

  private final Benchmark bench;
  private final Path folder;
  private final String python;
  private final Set<Path> checked = new HashSet<>();

  Runs(Benchmark bench, Path folder, String python) throws IOException {
    this.bench = bench;
    this.folder = Files.createDirectories(folder);
    this.python = python;
  }

  Run unweighted(Path graph, Object... options) throws IOException, InterruptedException {
    return solve(graph, Stream.concat(Stream.of("--unweighted"), Stream.of(options)).toList());
  }

  /** An unweighted run under a time limit. */
  Run timed(Path graph, double seconds, int seed) throws IOException, InterruptedException {
    return unweighted(graph, "--time", Math.round(seconds * 1000) + "ms", "--seed", seed);
  }

  Run solve(Path graph, List<?> options) throws IOException, InterruptedException {
    return solve(graph, options, "");
  }

  /** A run under a heap flag such as {@code -Xmx1g}, or under none for an empty one. */
  Run solve(Path graph, List<?> options, String heap) throws IOException, InterruptedException {
    String label = options.stream().map(String::valueOf).collect(Collectors.joining()) + heap;
    Job job = Job.arcbreak("solve", graph, "--json", options);
    Stored stored = once(graph, label, heap.isEmpty() ? job : job.javaOpts(heap));
    if (checked.add(stored.output())) {
      bench.check(graph, stored.output(), options.contains("--unweighted"));
    }
    JsonNode result = Json.readScalars(stored.output());
    return new Run(
        result.required("weight").decimalValue(),
        result.required("lowerBound").longValue(),
        stored.seconds(),
        stored.megabytes(),
        stored.output());
  }

  Run igraph(Path graph) throws IOException, InterruptedException {
    Job job = Job.of(python, Project.file("bench/peers/igraph_fas.py"), graph);
    return lastNumber(once(graph, "-igraph", job), job);
  }

  Run peer(String command, Path graph) throws IOException, InterruptedException {
    Job job = Job.peer(command, graph);
    return lastNumber(once(graph, "-peer" + Integer.toHexString(command.hashCode()), job), job);
  }

  private static Run lastNumber(Stored stored, Job job) throws IOException {
    String last = Files.readString(stored.output()).strip().replaceFirst("(?s)^.*\\s", "");
    if (!last.matches("\\d+")) {
      throw new IOException(job + " did not print its cut as the last word");
    }
    return new Run(new BigDecimal(last), 0, stored.seconds(), stored.megabytes(), stored.output());
  }

  private Stored once(Path graph, String label, Job job) throws IOException, InterruptedException {
    Path output = folder.resolve(graph.getFileName() + label + ".json");
    Path figures = folder.resolve(graph.getFileName() + label + ".time");
    if (!Files.exists(figures)) {
      try (Outcome outcome = job.run().orThrow()) {
        Files.move(outcome.stdout(), output, StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(figures, outcome.seconds() + "\n" + Math.round(outcome.peakMegabytes()));
      }
    }
    List<String> lines = Files.readAllLines(figures);
    return new Stored(output, Double.parseDouble(lines.get(0)), Long.parseLong(lines.get(1)));
  }
}
