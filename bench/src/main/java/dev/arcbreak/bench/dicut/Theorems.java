package dev.arcbreak.bench.dicut;

import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.dicut.DicutEstimator.Method;
import dev.arcbreak.stream.source.RandomDigraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The three theorems' algorithms on random graphs of degree 3, against what each estimates. */
final class Theorems {
  private static final List<Method> METHODS =
      List.of(Method.ONE_PASS, Method.RANDOM_ORDER, Method.LOCAL_SAMPLED);
  private static final int[] SIZES = {100_000, 1_000_000, 10_000_000};
  private static final int PLOT_VERTICES = 100_000;
  private static final int PLOT_SEEDS = 12;

  private Theorems() {}

  /** The exact value under the colouring that the estimate used. */
  private static double truth(Method method, Dicut estimate, ArcSource graph) {
    int colours = detail(estimate, "colours").intValue();
    Dicut dense =
        DicutEstimator.of(Method.LOCAL)
            .colours(colours)
            .estimate(graph, StreamOptions.defaults().seed(estimate.report().seed()));
    return method == Method.LOCAL_SAMPLED
        ? dense.value()
        : detail(dense, "twoColourValue").doubleValue();
  }

  private static Number detail(Dicut dicut, String name) {
    return Objects.requireNonNull(dicut.report().details().get(name));
  }

  static void growth() {
    Table table =
        new Table(
            "algorithm",
            "vertices",
            "estimate",
            "standard error",
            "exact",
            "peak words",
            "exponent so far");
    for (Method method : METHODS) {
      double firstWords = 0;
      for (int size : SIZES) {
        ArcSource graph = RandomDigraph.boundedDegree(size, 3, 0);
        Dicut dicut = DicutEstimator.of(method).estimate(graph, StreamOptions.defaults());
        long words = dicut.report().peakWords();
        firstWords = size == SIZES[0] ? (double) words : firstWords;
        double exponent = Math.log(words / firstWords) / Math.log((double) size / SIZES[0]);
        table.row(
            "`" + method + "`",
            size,
            Main.figure(dicut.value()),
            Main.figure(dicut.standardError().orElseThrow()),
            Main.figure(truth(method, dicut, graph)),
            words,
            size == SIZES[0] ? "" : Table.format("%.2f", Math.abs(exponent)));
      }
    }
    table.print();
  }

  static void plot() throws IOException {
    Plot plot =
        new Plot(
                "100,000 vertices of degree 3, 12 seeds",
                "--memory, in kilobytes",
                "root-mean-square error")
            .logX()
            .logY();
    for (Method method : METHODS) {
      Map<Integer, List<Double>> squares = new TreeMap<>();
      for (int seed = 0; seed < PLOT_SEEDS; seed++) {
        ArcSource graph = RandomDigraph.boundedDegree(PLOT_VERTICES, 3, seed);
        double truth = Double.NaN;
        for (int kilobytes = 64; kilobytes <= 2048; kilobytes *= 2) {
          Dicut dicut =
              DicutEstimator.of(method)
                  .estimate(graph, StreamOptions.defaults().seed(seed).memory(1024L * kilobytes));
          truth = Double.isNaN(truth) ? truth(method, dicut, graph) : truth;
          squares
              .computeIfAbsent(kilobytes, key -> new ArrayList<>())
              .add(Math.pow(dicut.value() - truth, 2));
        }
      }
      squares.forEach(
          (kilobytes, errors) ->
              plot.add(method.toString(), kilobytes, Math.sqrt(Stats.mean(errors))));
    }
    plot.write(Project.file("docs/img/dicut-memory.svg"));
  }
}
