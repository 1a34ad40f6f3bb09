package dev.arcbreak.bench.dicut;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Generated;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.streaming.PassRates;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.EdgeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** Prints the figures of {@code stream dicut}, and draws its plot. */
@Command(name = "bench/run dicut", description = "Measures 'stream dicut'.")
public final class Main extends Topic {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  private Main() {
    add("speed", this::speed);
    add("scale", Main::scale);
    add("families", Theorems::families);
    add("growth", Theorems::growth);
    add("snap", this::snap);
    add("plot", Theorems::plot);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private static Path planted(int vertices, int arcs) throws IOException, InterruptedException {
    return Generated.file("planted-dicut --planted 0.4 --vertices " + vertices + " --arcs " + arcs);
  }

  private void speed() throws IOException, InterruptedException {
    Table table = PassRates.table();
    for (int vertices : new int[] {1_000_000, 10_000_000}) {
      String name = Table.format("%,d vertices", vertices);
      if (selected(vertices + "-vertices")) {
        Path file = planted(vertices, 10 * vertices);
        PassRates.addTo(table, "`local`, " + name, "dicut", Method.LOCAL, file);
      }
    }
    table.print();
  }

  private static void scale() throws IOException, InterruptedException {
    Table table = new Table("algorithm", "value in 64 MB", "peak words", "seconds", "dense form");
    Path file = planted(10_000_000, 100_000_000);
    scaleRow(table, file, Method.LOCAL_SAMPLED, DicutEstimator.of(Method.LOCAL).colours(4));
    scaleRow(table, file, Method.OBLIVIOUS, DicutEstimator.of(Method.OBLIVIOUS));
    // The generator's arcs do not depend on their number, so these are the first of those.
    scaleRow(table, planted(10_000_000, 10_000_000), Method.SKETCH, DicutEstimator.of(Method.BIAS));
    table.print();
  }

  private static void scaleRow(Table table, Path file, Method method, DicutEstimator dense)
      throws IOException, InterruptedException {
    double exact = dense.estimate(EdgeFiles.of(file), OPTIONS.memory(2L << 30)).value();
    try (Outcome outcome =
        Job.arcbreak("stream", "dicut", file, "--algorithm", method, "--json")
            .javaOpts("-Xmx64m")
            .run()
            .orThrow()) {
      JsonNode result = outcome.summary();
      double value = result.get("value").asDouble();
      table.row(
          "`" + method + "`",
          figure(value),
          result.get("peakWords").asLong(),
          outcome.seconds(),
          figure(exact));
    }
  }

  private void snap() throws IOException {
    List<Method> methods =
        List.of(
            Method.AUTO,
            Method.LOCAL,
            Method.LOCAL_SAMPLED,
            Method.OBLIVIOUS,
            Method.BIAS,
            Method.SKETCH,
            Method.SAMPLE);
    List<String> header = new ArrayList<>(List.of("graph"));
    methods.forEach(method -> header.add("`" + method + "`"));
    header.addAll(List.of("`auto --cut`", "best cut", "upper bound"));
    Table table = new Table(header);
    for (Path file : files("snap", ".*")) {
      if (selected(file.getFileName().toString())) {
        EdgeFiles arcs = EdgeFiles.of(file);
        List<String> cells =
            new ArrayList<>(List.of(file.getFileName().toString().replace(".txt.gz", "")));
        methods.forEach(
            method -> cells.add(figure(DicutEstimator.of(method).estimate(arcs, OPTIONS).value())));
        Dicut auto = DicutEstimator.of(Method.AUTO).withCut().estimate(arcs, OPTIONS);
        Dicut whole =
            DicutEstimator.of(Method.SAMPLE).samples(2_000_000).withCut().estimate(arcs, OPTIONS);
        cells.add(figure(auto.value()));
        cells.add(figure(Math.max(auto.value(), whole.value())));
        cells.add(figure(auto.upperBound().orElseThrow()));
        table.row(cells.toArray());
      }
    }
    table.print();
  }

  static String figure(double share) {
    return Table.format("%.4f", share);
  }
}
