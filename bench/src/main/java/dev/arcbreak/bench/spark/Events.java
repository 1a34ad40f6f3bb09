package dev.arcbreak.bench.spark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What Spark's event log says of a job's phases, which run one after another. */
final class Events {
  private static final double MEGABYTE = 1e6;

  private static final class Phase {
    final Set<String> steps = new HashSet<>();
    long began;
    long ended;
    long shuffled;
    long toDriver;
  }

  private final Map<String, Phase> phases = new LinkedHashMap<>();
  private Phase current = new Phase();
  private int lostExecutors;

  private Events() {}

  static Events in(Path folder) throws IOException {
    Events events = new Events();
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "app-*")) {
      for (Path log : logs) {
        try (MappingIterator<JsonNode> lines =
            new ObjectMapper().readerFor(JsonNode.class).readValues(log.toFile())) {
          lines.forEachRemaining(events::add);
        }
      }
    }
    return events;
  }

  private void add(JsonNode event) {
    switch (event.path("Event").asText()) {
      case "SparkListenerJobStart" -> {
        String step = event.path("Properties").path("spark.job.description").asText();
        boolean searched = phases.containsKey("recount");
        String name =
            step.startsWith("arcbreak: ")
                ? step.replaceAll("arcbreak: | \\d+", "")
                : searched ? "write" : "scan";
        current = phases.computeIfAbsent(name, unused -> new Phase());
        current.steps.add(step);
        current.began = current.began == 0 ? event.path("Submission Time").asLong() : current.began;
      }
      case "SparkListenerJobEnd" -> current.ended = event.path("Completion Time").asLong();
      case "SparkListenerTaskEnd" -> {
        JsonNode metrics = event.path("Task Metrics");
        current.shuffled +=
            metrics.path("Shuffle Write Metrics").path("Shuffle Bytes Written").asLong();
        current.toDriver += metrics.path("Result Size").asLong();
      }
      case "SparkListenerExecutorRemoved" -> lostExecutors++;
      default -> {}
    }
  }

  int lostExecutors() {
    return lostExecutors;
  }

  Table phases() {
    Table table =
        new Table("phase", "times", "seconds each", "MB shuffled each", "MB to the driver each");
    phases.forEach(
        (name, phase) -> {
          int times = phase.steps.size();
          table.row(
              name,
              times,
              (double) (phase.ended - phase.began) / 1000 / times,
              (double) phase.shuffled / MEGABYTE / times,
              (double) phase.toDriver / MEGABYTE / times);
        });
    return table;
  }
}
