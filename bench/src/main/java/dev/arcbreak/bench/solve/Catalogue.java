package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The selected graphs of the data folder, with what is known of them. */
record Catalogue(Topic bench) {
  /** A graph with its row of the manifest, or of best-known.tsv. */
  record Graph(Path file, Tsv.Row facts) {
    String name() {
      return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
    }

    /** A whole number, or an empty cell. */
    Object fact(String column) {
      return facts.has(column) ? facts.whole(column) : "";
    }
  }

  /** The graphs of one of the manifest's sets. */
  List<Graph> set(String name) throws IOException {
    return present(Project.file("bench/graphs.tsv"), row -> row.text("set").equals(name));
  }

  List<Graph> unweighted() throws IOException {
    return set("unweighted");
  }

  List<Graph> readme() throws IOException {
    return present(Project.file("bench/graphs.tsv"), row -> row.has("readme"));
  }

  /** The graphs of one folder whose optimum the data folder's best-known.tsv gives. */
  List<Graph> solved(String folder) throws IOException {
    return present(
        bench.data("best-known.tsv"),
        row -> row.text("file").startsWith(folder + "/") && row.text("status").equals("optimal"));
  }

  private List<Graph> present(Path list, Predicate<Tsv.Row> wanted) throws IOException {
    List<Graph> graphs = new ArrayList<>();
    for (Tsv.Row row :
        Tsv.read(list).stream().filter(wanted.and(r -> bench.selected(r.text("file")))).toList()) {
      Path file = bench.data(row.text("file"));
      if (Files.exists(file)) {
        graphs.add(new Graph(file, row));
      } else {
        System.err.println("bench: skipping " + file + ", which is missing; see bench/run fetch");
      }
    }
    return graphs;
  }
}
