package dev.arcbreak.bench.formats;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the chosen parts. */
@Command(name = "bench/run formats", description = "Checks and times the readers and writers.")
public final class Main extends Benchmark {
  private enum Part {
    SAMPLES,
    ACYCLIC,
    GNUTELLA,
    SPEED,
    MUTATIONS
  }

  @Option(names = "--parts", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = new ArrayList<>();

  @Option(names = "--arcs", description = "The smaller size that is timed (default: a million).")
  private int arcs = 1_000_000;

  @Option(names = "--mutations", description = "Damaged copies of each sample (default: 2000).")
  private int mutations = 2000;

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  @Override
  protected void run() throws IOException, InterruptedException {
    List<Sample> samples =
        Tsv.read(data("formats/expected.tsv")).stream()
            .filter(row -> selected(row.text("file")))
            .map(
                row ->
                    new Sample(
                        data("formats/" + row.text("file")),
                        row.whole("vertices"),
                        row.whole("arcs")))
            .toList();
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      Table table =
          switch (part) {
            case SAMPLES -> RoundTrips.of(samples);
            case ACYCLIC -> Graphviz.onSamples(samples);
            case GNUTELLA -> Graphviz.onLargeGraph(data("snap/p2p-Gnutella31.txt.gz"));
            case SPEED -> ReadingSpeed.at(arcs);
            case MUTATIONS -> Mutations.of(samples, mutations);
          };
      table.print();
    }
  }
}
