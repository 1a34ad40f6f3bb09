package dev.arcbreak.bench.formats;

import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the chosen parts. */
@Command(name = "bench/run formats", description = "Checks and times the readers and writers.")
public final class Main extends Topic {
  @Option(names = "--arcs", description = "The smaller size that is timed (default: a million).")
  private int arcs = 1_000_000;

  private Main() {
    add("samples", () -> RoundTrips.of(samples()).print());
    add("acyclic", () -> Graphviz.onSamples(samples()).print());
    add("speed", () -> ReadingSpeed.at(arcs).print());
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private List<Sample> samples() throws IOException {
    return Tsv.read(data("formats/expected.tsv")).stream()
        .filter(row -> selected(row.text("file")))
        .map(
            row ->
                new Sample(
                    data("formats/" + row.text("file")), row.whole("vertices"), row.whole("arcs")))
        .toList();
  }
}
