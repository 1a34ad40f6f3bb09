package dev.arcbreak.bench.papers;

import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.RandomDigraph;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The three theorems' algorithms on graphs of bounded degree. */
final class Theorems {
  private static final List<Method> METHODS =
      List.of(Method.ONE_PASS, Method.RANDOM_ORDER, Method.LOCAL_SAMPLED);
  private static final int[] SIZES = {100_000, 1_000_000, 10_000_000};
  private static final int SEEDS = 5;

  private Theorems() {}

  static Dicut run(Method method, ArcSource graph, StreamOptions options) {
    return DicutEstimator.of(method).estimate(graph, options);
  }

  private static double detail(Dicut dicut, String name) {
    return Objects.requireNonNull(dicut.report().details().get(name)).doubleValue();
  }

  private static DoubleSummaryStatistics overSeeds(
      Method method, ArcSource graph, StreamOptions options) {
    return LongStream.range(0, SEEDS)
        .mapToDouble(seed -> run(method, graph, options.seed(seed)).value())
        .summaryStatistics();
  }

  /** The least and the greatest value over the seeds. */
  static void families() {
    List<Method> methods =
        List.of(Method.SKETCH, Method.ONE_PASS, Method.RANDOM_ORDER, Method.AUTO);
    Table table =
        new Table("family", "best cut", methods.stream().map(method -> "`" + method + "`"));
    for (Family family : Family.values()) {
      ArcSource graph = family.graph();
      Stream<String> ranges =
          methods.stream()
              .map(method -> overSeeds(method, graph, StreamOptions.defaults()))
              .map(values -> Table.format("%.3f to %.3f", values.getMin(), values.getMax()));
      table.row(family, Table.figure(family.best()), ranges);
    }
    table.print();
  }

  /** Sets each paper's figure beside its exact value under the same colouring. */
  static void growth() {
    Table table =
        new Table(
            "algorithm", "vertices", "value", "paper's figure", "exact", "peak words", "exponent");
    for (Method method : METHODS) {
      double firstWords = 0;
      for (int size : SIZES) {
        ArcSource graph = RandomDigraph.boundedDegree(size, 3, 0);
        Dicut dicut = run(method, graph, StreamOptions.defaults());
        Dicut dense =
            DicutEstimator.of(Method.LOCAL)
                .colours((int) detail(dicut, "colours"))
                .estimate(graph, StreamOptions.defaults());
        boolean whole = method == Method.LOCAL_SAMPLED;
        long words = dicut.report().peakWords();
        firstWords = size == SIZES[0] ? (double) words : firstWords;
        double exponent = Math.log(words / firstWords) / Math.log((double) size / SIZES[0]);
        table.row(
            "`" + method + "`",
            size,
            Table.figure(dicut.value()),
            Table.figure(whole ? dicut.value() : detail(dicut, "twoColourValue")),
            Table.figure(whole ? dense.value() : detail(dense, "twoColourValue")),
            words,
            size == SIZES[0] ? "" : Table.format("%.2f", Math.abs(exponent)));
      }
    }
    table.print();
  }

  static void plot() throws IOException {
    ArcSource graph = Family.RANDOM.graph();
    double best = Family.RANDOM.best();
    Plot plot =
        new Plot(
                "100,000 vertices of degree 3, mean of 5 seeds",
                "--memory, in kilobytes",
                "value over the best cut found")
            .logX();
    for (Method method : Stream.concat(METHODS.stream(), Stream.of(Method.SKETCH)).toList()) {
      // The sketch has all its rows at the least of these limits.
      for (int kilobytes = 16; kilobytes <= 4096; kilobytes *= method == Method.SKETCH ? 256 : 2) {
        StreamOptions options = StreamOptions.defaults().memory(1024L * kilobytes);

        if (method != Method.LOCAL_SAMPLED || kilobytes >= 64) {
          plot.add(
              method.toString(), kilobytes, overSeeds(method, graph, options).getAverage() / best);
        }
      }
    }
    plot.write("dicut-memory");
  }
}
