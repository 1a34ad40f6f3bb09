package dev.arcbreak.bench.fetch;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Manifest;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what became of each graph; one that fails does not stop the others. */
@Command(
    name = "bench/run fetch",
    description = "Downloads the headline graphs that DATA lacks, and checks them all.",
    footer = "%nExample:%n  bench/run fetch data --only snap/,ibm03")
public final class Main extends Benchmark {
  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      description = "The list of graphs (default: bench/graphs.tsv).")
  private Path manifest = Manifest.file();

  @Option(names = "--offline", description = "Only check the graphs that are there.")
  private boolean offline;

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected boolean needsData() {
    return false;
  }

  @Override
  protected void run() throws IOException {
    Table table = new Table("graph", "state");
    int failures = 0;
    for (Tsv.Row graph : Tsv.read(manifest)) {
      if (selected(graph.text("file"))) {
        try {
          table.row(graph.text("file"), obtain(graph));
        } catch (IOException failure) {
          table.row(graph.text("file"), "failed: " + failure.getMessage());
          failures++;
        }
      }
    }
    table.print();
    if (failures > 0) {
      throw new IOException(failures + " of the graphs failed; the table says why");
    }
  }

  private String obtain(Tsv.Row graph) throws IOException {
    Path file = data(graph.text("file"));
    if (Files.exists(file)) {
      Fingerprint.check(file, graph);
      return "present and checked";
    } else if (graph.text("form").equals("derived")) {
      return "missing; it must be derived from the data at " + graph.text("address");
    } else if (offline) {
      return "missing";
    }
    Download.to(file, graph);
    return "fetched and checked";
  }
}
