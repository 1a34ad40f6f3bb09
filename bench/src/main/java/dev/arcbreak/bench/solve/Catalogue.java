package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The selected graphs of the data folder, with their recorded values. */
final class Catalogue {
  /** A graph with its row of peers.tsv or best-known.tsv. */
  record Graph(Path file, long arcs, Tsv.Row values) {
    String name() {
      return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
    }
  }

  private final Benchmark bench;
  private final List<Tsv.Row> bestKnown;

  Catalogue(Benchmark bench) throws IOException {
    this.bench = bench;
    bestKnown = Tsv.read(bench.data("best-known.tsv"));
  }

  /** The graphs of peers.tsv. */
  List<Graph> large() throws IOException {
    List<Graph> graphs = new ArrayList<>();
    for (Tsv.Row row : Tsv.read(bench.data("peers.tsv"))) {
      String file = row.text("file");
      Tsv.Row counts =
          bestKnown.stream()
              .filter(known -> known.text("file").equals(file))
              .findFirst()
              .orElseThrow(() -> new IOException("best-known.tsv lacks " + file));
      if (bench.selected(file)) {
        graphs.add(new Graph(bench.data(file), counts.whole("arcs"), row));
      }
    }
    return graphs;
  }

  /** The graphs of one folder whose optimum is known. */
  List<Graph> solved(String folder) {
    return bestKnown.stream()
        .filter(row -> row.text("file").startsWith(folder + "/"))
        .filter(row -> row.text("status").equals("optimal") && bench.selected(row.text("file")))
        .map(row -> new Graph(bench.data(row.text("file")), row.whole("arcs"), row))
        .toList();
  }
}
