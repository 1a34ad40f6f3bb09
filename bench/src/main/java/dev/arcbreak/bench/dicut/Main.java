package dev.arcbreak.bench.dicut;

import dev.arcbreak.bench.frame.Generated;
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
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Prints the figures of {@code stream dicut}, and draws its plot. */
@Command(name = "bench/run dicut", description = "Measures 'stream dicut'.")
public final class Main extends Topic {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  private Main() {
    add("speed", Main::speed);

    add("families", Theorems::families);
    add("growth", Theorems::growth);
    add("snap", this::snap);
    add("plot", Theorems::plot);
  }

  public static void main(String[] args) {
    launch(new Main(), args);
  }

  private static void speed() throws IOException, InterruptedException {
    Path file = Generated.file("planted-dicut --planted 0.4 --vertices 1000000 --arcs 10000000");
    PassRates.print("dicut", file, Method.LOCAL);
  }

  private void snap() throws IOException {
    List<Method> methods =
        Stream.of(Method.values())
            .filter(m -> m != Method.ONE_PASS && m != Method.RANDOM_ORDER)
            .toList();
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
