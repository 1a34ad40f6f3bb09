package dev.arcbreak.bench.fetch;

import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what became of each graph; one that fails does not stop the others. */
@Command(
    name = "fetch",
    description = "Downloads the headline graphs that DATA lacks, and checks them all.")
public final class FetchTopic extends Topic {
  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      description = "The list of graphs (default: bench/graphs.tsv).")
  private Path manifest = Project.file("bench/graphs.tsv");

  @Option(names = "--offline", description = "Only check the graphs that are there.")
  private boolean offline;

  public FetchTopic() {
    add("graphs", this::obtainAll);
  }

  private void obtainAll() throws IOException {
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
      throw new Failure(failures + " of the graphs failed; the table says why");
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
