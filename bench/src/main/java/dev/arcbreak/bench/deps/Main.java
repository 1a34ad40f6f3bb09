package dev.arcbreak.bench.deps;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.deps.Dependencies;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the package dependencies of each jar with those of jdeps, and times both on all. */
@Command(name = "bench/run deps", description = "Measures deps on the jars in the folder DATA.")
public final class Main extends Benchmark {
  private static final int RELEASE = 17;
  private static final int RUNS = 3;
  private static final Pattern JDEPS_LINE = Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)");

  enum Row {
    JDEPS,
    SPEED
  }

  @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "jdeps, speed or both.")
  private List<Row> rows = new ArrayList<>();

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    List<Path> jars;
    try (Stream<Path> files = Files.list(data(""))) {
      jars = files.filter(f -> f.toString().endsWith(".jar") && selected("" + f)).sorted().toList();
    }
    if (rows.isEmpty() || rows.contains(Row.JDEPS)) {
      compare(jars);
    }
    if (rows.isEmpty() || rows.contains(Row.SPEED)) {
      time(jars);
    }
  }

  private static Job jdeps(List<Path> jars) {
    Path program = Path.of(System.getProperty("java.home"), "bin", "jdeps");
    // From the class path, so that a jar's module need not be resolved.
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return Job.of(
        program,
        "--multi-release",
        RELEASE,
        "-verbose:package",
        "-include",
        ".*",
        "-cp",
        classPath);
  }

  private static void compare(List<Path> jars) throws IOException, InterruptedException {
    Table table = new Table("jar", "classes", "packages", "jdeps finds", "we miss", "only we find");
    for (Path jar : jars) {
      Dependencies found = Dependencies.reader().release(RELEASE).read(List.of(jar));
      Digraph graph = found.graph();
      Set<List<String>> ours = new HashSet<>();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        ours.add(List.of(found.names().get(graph.from(arc)), found.names().get(graph.to(arc))));
      }
      Set<List<String>> theirs = new HashSet<>();
      List<List<String>> all =
          JDEPS_LINE
              .matcher(jdeps(List.of(jar)).run().orThrow().text())
              .results()
              .map(line -> List.of(line.group(1), line.group(2)))
              .toList();
      // Own packages are those that jdeps reports on, so that one we overlook counts as missed.
      Set<String> own = all.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
      all.stream().filter(pair -> own.contains(pair.get(1))).forEach(theirs::add);
      table.row(
          String.valueOf(jar.getFileName()),
          found.classCount(),
          found.names().size(),
          theirs.size(),
          theirs.stream().filter(pair -> !ours.contains(pair)).count(),
          ours.stream().filter(pair -> !theirs.contains(pair)).count());
    }
    table.print();
  }

  private static void time(List<Path> jars) throws IOException, InterruptedException {
    Table table = new Table("command", "classes", "vertices", "weight", "bound", "median s", "MB");
    for (String flags : List.of("--level package", "--level class", "--moves 10")) {
      List<Outcome> runs = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        runs.add(Job.arcbreak("deps", jars, List.of(flags.split(" ")), "--json").run().orThrow());
      }
      JsonNode result = runs.get(0).summary();
      table.row(
          "`deps " + flags + "`",
          result.required("classes").asLong(),
          result.required("vertices").asLong(),
          result.required("weight").asLong(),
          result.required("lowerBound").asLong(),
          Stats.median(runs.stream().map(Outcome::seconds).toList()),
          Math.round(runs.get(0).peakMegabytes()));
    }
    Outcome peer = jdeps(jars).run().orThrow();
    table.row("`jdeps`, once", "", "", "", "", peer.seconds(), Math.round(peer.peakMegabytes()));
    table.print();
  }
}
