package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.figure;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.EdgeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Prints the figures of {@code stream dicut}, and draws its plot. */
@Command(name = "dicut", description = "Measures 'stream dicut'.")
public final class DicutTopic extends Topic {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  public DicutTopic() {
    add("speed", DicutTopic::speed);

    add("families", Theorems::families);
    add("growth", Theorems::growth);
    add("snap", this::snap);
    add("plot", Theorems::plot);
  }

  private static void speed() {
    Path file = Job.generated("planted-dicut --planted 0.4 --vertices 1000000 --arcs 10000000");
    PassRates.print("dicut", file, Method.LOCAL);
  }

  private void snap() throws IOException {
    List<Method> methods =
        Stream.of(Method.values())
            .filter(m -> m != Method.ONE_PASS && m != Method.RANDOM_ORDER)
            .toList();
    Table table =
        new Table(
            "graph",
            methods.stream().map(method -> "`" + method + "`"),
            "`auto --cut`",
            "best cut",
            "upper bound");
    for (Path file : files("snap", ".*")) {
      if (selected(file.getFileName())) {
        EdgeFiles arcs = EdgeFiles.of(file);
        Dicut auto = DicutEstimator.of(Method.AUTO).withCut().estimate(arcs, OPTIONS);
        Dicut whole =
            DicutEstimator.of(Method.SAMPLE).samples(2_000_000).withCut().estimate(arcs, OPTIONS);
        table.row(
            file.getFileName().toString().replace(".txt.gz", ""),
            methods.stream().map(method -> figure(Theorems.run(method, arcs, OPTIONS).value())),
            figure(auto.value()),
            figure(Math.max(auto.value(), whole.value())),
            figure(auto.upperBound().orElseThrow()));
      }
    }
    table.print();
  }
}
