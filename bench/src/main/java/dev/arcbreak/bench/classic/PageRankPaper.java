package dev.arcbreak.bench.classic;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Geladaris, Lionakis and Tollis, §4.1 to §4.4. */
record PageRankPaper(Benchmark bench, double backShare, Path plots) {
  private static final List<Algorithm> ALGORITHMS =
      List.of(Heuristics.greedy(), Heuristics.sort(), Heuristics.pageRank());
  private static final int GRAPHS = 10;

  /** What one plot varies. */
  private record Sweep(String file, String axis, double... values) {}

  void run() throws IOException {
    Table web = new Table("graph", "algorithm", "paper", "ours", "with loops");
    webGraph(web, "wordassociation-2011", 18.89, 20.17, 14.85);
    webGraph(web, "enron", 12.54, 14.16, 11.05);
    if (!web.isEmpty()) {
      web.print();
    }
    if (bench.selected("curves")) {
      Table means = new Table("graphs", "varied", "value", "greedy", "sort", "pagerank");
      bySize(means);
      byBackArcs(means);
      byDegree(means);
      means.print();
    }
  }

  private void webGraph(Table table, String name, double... published) throws IOException {
    if (!bench.selected(name)) {
      return;
    }
    Digraph graph = Graphs.readByNumber(bench.data("law/" + name + ".txt.gz"));
    for (int i = 0; i < published.length; i++) {
      double share = share(ALGORITHMS.get(i), graph);
      double withLoops = share + 100.0 * Graphs.loops(graph) / graph.arcCount();
      table.row(name, ALGORITHMS.get(i).name(), published[i], share, withLoops);
    }
  }

  private void bySize(Table means) throws IOException {
    for (double degree : new double[] {1.5, 3, 5}) {
      curves(
          means,
          "out-degree " + plain(degree),
          new Sweep("size-" + plain(degree), "vertices", 100, 200, 400, 1000, 2000, 4000),
          (n, seed) -> Generator.backArcs(n.intValue(), degree, backShare).build(seed));
    }
  }

  /** The paper's three acyclic graphs are not named, so random ones of their sizes stand in. */
  private void byBackArcs(Table means) throws IOException {
    for (int[] size : new int[][] {{50, 75}, {75, 86}, {99, 154}}) {
      Generator acyclic = Generator.backArcs(size[0], (double) size[1] / size[0], 0);
      curves(
          means,
          format("%d vertices, %d arcs", size[0], size[1]),
          new Sweep("back-" + size[0], "back arcs, %", 5, 10, 15, 20, 25, 30),
          (percent, seed) -> withBackArcs(acyclic, percent / 100, seed));
    }
  }

  private void byDegree(Table means) throws IOException {
    for (int vertices : new int[] {50, 100, 150}) {
      curves(
          means,
          vertices + " vertices",
          new Sweep("degree-" + vertices, "out-degree", 1.5, 3, 5, 8, 10, 15),
          (degree, seed) -> Generator.backArcs(vertices, degree, backShare).build(seed));
    }
  }

  private static Digraph withBackArcs(Generator acyclic, double share, long seed) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(acyclic.vertexCount());
    acyclic.stream(seed, builder::addArc);
    Generator.backArcsFor(builder.build(), share).stream(GRAPHS + seed, builder::addArc);
    return builder.build();
  }

  private void curves(
      Table means, String title, Sweep sweep, BiFunction<Double, Long, Digraph> graphs)
      throws IOException {
    Plot plot = new Plot(title, sweep.axis(), "arcs cut, %");
    for (double x : sweep.values()) {
      List<Object> row = new ArrayList<>(List.of(title, sweep.axis(), plain(x)));
      for (Algorithm algorithm : ALGORITHMS) {
        double mean = meanShare(algorithm, seed -> graphs.apply(x, seed));
        plot.add(algorithm.name(), x, mean);
        row.add(mean);
      }
      means.row(row.toArray());
    }
    plot.write(plots.resolve("pagerank-" + sweep.file() + ".svg"));
  }

  private static double meanShare(Algorithm algorithm, LongFunction<Digraph> graphs) {
    return LongStream.range(0, GRAPHS).mapToDouble(s -> share(algorithm, graphs.apply(s))).sum()
        / GRAPHS;
  }

  private static double share(Algorithm algorithm, Digraph graph) {
    return 100.0 * Graphs.cut(Graphs.solver(algorithm), graph) / graph.arcCount();
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
