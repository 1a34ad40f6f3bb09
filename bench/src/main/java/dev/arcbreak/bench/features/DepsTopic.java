package dev.arcbreak.bench.features;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.deps.Dependencies;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Compares the package dependencies of each jar with those of jdeps, and times both on all. */
@Command(name = "deps", description = "Measures deps on the jars in the folder DATA.")
public final class DepsTopic extends Topic {
  private static final int RELEASE = 17;

  private static final Pattern JDEPS_LINE = Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)");

  public DepsTopic() {
    add("jdeps", () -> compare(jars()));
    add("speed", () -> time(jars()));
  }

  private List<Path> jars() throws IOException {
    return files("", ".*\\.jar").stream().filter(this::selected).toList();
  }

  private static Job jdeps(List<Path> jars) {
    // From the class path, so that a jar's module need not be resolved.
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return Job.jdkTool("jdeps")
        .with("--multi-release", RELEASE, "-verbose:package", "-include", ".*", "-cp", classPath);
  }

  private static void compare(List<Path> jars) throws IOException {
    Table table = new Table("jar", "jdeps finds", "we miss", "only we find");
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
              .matcher(Files.readString(jdeps(List.of(jar)).run().stdout()))
              .results()
              .map(line -> List.of(line.group(1), line.group(2)))
              .toList();
      // Own packages are those that jdeps reports on, so that one we overlook counts as missed.
      Set<String> own = all.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
      all.stream().filter(pair -> own.contains(pair.get(1))).forEach(theirs::add);
      table.row(
          jar.getFileName(),
          theirs.size(),
          theirs.stream().filter(pair -> !ours.contains(pair)).count(),
          ours.stream().filter(pair -> !theirs.contains(pair)).count());
    }
    table.print();
  }

  private static void time(List<Path> jars) {
    Table table = new Table("command", "classes", "weight", "bound", "seconds", "MB");
    for (String flag : List.of("--level=package", "--level=class", "--moves=10")) {
      Outcome run = Job.arcbreak("deps", jars, flag, "--json").run();
      table.row(
          "deps " + flag,
          Stream.of("classes", "weight", "lowerBound").map(run::field),
          run.seconds(),
          run.megabytes());
    }
    Outcome peer = jdeps(jars).run();
    table.row("jdeps", "", "", "", peer.seconds(), peer.megabytes());
    table.print();
  }
}
