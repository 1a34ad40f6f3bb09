package dev.arcbreak.bench.formats;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Our {@code acyclic} beside Graphviz's, with Graphviz's own tools as judges. */
final class Graphviz {
  private Graphviz() {}

  static Table onSamples(List<Sample> samples) throws IOException, InterruptedException {
    Path ours = Project.scratch("ours.dot");
    Path theirs = Project.scratch("theirs.dot");
    List<String> checks =
        List.of("same exit code", "same counts from gc", "acyclic -n accepts it", "dot draws it");
    List<List<String>> failed =
        checks.stream().<List<String>>map(check -> new ArrayList<>()).toList();
    int[] tried = new int[checks.size()];
    for (Sample sample : samples) {
      if (!sample.name().endsWith(".dot") && !sample.name().endsWith(".gv")) {
        continue;
      }
      int exit = Job.of("acyclic", "-o", theirs, sample.file()).run().exitCode();
      List<Boolean> passed = new ArrayList<>();
      passed.add(Job.arcbreak("acyclic", "-o", ours, sample.file()).run().exitCode() == exit);
      if (exit <= 1) {
        passed.add(counts(ours).equals(counts(theirs)));
        passed.add(Job.of("acyclic", "-n", ours).run().succeeded());
        passed.add(Job.of("dot", "-Tsvg", ours).run().succeeded());
      }
      for (int check = 0; check < passed.size(); check++) {
        tried[check]++;
        if (!passed.get(check)) {
          failed.get(check).add(sample.name());
        }
      }
    }
    Table table = new Table("our acyclic on the DOT samples", "files", "failures");
    for (int check = 0; check < tried.length; check++) {
      List<String> names = failed.get(check);
      table.row(
          checks.get(check), tried[check], names.isEmpty() ? "none" : String.join(", ", names));
    }
    return table;
  }

  private static List<String> counts(Path file) throws IOException, InterruptedException {
    String line = Job.of("gc", "-n", "-e", file).run().orThrow().text();
    return Pattern.compile("\\s+").splitAsStream(line.strip()).limit(2).toList();
  }
}
