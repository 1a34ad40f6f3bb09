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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs solvers, each command once: its output and time stay in a folder for whoever asks again. */
final class Runs {
  /** What a solver found. A peer's bound is zero. */
  record Run(BigDecimal weight, BigDecimal bound, double seconds, long megabytes, Path output) {}

  /**
   * A way to start arcbreak.
   *
   * @param command as it was typed; empty for this checkout's
   */
  record Launcher(String name, String command) {
    static final Launcher OURS = new Launcher("arcbreak", "");
  }

  /**
   * What a launcher is asked.
   *
   * @param heap a flag such as {@code -Xmx1g}, or nothing
   */
  record Call(String command, Path graph, List<?> options, String heap) {
    static Call solve(Path graph, Object... options) {
      return new Call("solve", graph, List.of(options), "");
    }

    static Call unweighted(Path graph, Object... options) {
      return solve(graph, "--unweighted").with(options);
    }

    Call with(Object... more) {
      List<Object> all = new ArrayList<>(options);
      all.addAll(List.of(more));
      return new Call(command, graph, all, heap);
    }

    Call within(double seconds) {
      return with("--time", Math.round(seconds * 1000) + "ms");
    }
  }

  private record Stored(Path output, double seconds, long megabytes) {}

  private interface Check {
    void on(Path output) throws IOException, InterruptedException;
  }

  private final Benchmark bench;
  private final Path folder;
  private final String python;
  private final List<Launcher> launchers = new ArrayList<>(List.of(Launcher.OURS));

  Runs(Benchmark bench, Path folder, String python, List<String> others) throws IOException {
    this.bench = bench;
    this.folder = Files.createDirectories(folder);
    this.python = python;
    for (String other : others) {
      launchers.add(
          new Launcher(others.size() == 1 ? "other" : "other " + launchers.size(), other));
    }
  }

  /** Ours, and then those to run beside it. */
  List<Launcher> launchers() {
    return launchers;
  }

  Run run(Launcher launcher, Call call) throws IOException, InterruptedException {
    Job job = launcher.command.isEmpty() ? Job.arcbreak() : Job.shell(launcher.command);
    job = job.with(call.command, call.graph, "--json", call.options);
    String flags = call.options.stream().map(String::valueOf).collect(Collectors.joining());
    Stored stored =
        once(
                call.graph,
                "-" + call.command + flags + call.heap + labelOf(launcher.command),
                call.heap.isEmpty() ? job : job.javaOpts(call.heap),
                output -> bench.check(call.graph, output, call.options.contains("--unweighted")))
            .orElseThrow(() -> new IOException(launcher.name + " timed out on " + call.graph));
    JsonNode result = Json.readScalars(stored.output);
    return new Run(
        result.required("weight").decimalValue(),
        result.required("lowerBound").decimalValue(),
        stored.seconds,
        stored.megabytes,
        stored.output);
  }

  /** Throws unless the Python has igraph 1.0 or later. */
  String igraphVersion() throws IOException, InterruptedException {
    try (Outcome outcome = Job.of(python, "-c", "import igraph; print(igraph.__version__)").run()) {
      if (!outcome.succeeded() || outcome.text().startsWith("0.")) {
        throw new IOException(
            python
                + " lacks igraph 1.0; install conda-forge's python-igraph, and name its Python"
                + " with --python");
      }
      return outcome.text().strip();
    }
  }

  /** Empty if igraph is not done within the limit. */
  Optional<Run> igraph(Path graph, String method, boolean weighted, Duration limit)
      throws IOException, InterruptedException {
    Job job =
        Job.of(python, Project.file("bench/peers/igraph_fas.py"), graph, method)
            .with(weighted ? List.of("weighted") : List.of())
            .timeout(limit);
    return lastNumber(graph, "-igraph-" + method + "-" + weighted + "-" + limit, job);
  }

  Run peer(String command, Path graph) throws IOException, InterruptedException {
    return lastNumber(graph, "-peer" + labelOf(command), Job.peer(command, graph))
        .orElseThrow(() -> new IOException(command + " timed out on " + graph));
  }

  private static String labelOf(String command) {
    return command.isEmpty() ? "" : "-" + Integer.toHexString(command.hashCode());
  }

  private Optional<Run> lastNumber(Path graph, String label, Job job)
      throws IOException, InterruptedException {
    Optional<Stored> finished = once(graph, label, job, output -> {});
    if (finished.isEmpty()) {
      return Optional.empty();
    }
    Stored stored = finished.get();
    String last = Files.readString(stored.output).strip().replaceFirst("(?s)^.*\\s", "");
    if (!last.matches("\\d+(\\.\\d+)?")) {
      throw new IOException(job + " did not print its cut as the last word");
    }
    return Optional.of(
        new Run(
            new BigDecimal(last),
            BigDecimal.ZERO,
            stored.seconds,
            stored.megabytes,
            stored.output));
  }

  /** A run is kept only once it has passed its check. One that timed out has no figures. */
  private Optional<Stored> once(Path graph, String label, Job job, Check check)
      throws IOException, InterruptedException {
    Path output = folder.resolve(graph.getFileName() + label + ".json");
    Path figures = folder.resolve(graph.getFileName() + label + ".time");
    if (!Files.exists(figures)) {
      try (Outcome outcome = job.run()) {
        if (outcome.timedOut()) {
          Files.createFile(figures);
        } else {
          Files.move(outcome.orThrow().stdout(), output, StandardCopyOption.REPLACE_EXISTING);
          check.on(output);
          Files.writeString(
              figures, outcome.seconds() + "\n" + Math.round(outcome.peakMegabytes()));
        }
      }
    }
    List<String> lines = Files.readAllLines(figures);
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Stored(output, Double.parseDouble(lines.get(0)), Long.parseLong(lines.get(1))));
  }
}
