package dev.arcbreak.bench.streaming;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.PassProgress;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.source.EdgeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Times each pass of one run over a file, in a fresh JVM, so that its warm-up counts too. */
public final class PassRates implements Consumer<PassProgress> {

  private int pass;
  private long began;

  private PassRates() {}

  public static Table table() {
    return new Table("run", "million arcs a second, pass by pass");
  }

  /** Adds the row of a method of {@code rank} or {@code dicut}. */
  public static void addTo(Table table, String run, String command, Enum<?> method, Path file)
      throws IOException, InterruptedException {
    try (Outcome outcome =
        Job.java("-XX:MaxRAMPercentage=75", PassRates.class)
            .with(command, method.name(), file)
            .run()
            .orThrow()) {
      List<Double> rates = outcome.text().lines().map(Double::valueOf).toList();
      String all =
          rates.stream().map(rate -> Table.format("%.0f", rate)).collect(Collectors.joining(", "));
      table.row(run, all);
    }
  }

  public static void main(String[] args) {
    EdgeFiles arcs = EdgeFiles.of(Path.of(args[2]));
    StreamOptions options = StreamOptions.defaults().onProgress(new PassRates());
    if (args[0].equals("rank")) {
      Ranker.of(Ranker.Method.valueOf(args[1])).rank(arcs, options);
    } else {
      DicutEstimator.of(DicutEstimator.Method.valueOf(args[1])).estimate(arcs, options);
    }
  }

  @Override
  public void accept(PassProgress progress) {
    if (progress.pass() != pass) {
      pass = progress.pass();
      began = System.nanoTime();
    } else if (progress.fraction() == 1) {
      System.out.println(progress.arcs() * 1e3 / (System.nanoTime() - began));
    }
  }
}
