package dev.arcbreak.bench.papers;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.PassProgress;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.source.EdgeFiles;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Times each pass of one run over a file, in a fresh JVM, so that its warm-up counts too. */
public final class PassRates implements Consumer<PassProgress> {

  private int pass;
  private long began;

  private PassRates() {}

  /** Prints a row for each of these methods of {@code rank} or {@code dicut}. */
  static void print(String command, Path file, Enum<?>... methods) {
    Table table = new Table("algorithm", "million arcs a second, pass by pass");
    for (Enum<?> method : methods) {
      Job job =
          Job.java("-XX:MaxRAMPercentage=75", PassRates.class).with(command, method.name(), file);
      table.row(method, String.join(", ", job.run().text().lines().toList()));
    }
    table.print();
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
      System.out.println(Math.round(progress.arcs() * 1e3 / (System.nanoTime() - began)));
    }
  }
}
