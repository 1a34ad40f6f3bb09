package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Manifest;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The selected graphs of the data folder, with what is known of them. */
record Catalogue(Benchmark bench) {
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
    return present(Manifest.set(name));
  }

  List<Graph> readme() throws IOException {
    return present(Manifest.set("unweighted").stream().filter(row -> row.has("readme")).toList());
  }

  /** The graphs of one folder whose optimum the data folder's best-known.tsv gives. */
  List<Graph> solved(String folder) throws IOException {
    return present(
        Tsv.read(bench.data("best-known.tsv")).stream()
            .filter(row -> row.text("file").startsWith(folder + "/"))
            .filter(row -> row.text("status").equals("optimal"))
            .toList());
  }

  private List<Graph> present(List<Tsv.Row> rows) {
    List<Graph> graphs = new ArrayList<>();
    for (Tsv.Row row : rows.stream().filter(r -> bench.selected(r.text("file"))).toList()) {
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
