package dev.arcbreak.bench.library;

import static dev.arcbreak.bench.frame.Table.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Json;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** Generates JMH's harness for {@link SmallGraphs}, runs it, and prints the times. */
@Command(
    name = "bench/run library",
    description = "Times warm library calls on small graphs with JMH. Reads nothing from DATA.",
    footer = "%nExample:%n  bench/run library .")
public final class Main extends Benchmark {
  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    Path harness = Project.scratch("harness");
    Path results = Project.scratch("jmh.json");
    String classPath = harness + File.pathSeparator + System.getProperty("java.class.path");
    String source = "bench/src/main/java/" + SmallGraphs.class.getName().replace('.', '/');
    Job.jdkTool("javac")
        .with("-processorpath", classPath, "-cp", classPath, "-d", harness)
        .with(Project.file(source + ".java"))
        .run()
        .orThrow();
    Job.jdkTool("java")
        .with("-cp", classPath, "org.openjdk.jmh.Main")
        .with("-foe", true, "-rf", "json", "-rff", results)
        .run()
        .orThrow();
    Table table = new Table("vertices", "effort", "ms a call", "99.9% within");
    for (JsonNode result : Json.read(results)) {
      int effort = result.at("/params/effort").asInt();
      double millis = result.at("/primaryMetric/score").asDouble();
      table.row(
          result.at("/params/vertices").asInt(),
          effort,
          format("%.3f", millis),
          format("%.3f", result.at("/primaryMetric/scoreError").asDouble()));
    }
    table.print();
  }
}
