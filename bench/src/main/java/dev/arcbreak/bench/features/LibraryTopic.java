package dev.arcbreak.bench.features;

import static dev.arcbreak.bench.frame.Table.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Generates JMH's harness for {@link SmallGraphs}, runs it, and prints the times. */
@Command(
    name = "library",
    description = "Times warm library calls on small graphs with JMH. Reads nothing from DATA.")
public final class LibraryTopic extends Topic {
  public LibraryTopic() {
    add("calls", this::measure);
  }

  private void measure() throws IOException {
    Path harness = Project.scratch("harness");
    Path results = Project.scratch("jmh.json");
    String classPath = harness + File.pathSeparator + System.getProperty("java.class.path");
    String source = "bench/src/main/java/" + SmallGraphs.class.getName().replace('.', '/');
    Job.jdkTool("javac")
        .with("-processorpath", classPath, "-cp", classPath, "-d", harness)
        .with(Project.file(source + ".java"))
        .run();
    Job.jdkTool("java")
        .with("-cp", classPath, "org.openjdk.jmh.Main")
        .with("-foe", true, "-rf", "json", "-rff", results)
        .run();
    Table table = new Table("vertices", "effort", "ms a call", "99.9% within");
    for (JsonNode result : Outcome.JSON.readTree(results.toFile())) {
      table.row(
          Stream.of("vertices", "effort").map(name -> result.at("/params/" + name).asInt()),
          Stream.of("score", "scoreError")
              .map(name -> format("%.3f", result.at("/primaryMetric/" + name).asDouble())));
    }
    table.print();
  }
}
